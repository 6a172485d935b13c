#include "krkal/memory/reachable.h"

#include <algorithm>

#include "krkal/memory/values.h"

namespace krkal {

Reachable::Reachable(Engine& engine, std::uint8_t skippedFlags) {
  reach(Storage::kObject, box(engine.statics));
  for (const DataObjects::Entry& entry : engine.dataObjects.entries()) {
    reach(Storage::kObject, box(entry.object));
  }
  for (const Mailroom::Waiting& waiting : engine.mailroom.waiting()) {
    reach(Storage::kObject, waiting.message[kReceiverWord]);
    reach(Storage::kObject, waiting.message[kSenderWord]);
    forEachArgument(callSiteOf(waiting.message), waiting.message + kFirstOperandWord,
                    [&](NameRef, const Argument& argument, const Word* value) {
                      reach(storageOf(argument.type), *value);
                    });
  }
  for (std::size_t object = 0, array = 0; object < objects_.size() || array < arrays_.size();) {
    for (; object < objects_.size(); object++) {
      for (const Variable& variable : objects_[object]->type->variables) {
        if (!(variable.flags & skippedFlags))
          reach(variable.storage, loadVariable(objects_[object], variable));
      }
    }
    for (; array < arrays_.size(); array++) {
      for (std::size_t i = 0; i < arrays_[array]->count; i++)
        reach(arrays_[array]->storage, loadElement(arrays_[array], i));
    }
  }
  std::sort(objects_.begin() + 1, objects_.end(),
            [](const Object* a, const Object* b) { return a->state < b->state; });
  for (std::size_t i = 0; i < objects_.size(); i++) numbers_[box(objects_[i])] = i + 1;
}

void Reachable::reach(Storage storage, Word value) {
  const bool isReference = storage == Storage::kObject || storage == Storage::kArray;
  if (!isReference || value == 0 || !numbers_.emplace(value, arrays_.size() + 1).second) return;
  if (storage == Storage::kObject) {
    objects_.push_back(unbox<Object*>(value));
  } else {
    arrays_.push_back(unbox<Array*>(value));
  }
}

}  // namespace krkal
