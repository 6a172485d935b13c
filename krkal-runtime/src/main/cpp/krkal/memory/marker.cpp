#include "krkal/memory/marker.h"

#include "krkal/memory/values.h"
#include "krkal/messages/mailroom.h"

namespace krkal {
namespace {

template <typename T>
T takeLast(std::vector<T>& stack) {
  const T last = stack.back();
  stack.pop_back();
  return last;
}

}  // namespace

inline void Marker::makeRoomForObjects(std::size_t count) {
  if (KRKAL_UNLIKELY(objectCount_ + count > objects_.size()))
    objects_.resize(2 * (objectCount_ + count) + kSlice);
}

void Marker::reach(Object* object) {
  if (object == nullptr || !Heap::mark(object, bytesOf(object))) return;
  makeRoomForObjects(1);
  objects_[objectCount_++] = object;
}

void Marker::reach(Array* array) {
  if (array != nullptr && Heap::mark(array, sizeof(Array))) arrays_.push_back(array);
}

void Marker::reach(Storage storage, Word value) {
  if (storage == Storage::kObject) reach(unbox<Object*>(value));
  if (storage == Storage::kArray) reach(unbox<Array*>(value));
}

void Marker::reachFromMessage(const Word* message) {
  if (objectCount_ + arrays_.size() >= kSlice) scanObjectsAndArrays();
  reach(receiverOf(message));
  if (senderOf(message) != receiverOf(message)) reach(senderOf(message));
  forEachArgument(callSiteOf(message), message + kFirstOperandWord,
                  [&](NameRef, const Argument& argument, const Word* value) {
                    reach(storageOf(argument.type), *value);
                  });
}

void Marker::visit(std::uintptr_t word) {
  if (word < kPageBytes) return;
  const Heap::Block block = heap_.blockAround(word);
  if (block.content == Content::kObject) {
    reach(static_cast<Object*>(block.start));
  } else if (block.content == Content::kArray) {
    reach(static_cast<Array*>(block.start));
  } else if (block.start != nullptr) {
    looseElements_.push_back(block);
  }
  // A loop over elements may keep only the address of their end.
  if (block.start != nullptr && block.start != reinterpret_cast<void*>(word)) return;
  const Heap::Block before = heap_.blockAround(word - 1);
  if (before.start != nullptr && before.content == Content::kElements)
    looseElements_.push_back(before);
}

// Only its array knows which elements count, and what they are. If no array owns them any more,
// each word may be a reference.
void Marker::markAllReached() {
  scanObjectsAndArrays();
  while (!looseElements_.empty()) {
    const Heap::Block block = takeLast(looseElements_);
    if (!Heap::mark(block.start, block.bytes)) continue;
    const auto start = reinterpret_cast<std::uintptr_t>(block.start);
    scanWords(start, start + block.bytes, *this);
    scanObjectsAndArrays();
  }
}

bool Marker::isMarked(Storage storage, Word reference) const {
  const bool isObject = storage == Storage::kObject;
  return Heap::isMarked(unbox<void*>(reference),
                        isObject ? bytesOf(unbox<Object*>(reference)) : sizeof(Array));
}

void Marker::scanObjectsAndArrays() {
  scanObjects();
  while (!arrays_.empty()) {
    scan(takeLast(arrays_));
    scanObjects();
  }
}

// Several objects are on their way from memory while one is scanned.
void Marker::scanObjects() {
  Object* inFlight[kInFlight];
  std::size_t taken = 0;
  for (std::size_t scanned = 0; scanned < taken || objectCount_ > 0; scanned++) {
    while (taken - scanned < kInFlight && objectCount_ > 0) {
      Object* const object = objects_[--objectCount_];
      KRKAL_PREFETCH(object);
      inFlight[taken++ % kInFlight] = object;
    }
    Object* const object = inFlight[scanned % kInFlight];
    const Class& type = *object->type;
    makeRoomForObjects(type.referenceCount);
    Object** top = objects_.data() + objectCount_;

    // Backwards, so that the first variable is followed first. Structures tend to be built in that
    // order, and marking then walks forwards through memory.
    const Variable* const first = type.variables.items;
    for (const Variable* variable = first + type.referenceCount; variable != first;) {
      --variable;
      if (variable->storage == Storage::kArray) {
        reach(variableAt<Array*>(object, variable->offset));
      } else if (Object* const target = variableAt<Object*>(object, variable->offset)) {
        if (Heap::mark(target, bytesOf(target))) *top++ = target;
      }
    }
    objectCount_ = static_cast<std::size_t>(top - objects_.data());
  }
}

void Marker::scan(Array* array) {
  if (array->data == nullptr) return;
  const std::size_t size = sizeOf(array->storage);
  Heap::mark(static_cast<char*>(array->data) - array->front * size,
             (std::size_t{array->front} + array->room) * size);
  if (array->storage == Storage::kObject) reachElements<Object*>(array);
  if (array->storage == Storage::kArray) reachElements<Array*>(array);
}

template <typename T>
void Marker::reachElements(Array* array) {
  for (std::size_t i = array->count; i-- > 0;) {
    reach(uncheckedElement<T>(array, i));
    if (objectCount_ >= kSlice) scanObjects();
  }
}

}  // namespace krkal
