// A precise collector that moves nothing. It runs only while no script does, so there are no locals
// to find: the roots are the static variables, the waiting messages and the data objects.
#include <algorithm>

#include "krkal/memory/values.h"
#include "krkal/platform/platform.h"
#include "krkal/world/engine.h"

namespace krkal {
namespace {

// Keeps its own stacks, so that a long list cannot overflow the thread's.
class Marker {
 public:
  explicit Marker(bool hasLargeObjects) : hasLargeObjects_(hasLargeObjects) {}

  // Marking needs no more than the address, so an object that is marked already is not fetched.
  void reach(Object* object) {
    if (object == nullptr) return;
    if (Heap::mark(object, hasLargeObjects_ ? object->type->size : 0)) objects_.push_back(object);
  }

  void reach(Array* array) {
    if (array != nullptr && Heap::mark(array, sizeof(Array))) arrays_.push_back(array);
  }

  void reachFromMessage(const Word* message) {
    if (objects_.size() + arrays_.size() >= kSlice) markAllReached();
    reach(receiverOf(message));
    if (senderOf(message) != receiverOf(message)) reach(senderOf(message));
    forEachArgument(callSiteOf(message), message + kFirstOperandWord,
                    [&](NameRef, const Argument& argument, const Word* value) {
                      const Storage storage = storageOf(argument.type);
                      if (storage == Storage::kObject) reach(unbox<Object*>(*value));
                      if (storage == Storage::kArray) reach(unbox<Array*>(*value));
                    });
  }

  void markAllReached() {
    scanObjects();
    while (!arrays_.empty()) {
      scan(takeLast(arrays_));
      scanObjects();
    }
  }

 private:
  static constexpr std::size_t kInFlight = 8;
  static constexpr std::size_t kSlice = 256;

  // Several objects are on their way from memory while one is scanned.
  void scanObjects() {
    Object* inFlight[kInFlight];
    std::size_t taken = 0;
    for (std::size_t scanned = 0; scanned < taken || !objects_.empty(); scanned++) {
      while (taken - scanned < kInFlight && !objects_.empty()) {
        Object* object = takeLast(objects_);
        KRKAL_PREFETCH(object);
        inFlight[taken++ % kInFlight] = object;
      }
      scan(inFlight[scanned % kInFlight]);
    }
  }

  template <typename T>
  static T* takeLast(std::vector<T*>& stack) {
    T* last = stack.back();
    stack.pop_back();
    return last;
  }

  void scan(Object* object) {
    const Class& type = *object->type;

    // Backwards, so that the first variable is followed first. Structures tend to be built in that
    // order, and marking then walks forwards through memory.
    for (std::uint32_t i = type.referenceCount; i-- > 0;) {
      const Variable& variable = type.variables.items[i];
      void* address = addressIn(object, variable.offset);
      if (variable.storage == Storage::kObject) {
        reach(*static_cast<Object**>(address));
      } else {
        reach(*static_cast<Array**>(address));
      }
    }
  }

  void scan(Array* array) {
    if (array->data == nullptr) return;
    const std::size_t size = sizeOf(array->storage);
    Heap::mark(static_cast<char*>(array->data) - array->front * size,
               (std::size_t{array->front} + array->room) * size);
    if (array->storage == Storage::kObject) reachElements<Object*>(array);
    if (array->storage == Storage::kArray) reachElements<Array*>(array);
  }

  template <typename T>
  void reachElements(Array* array) {
    for (std::size_t i = array->count; i-- > 0;) {
      reach(uncheckedElement<T>(array, i));
      if (objects_.size() == kSlice) scanObjects();
    }
  }

  const bool hasLargeObjects_;
  std::vector<Object*> objects_;
  std::vector<Array*> arrays_;
};

}  // namespace

void collect(Engine& engine) {
  const std::int64_t start = steadyMicroseconds();
  engine.heap.clearMarks();
  Marker marker(engine.hasLargeObjects);
  marker.reach(engine.statics);
  for (const DataObjects::Entry& entry : engine.dataObjects.entries()) marker.reach(entry.object);
  for (const auto& [reference, hold] : engine.holds) {
    hold.storage == Storage::kObject ? marker.reach(unbox<Object*>(reference))
                                     : marker.reach(unbox<Array*>(reference));
  }
  engine.mailroom.forEachPending([&](const Word* message) { marker.reachFromMessage(message); });
  marker.markAllReached();
  engine.heap.reclaimUnmarked();
  for (FreeRun& run : engine.freeRuns) run = {};
  engine.collections++;
  engine.longestPause = std::max(engine.longestPause, steadyMicroseconds() - start);
}

}  // namespace krkal
