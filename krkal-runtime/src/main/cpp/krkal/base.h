// The value types of Krkal C, and what every other header of the runtime needs.
#ifndef KRKAL_BASE_H_
#define KRKAL_BASE_H_

#include <cstddef>
#include <cstdint>
#include <cstring>

#if defined(__GNUC__)
#define KRKAL_INLINE inline __attribute__((always_inline))
#define KRKAL_NOINLINE __attribute__((noinline))
#define KRKAL_COLD __attribute__((cold))
#define KRKAL_PURE __attribute__((pure))
#define KRKAL_CONST __attribute__((const))
#define KRKAL_UNLIKELY(condition) __builtin_expect(static_cast<bool>(condition), false)
#define KRKAL_ASSUME(condition) ((condition) ? void() : __builtin_unreachable())
#define KRKAL_MAY_ALIAS __attribute__((may_alias))
#define KRKAL_PREFETCH(address) __builtin_prefetch(address)
#else
#define KRKAL_INLINE inline
#define KRKAL_NOINLINE __declspec(noinline)
#define KRKAL_COLD
#define KRKAL_PURE
#define KRKAL_CONST
#define KRKAL_UNLIKELY(condition) (condition)
#define KRKAL_ASSUME(condition) void()
#define KRKAL_MAY_ALIAS
#define KRKAL_PREFETCH(address) static_cast<void>(address)
#endif

// The operators of the language are functions here, which optimised code inlines. Other code calls
// the optimised copies that core.cpp holds: that compiles much faster, and runs about as fast.
// KRKAL_SHARED marks an inline function that has such a copy, and operators.h lists the templates.
#if defined(__GNUC__) && defined(KRKAL_HOLDS_OPERATORS)
#define KRKAL_SHARED __attribute__((used))
#define KRKAL_GENERIC_OPERATOR KRKAL_INLINE
#elif defined(__GNUC__) && !defined(__OPTIMIZE__)
#define KRKAL_CALLS_OPERATORS
#define KRKAL_SHARED extern __attribute__((gnu_inline))
#define KRKAL_GENERIC_OPERATOR inline
#else
#define KRKAL_SHARED
#define KRKAL_GENERIC_OPERATOR KRKAL_INLINE
#endif
#define KRKAL_OPERATOR KRKAL_SHARED KRKAL_GENERIC_OPERATOR

namespace krkal {

struct Array;
struct Class;
struct Object;
struct World;

// The types that extern bodies handle. No function is declared here, so that argument-dependent
// lookup in such a body finds none of the runtime's.
namespace opaque {
struct Name;
}
using opaque::Name;

using Int = std::int32_t;
using Char = char16_t;
using NameRef = const Name*;

// A source line. It is a constant argument that only the path of an error ever reads.
struct Site {
  std::uint32_t file;  // a FileTable::key
  std::uint32_t line;

  bool operator==(const Site& other) const { return file == other.file && line == other.line; }
};

// How a variable or an array element is held.
enum class Storage : std::uint8_t { kInt, kChar, kDouble, kName, kObject, kArray };

template <typename T>
inline constexpr Storage kStorageOf = Storage::kInt;
template <>
inline constexpr Storage kStorageOf<Char> = Storage::kChar;
template <>
inline constexpr Storage kStorageOf<double> = Storage::kDouble;
template <>
inline constexpr Storage kStorageOf<NameRef> = Storage::kName;
template <>
inline constexpr Storage kStorageOf<Object*> = Storage::kObject;
template <>
inline constexpr Storage kStorageOf<Array*> = Storage::kArray;

constexpr std::size_t sizeOf(Storage storage) {
  switch (storage) {
    case Storage::kInt:
      return sizeof(Int);
    case Storage::kChar:
      return sizeof(Char);
    case Storage::kDouble:
      return sizeof(double);
    default:
      return sizeof(void*);
  }
}

// Any one value, where metadata tells the type. All zero bits are 0, 0.0 and null.
using Word = std::uint64_t;

KRKAL_INLINE Word box(Int value) { return static_cast<std::uint32_t>(value); }
KRKAL_INLINE Word box(Char value) { return value; }
KRKAL_INLINE Word box(const void* value) { return reinterpret_cast<std::uintptr_t>(value); }
KRKAL_INLINE Word box(double value) {
  Word word;
  std::memcpy(&word, &value, sizeof word);
  return word;
}

template <typename T>
KRKAL_INLINE T unbox(Word word) {
  return reinterpret_cast<T>(static_cast<std::uintptr_t>(word));
}
template <>
KRKAL_INLINE Int unbox<Int>(Word word) {
  return static_cast<Int>(static_cast<std::uint32_t>(word));
}
template <>
KRKAL_INLINE Char unbox<Char>(Word word) {
  return static_cast<Char>(word);
}
template <>
KRKAL_INLINE double unbox<double>(Word word) {
  double value;
  std::memcpy(&value, &word, sizeof value);
  return value;
}

}  // namespace krkal

#endif  // KRKAL_BASE_H_
