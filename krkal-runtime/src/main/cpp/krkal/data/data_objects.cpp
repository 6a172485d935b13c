#include "krkal/data/data_objects.h"

#include <cerrno>

#include "krkal/platform/platform.h"
#include "krkal/world/engine.h"

namespace krkal {

Object* DataObjects::get(NameRef name) {
  const auto known = byName_.find(name);
  if (known != byName_.end()) return known->second;
  const DataObject* description = descriptionOf(name);
  if (description == nullptr) return nullptr;

  // Entered before it is filled, so that data objects can refer to each other.
  Object* object = allocateObject(engine_, *description->type);
  add(name, object);
  Frame frame;
  enter(engine_, frame, object);
  initialise(engine_, object);
  engine_.dispatcher.notify(object, engine_.program.constructor, nullptr, description->site,
                            Errors::kPropagate);
  for (auto block : description->blocks) block(engine_, object);
  leave(engine_, frame);
  return object;
}

void DataObjects::buildAll() {
  for (const DataObject& description : engine_.program.dataObjects) {
    guarded(engine_, [&] { get(description.name); });
  }
}

bool DataObjects::attach(Object* object, NameRef name) {
  if (object == nullptr || name == nullptr || byName_.count(name) > 0 || descriptionOf(name))
    return false;
  add(name, object);
  return true;
}

void DataObjects::clear() {
  entries_.clear();
  byName_.clear();
}

void DataObjects::restore(const Entry& entry) {
  if (byName_.emplace(entry.name, entry.object).second) entries_.push_back(entry);
}

void DataObjects::forgetWhatIsNew() {
  for (Entry& entry : entries_) entry.isNew = false;
}

void DataObjects::writeRequestedFiles() {
  while (!requests_.empty()) {
    const Collector::Pause pause(engine_.collector);
    const SaveRequest request = std::move(requests_.front());
    requests_.erase(requests_.begin());
    if (!writeFileAtomically(request.file, formatDataFile(engine_, request))) {
      engine_.report(request.site, "file-error",
                     "cannot write " + request.file + ": " + std::strerror(errno));
    }
  }
}

const DataObject* DataObjects::descriptionOf(NameRef name) const {
  for (const DataObject& description : engine_.program.dataObjects) {
    if (description.name == name) return &description;
  }
  return nullptr;
}

void DataObjects::add(NameRef name, Object* object) {
  entries_.push_back({name, object, true});
  byName_.emplace(name, object);
}

}  // namespace krkal
