// A precise collector that moves nothing. It runs only while no script does, so there are no locals
// to find: the roots are the static variables, the waiting messages and the data objects.
#include "krkal/internal/engine.h"
#include "krkal/internal/values.h"

namespace krkal {
namespace {

// Keeps its own stacks, so that a long list cannot overflow the thread's.
class Marker {
 public:
  void reach(Object* object) {
    if (object != nullptr) objects_.push_back(object);
  }

  void reach(Array* array) {
    if (array != nullptr && Heap::mark(array, sizeof(Array))) arrays_.push_back(array);
  }

  void reachFromMessage(const Word* message) {
    reach(receiverOf(message));
    reach(senderOf(message));
    forEachArgument(callSiteOf(message), message + kFirstOperandWord,
                    [&](NameRef, const Argument& argument, const Word* value) {
                      const Storage storage = storageOf(argument.type);
                      if (storage == Storage::kObject) reach(unbox<Object*>(*value));
                      if (storage == Storage::kArray) reach(unbox<Array*>(*value));
                    });
  }

  void markAllReached() {
    while (!objects_.empty() || !arrays_.empty()) {
      while (!objects_.empty()) scan(takeLast(objects_));
      if (!arrays_.empty()) scan(takeLast(arrays_));
    }
  }

 private:
  template <typename T>
  static T* takeLast(std::vector<T*>& stack) {
    T* last = stack.back();
    stack.pop_back();
    return last;
  }

  void scan(Object* object) {
    const Class& type = *object->type;
    if (!Heap::mark(object, type.size)) return;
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
    for (std::size_t i = array->count; i-- > 0;) reach(uncheckedElement<T>(array, i));
  }

  std::vector<Object*> objects_;
  std::vector<Array*> arrays_;
};

}  // namespace

void collect(Engine& engine) {
  engine.heap.clearMarks();
  Marker marker;
  marker.reach(engine.statics);
  for (const DataObjects::Entry& entry : engine.dataObjects.entries()) marker.reach(entry.object);
  marker.markAllReached();
  engine.mailroom.forEachPending([&](const Word* message) {
    marker.reachFromMessage(message);
    marker.markAllReached();
  });
  engine.heap.reclaimUnmarked();
  for (FreeRun& run : engine.freeRuns) run = {};
}

}  // namespace krkal
