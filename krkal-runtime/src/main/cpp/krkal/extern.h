// What the C++ in an extern body can use. The spellings are those that existing projects are
// written with, so they do not follow the style of the rest of the runtime.
#ifndef KRKAL_EXTERN_H_
#define KRKAL_EXTERN_H_

#include "krkal/arrays.h"
#include "krkal/objects.h"

namespace krkal {

class CallFromExtern;

namespace opaque {
class ExternCall;
class NamePtr;
struct NameConstant;
class OPointer;
template <typename T, int kDimensions = 1>
class ArrPtr;
class CKerContext;
class CKerServices;
struct CKerMain;
}  // namespace opaque

using opaque::ArrPtr, opaque::NameConstant, opaque::NamePtr, opaque::OPointer;
using opaque::CKerContext, opaque::CKerMain, opaque::CKerServices, opaque::ExternCall;

// One run of an extern body: `ctx`, as far as the runtime needs it.
class opaque::ExternCall {
 public:
  ExternCall(World& w, Site site);
  ExternCall(const ExternCall&) = delete;
  ExternCall& operator=(const ExternCall&) = delete;
  ~ExternCall();

  // The innermost one on this thread. The types below carry no world, so they find theirs here.
  static const ExternCall& current();

  // Follows a user's body, which may have caught an error or ended the world through the C API.
  void finish() const;

  World& world;
  const Site site;

 private:
  friend class krkal::CallFromExtern;

  const ExternCall* outer_;
  mutable bool hasLostFrames_ = false;
};

// Lasts for one call through _KSDM_. The body may catch an exception that has skipped frames.
class CallFromExtern {
 public:
  explicit CallFromExtern(const ExternCall& body) : body_(body), frame_(body.world.frame) {}
  CallFromExtern(const CallFromExtern&) = delete;
  CallFromExtern& operator=(const CallFromExtern&) = delete;

  ~CallFromExtern() {
    if (body_.world.frame != frame_) body_.hasLostFrames_ = true;
    body_.world.frame = frame_;
  }

 private:
  const ExternCall& body_;
  Frame* const frame_;
};

using CKerName = const Name;

// World, under a name that no macro of a user's can have.
using _KSWorld = World;

// NamePtr, OPointer and ArrPtr hold one pointer and nothing else, so that a variable of the program
// can be viewed as one of them.

class KRKAL_MAY_ALIAS opaque::NamePtr {
 public:
  NamePtr(NameRef name = nullptr) : name_(name) {}
  operator NameRef() const { return name_; }
  NameRef operator->() const { return name_; }

  template <typename T>
  bool operator<(T other) const {
    return isBelow(ExternCall::current().world, name_, other);
  }
  template <typename T>
  bool operator<=(T other) const {
    return isAtOrBelow(ExternCall::current().world, name_, other);
  }
  template <typename T>
  bool operator>(T other) const {
    return NamePtr(other) < name_;
  }
  template <typename T>
  bool operator>=(T other) const {
    return NamePtr(other) <= name_;
  }

 private:
  NameRef name_;
};

// What _KSID_ gives. Nothing converts to it, so `?:` can pair it with either spelling of a name.
struct opaque::NameConstant : NamePtr {
  explicit NameConstant(NameRef name) : NamePtr(name) {}
};

// For a type as extern bodies spell it: how a variable of it is viewed, and how it is held.
template <typename T>
struct Spelled {
  using View = T;
  using Held = T;
};
template <>
struct Spelled<wchar_t> : Spelled<Char> {};
template <>
struct Spelled<NamePtr> {
  using View = NamePtr;
  using Held = NameRef;
};
template <>
struct Spelled<OPointer> {
  using View = OPointer;
  using Held = Object*;
};
template <typename T, int kDimensions>
struct Spelled<ArrPtr<T, kDimensions>> {
  using View = ArrPtr<T, kDimensions>;
  using Held = Array*;
};

template <typename T>
using ViewOf = typename Spelled<T>::View;

template <typename T>
ViewOf<T>& viewAs(void* variable) {
  return *static_cast<ViewOf<T>*>(variable);
}

class KRKAL_MAY_ALIAS opaque::OPointer {
 public:
  OPointer(Object* object = nullptr) : object_(object) {}
  operator Object*() const { return object_; }

  // `variable` is what _KSV_(Class, variable) stands for.
  template <typename T, typename Held>
  ViewOf<T>& get(Held& (*variable)(Object*)) const {
    static_assert(kStorageOf<typename Spelled<T>::Held> == kStorageOf<Held>,
                  "the variable has another type");
    const ExternCall& call = ExternCall::current();
    return viewAs<T>(&variable(nonNull(call.world, object_, call.site)));
  }

  OPointer Cast(NameRef target) const {
    const bool fits = object_ && target && isDeclaredAtOrBelow(object_->type, target);
    return fits ? object_ : nullptr;
  }
  NamePtr Type() const { return typeOf(object_); }
  int Lives() const { return lives(object_); }

