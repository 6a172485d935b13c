// Marks all that can be reached from the references that it is given.
#ifndef KRKAL_MEMORY_MARKER_H_
#define KRKAL_MEMORY_MARKER_H_

#include <vector>

#include "krkal/arrays.h"
#include "krkal/memory/heap.h"
#include "krkal/memory/stack_scan.h"
#include "krkal/objects.h"

namespace krkal {

// Keeps its own stacks, so that a long list cannot overflow the thread's.
class Marker final : public WordVisitor {
 public:
  Marker(const Heap& heap, bool hasLargeObjects) : heap_(heap), hasLargeObjects_(hasLargeObjects) {}

  void reach(Object* object);
  void reach(Array* array);
  void reach(Storage storage, Word value);
  void reachFromMessage(const Word* message);

  // A word that may be a reference, an address inside an object or array, or anything else.
  void visit(std::uintptr_t word) override;

  void markAllReached();

  // Of an object or array.
  bool isMarked(Storage storage, Word reference) const;

 private:
  static constexpr std::size_t kInFlight = 8;
  static constexpr std::size_t kSlice = 256;

  // Marking needs no more than the address, so an object that is marked already is not fetched.
  std::size_t bytesOf(const Object* object) const {
    return hasLargeObjects_ ? object->type->size : 0;
  }

  void makeRoomForObjects(std::size_t count);
  void scanObjects();
  void scanObjectsAndArrays();
  void scan(Array* array);

  template <typename T>
  void reachElements(Array* array);

  const Heap& heap_;
  const bool hasLargeObjects_;
  std::vector<Object*> objects_;  // only the first objectCount_ are on the stack
  std::size_t objectCount_ = 0;
  std::vector<Array*> arrays_;
  std::vector<Heap::Block> looseElements_;  // those whose array may be gone
};

}  // namespace krkal

#endif  // KRKAL_MEMORY_MARKER_H_
