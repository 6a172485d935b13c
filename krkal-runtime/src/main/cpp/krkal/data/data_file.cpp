// Writes data files. Objects and arrays are numbered and listed once, so that sharing and cycles
// survive. The format is described in the library's documentation.
#include <algorithm>
#include <cmath>

#include "krkal/memory/values.h"
#include "krkal/text/decimal.h"
#include "krkal/text/json.h"
#include "krkal/text/text.h"
#include "krkal/world/engine.h"

namespace krkal {
namespace {

constexpr int kFormatVersion = 1;

// Values of @SavingFlags.
constexpr Int kAllNames = 1;
constexpr Int kNewNames = 2;
constexpr Int kAllDependencies = 4;
constexpr Int kNewDependencies = 8;
constexpr Int kAllDataObjects = 16;
constexpr Int kNewDataObjects = 32;
constexpr Int kGlobalAttributes = 128;

// A file has a line for each item of each section.
constexpr JsonLayout kWholeFile{"\n  ", ",\n  ", "\n", ": "};
constexpr JsonLayout kSection{"\n    ", ",\n    ", "\n  ", ": "};
constexpr JsonLayout kOneLine{"", ", ", "", ": "};

std::string jsonOf(NameRef name) { return name ? quote(name->spelling) : "null"; }

bool contains(const std::vector<NameRef>& names, NameRef name) {
  return std::find(names.begin(), names.end(), name) != names.end();
}

class DataFileWriter {
 public:
  DataFileWriter(Engine& engine, const SaveRequest& request) : engine_(engine), request_(request) {}

  std::string write() {
    // Building a data object can make names, so those are listed afterwards.
    const Json roots = dataObjects();
    Json file = Json::object(kWholeFile);
    file.add("format", quote("krkal-data")).add("version", kFormatVersion);
    file.add("names", names());
    file.add("dependencies", dependencies());
    file.add("attributes", attributes());
    file.add("dataObjects", roots);
    file.add("heap", heap());
    return std::string(file) + '\n';
  }

 private:
  struct Reference {
    Storage storage;
    Word value;
  };

  bool selects(Int allFlag, Int newFlag, bool isNew) const {
    return (request_.flags & allFlag) || (isNew && (request_.flags & newFlag));
  }

  Json names() const {
    Json items = Json::array(kSection);
    const std::vector<NameRef> all = engine_.names.allNames();
    for (std::size_t i = 0; i < all.size(); i++) {
      const bool isNew = all.size() - i <= engine_.names.newNameCount();
      if (selects(kAllNames, kNewNames, isNew) || contains(request_.names, all[i])) {
        items.add(Json::object(kOneLine).add("name", jsonOf(all[i])).add("kind", all[i]->kind));
      }
    }
    return items;
  }

  Json dependencies() const {
    Json items = Json::array(kSection);
    const std::vector<NameTable::Dependency> all = engine_.names.allDependencies();
    for (std::size_t i = 0; i < all.size(); i++) {
      const bool isNew = all.size() - i <= engine_.names.newDependencyCount();
      const bool isListed = contains(request_.dependencies, all[i].parent) ||
                            contains(request_.dependencies, all[i].child);
      if (selects(kAllDependencies, kNewDependencies, isNew) || isListed) {
        items.add(Json::object(kOneLine)
                      .add("parent", jsonOf(all[i].parent))
                      .add("child", jsonOf(all[i].child)));
      }
    }
    return items;
  }

  Json attributes() {
    Json items = Json::object(kSection);
    if (!(request_.flags & kGlobalAttributes)) return items;
    for (const ProjectAttribute& attribute : engine_.program.attributes) {
      items.add(attribute.name->spelling, value(attribute.storage, attribute.make(engine_)));
    }
    return items;
  }

  Json dataObjects() {
    if (request_.flags & kAllDataObjects) engine_.dataObjects.buildAll();
    for (NameRef name : request_.dataObjects)
      guarded(engine_, [&] { engine_.dataObjects.get(name); });
    Json items = Json::object(kSection);
    for (const DataObjects::Entry& entry : engine_.dataObjects.entries()) {
      if (selects(kAllDataObjects, kNewDataObjects, entry.isNew) ||
          contains(request_.dataObjects, entry.name)) {
        items.add(entry.name->spelling, value(Storage::kObject, box(entry.object)));
      }
    }
    return items;
  }

  Json heap() {
    Json items = Json::array(kSection);
    // Describing one entry can add more.
    for (std::size_t i = 0; i < reached_.size(); i++) {
      const Reference next = reached_[i];
      items.add(next.storage == Storage::kObject ? describe(unbox<Object*>(next.value))
                                                 : describe(unbox<Array*>(next.value)));
    }
    return items;
  }

  std::string describe(Object* object) {
    Json variables = Json::object(kOneLine);
    for (const Variable& variable : object->type->variables) {
      if (variable.flags & kDontSaveToDataObject) continue;
      variables.add(variable.name->spelling,
                    value(variable.storage, loadVariable(object, variable)));
    }
    return Json::object(kOneLine).add("class", jsonOf(object->type)).add("variables", variables);
  }

  std::string describe(const Array* array) {
    if (array->storage == Storage::kChar)
      return Json::object(kOneLine).add("text", quote(viewOf(array)));
    Json elements = Json::array(kOneLine);
    for (std::size_t i = 0; i < array->count; i++)
      elements.add(value(array->storage, loadElement(array, i)));
    return Json::object(kOneLine).add("elements", elements);
  }

  std::string value(Storage storage, Word word) {
    switch (storage) {
      case Storage::kInt:
      case Storage::kChar:
        return std::to_string(unbox<Int>(word));
      case Storage::kDouble: {
        const std::string digits = formatDouble("%.*g", 17, unbox<double>(word));
        return std::isfinite(unbox<double>(word)) ? digits : quote(digits);
      }
      case Storage::kName:
        return jsonOf(unbox<NameRef>(word));
      default:
        if (word == 0) return "null";
        return Json::object(kOneLine).add("ref", std::to_string(numberOf({storage, word})));
    }
  }

  std::size_t numberOf(Reference reference) {
    const auto [entry, isNew] = numbers_.emplace(reference.value, reached_.size());
    if (isNew) reached_.push_back(reference);
    return entry->second;
  }

  Engine& engine_;
  const SaveRequest& request_;
  std::vector<Reference> reached_;
  std::map<Word, std::size_t> numbers_;
};

}  // namespace

std::string formatDataFile(Engine& engine, const SaveRequest& request) {
  return DataFileWriter(engine, request).write();
}

}  // namespace krkal