 private:
  Object* object_;
};

// Text from UTF-8, or from wide characters; null gives null.
Array* textFrom(World& w, const char* utf8);
Array* textFrom(World& w, const wchar_t* wide);

// A copy that ends with 0 and lasts at least until the extern body returns.
const wchar_t* wideCopyOf(World& w, const Array* text);

template <typename T, int kDimensions>
struct ElementOf {
  using Type = ArrPtr<T, kDimensions - 1>;
};
template <typename T>
struct ElementOf<T, 1> {
  using Type = T;
};

// As in Krkal C, a null array is created when it is used.
template <typename T, int kDimensions>
class KRKAL_MAY_ALIAS opaque::ArrPtr {
  using Element = ViewOf<typename ElementOf<T, kDimensions>::Type>;
  using Held = typename Spelled<Element>::Held;

 public:
  ArrPtr(Array* array = nullptr) : array_(array) {}
  // A template, so that a literal 0 means null and not text.
  template <typename Letter, typename = decltype(textFrom(*static_cast<World*>(nullptr),
                                                          static_cast<const Letter*>(nullptr)))>
  ArrPtr(const Letter* text) : array_(textFrom(world(), text)) {
    static_assert(kStorageOf<Held> == Storage::kChar, "only a KString can be made from text");
  }
  template <typename Letter>
  ArrPtr(CKerMain*, const Letter* text) : ArrPtr(text) {}

  operator Array*() const { return array_; }
  const ArrPtr* operator->() const { return this; }
  template <typename Index>
  Element& operator[](Index index) const {
    return viewAs<Element>(&element<Held>(world(), array(), static_cast<Int>(index), site()));
  }

  int GetCount() const { return countOf(array()); }
  int GetCapacity() const { return capacityOf(array()); }
  int IsLocked() const { return isLocked(array()); }
  int Compare(ArrPtr other) const { return compareArrays(world(), array(), other); }
  ArrPtr Clone() const { return cloneArray(world(), array_); }
  void SetCount(int count) const { setCount(world(), array(), count, site()); }
  void Reserve(int capacity) const { reserve(world(), array(), capacity, site()); }
  void Clear() const { SetCount(0); }
  void AddLast(Element value) const { addLast<Held>(world(), array(), value, site()); }
  void AddFirst(Element value) const { Insert(0, value); }
  Element RemoveLast() const { return removeLast<Held>(world(), array(), site()); }
  Element RemoveFirst() const { return removeFirst<Held>(world(), array(), site()); }
  void AddRangeLast(ArrPtr more) const { append(world(), array(), more, site()); }
  void AddRangeFirst(ArrPtr more) const { InsertRange(0, more); }
  void Insert(int index, Element value) const {
    insert<Held>(world(), array(), index, value, site());
  }
  void InsertRange(int index, ArrPtr more) const {
    insertRange(world(), array(), index, more, site());
  }
  ArrPtr operator+(ArrPtr other) const { return join(world(), kStorageOf<Held>, array_, other); }

  const wchar_t* c_str() const {
    static_assert(kStorageOf<Held> == Storage::kChar, "only a KString has c_str");
    return wideCopyOf(world(), array_);
  }

 private:
  static World& world() { return ExternCall::current().world; }
  static Site site() { return ExternCall::current().site; }
  Array* array() const { return created<Held>(world(), array_); }

  mutable Array* array_;
};

using KString = ArrPtr<wchar_t>;

// `ctx`.
class opaque::CKerContext : public ExternCall {
 public:
  CKerContext(World& w, Site at, Object* self, Object* sender, void* const* parameters,
              const bool* assigned, void* result)
      : ExternCall(w, at),
        KCthis(self),
        Sender(sender),
        parameters_(parameters),
        assigned_(assigned),
        result_(result) {}

  static const CKerContext& current() {
    return static_cast<const CKerContext&>(ExternCall::current());
  }

  template <typename T>
  ViewOf<T>& prm(int index) const {
    return viewAs<T>(parameters_[index]);
  }
  template <typename T>
  ViewOf<T>& ret() const {
    return viewAs<T>(result_);
  }
  bool assigned(int index) const { return assigned_ == nullptr || assigned_[index]; }

  OPointer KCthis;
  OPointer Sender;

 private:
  void* const* parameters_;
  const bool* assigned_;
  void* result_;
};

class opaque::CKerServices {
 public:
  CKerServices(World& w, void* engine) : world_(w), engine_(engine) {}

  // What the host gave as krkal_config::services; null in the game's own executable.
  template <typename T>
  T* Engine() const {
    return static_cast<T*>(engine_);
  }

  // Prints one line: the text, and the number unless it is 0 and there is text.
  void LogDebugInfo(int line, int group, int number = 0, const char* text = nullptr);

  // From 0 to n inclusive.
  int Random(int n);
  int randInt(int n) { return Random(n); }

  CKerServices* const mtr = this;

 private:
  World& world_;
  void* engine_;
};

// `*KerMain`.
struct opaque::CKerMain {
  // Keeps an object or array, and all that it reaches, until it is released as often.
  void Hold(Object* object) const;
  void Hold(Array* array) const;

  // False if it is not held.
  bool Release(Object* object) const;
  bool Release(Array* array) const;

  CKerServices* KerServices;
  World& world;
};

CKerMain* kerMainOf(World& w);

// UTF-8, to be freed with KernelFreeArray or SAFE_DELETE_ARRAY; null gives null.
char* UnicodeToAnsi(const wchar_t* text);

inline void KernelFreeArray(const char* array) { delete[] array; }

template <typename T>
void SAFE_DELETE_ARRAY(T*& array) {
  delete[] array;
  array = nullptr;
}

}  // namespace krkal

#endif  // KRKAL_EXTERN_H_
