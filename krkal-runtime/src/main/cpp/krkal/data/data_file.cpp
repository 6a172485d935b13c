// Writes data files. Objects and arrays are numbered and listed once, so that sharing and cycles
// survive. The format is described in the library's documentation.
#include <algorithm>
#include <cmath>
#include <cstdio>

#include "krkal/memory/values.h"
#include "krkal/text/decimal.h"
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

using Items = std::vector<std::string>;

std::string jsonString(std::u16string_view text) {
  std::string json = "\"";
  for (Char unit : text) {
    char escape[sizeof "\\u0000"];
    std::snprintf(escape, sizeof escape, "\\u%04X", static_cast<unsigned>(unit));
    const bool isPlain = unit >= ' ' && unit <= '~' && unit != '"' && unit != '\\';
    json += isPlain ? std::string(1, static_cast<char>(unit)) : escape;
  }
  return json + '"';
}

std::string jsonString(NameRef name) {
  return name ? '"' + std::string(name->spelling) + '"' : "null";
}

std::string joinItems(const Items& items, const char* separator) {
  std::string json;
  for (const std::string& item : items) json += (json.empty() ? "" : separator) + item;
  return json;
}

std::string section(const char* key, char open, const Items& items, char close) {
  const std::string content = items.empty() ? "" : "\n    " + joinItems(items, ",\n    ") + "\n  ";
  return std::string("\"") + key + "\": " + open + content + close;
}

bool contains(const std::vector<NameRef>& names, NameRef name) {
  return std::find(names.begin(), names.end(), name) != names.end();
}

class DataFileWriter {
 public:
  DataFileWriter(Engine& engine, const SaveRequest& request) : engine_(engine), request_(request) {}

  std::string write() {
    Items sections{"\"format\": \"krkal-data\"", "\"version\": " + std::to_string(kFormatVersion)};
    // Building a data object can make names, so those are listed afterwards.
    const Items roots = dataObjects();
    sections.push_back(section("names", '[', names(), ']'));
    sections.push_back(section("dependencies", '[', dependencies(), ']'));
    sections.push_back(section("attributes", '{', attributes(), '}'));
    sections.push_back(section("dataObjects", '{', roots, '}'));
    sections.push_back(section("heap", '[', heap(), ']'));
    return "{\n  " + joinItems(sections, ",\n  ") + "\n}\n";
  }

 private:
  struct Reference {
    Storage storage;
    Word value;
  };

  bool selects(Int allFlag, Int newFlag, bool isNew) const {
    return (request_.flags & allFlag) || (isNew && (request_.flags & newFlag));
  }

  Items names() const {
    Items items;
    const std::vector<NameRef> all = engine_.names.allNames();
    for (std::size_t i = 0; i < all.size(); i++) {
      const bool isNew = all.size() - i <= engine_.names.newNameCount();
      if (selects(kAllNames, kNewNames, isNew) || contains(request_.names, all[i])) {
        items.push_back("{\"name\": " + jsonString(all[i]) +
                        ", \"kind\": " + std::to_string(all[i]->kind) + "}");
      }
    }
    return items;
  }

  Items dependencies() const {
    Items items;
    const std::vector<NameTable::Dependency> all = engine_.names.allDependencies();
    for (std::size_t i = 0; i < all.size(); i++) {
      const bool isNew = all.size() - i <= engine_.names.newDependencyCount();
      const bool isListed = contains(request_.dependencies, all[i].parent) ||
                            contains(request_.dependencies, all[i].child);
      if (selects(kAllDependencies, kNewDependencies, isNew) || isListed) {
        items.push_back("{\"parent\": " + jsonString(all[i].parent) +
                        ", \"child\": " + jsonString(all[i].child) + "}");
      }
    }
    return items;
  }

  Items attributes() {
    Items items;
    if (!(request_.flags & kGlobalAttributes)) return items;
    for (const ProjectAttribute& attribute : engine_.program.attributes) {
      items.push_back(jsonString(attribute.name) + ": " +
                      value(attribute.storage, attribute.make(engine_)));
    }
    return items;
  }

  Items dataObjects() {
    if (request_.flags & kAllDataObjects) engine_.dataObjects.buildAll();
    for (NameRef name : request_.dataObjects)
      guarded(engine_, [&] { engine_.dataObjects.get(name); });
    Items items;
    for (const DataObjects::Entry& entry : engine_.dataObjects.entries()) {
      if (selects(kAllDataObjects, kNewDataObjects, entry.isNew) ||
          contains(request_.dataObjects, entry.name)) {
        items.push_back(jsonString(entry.name) + ": " + value(Storage::kObject, box(entry.object)));
      }
    }
    return items;
  }

  Items heap() {
    Items items;
    // Describing one entry can add more.
    while (items.size() < reached_.size()) {
      const Reference next = reached_[items.size()];
      items.push_back(next.storage == Storage::kObject ? describe(unbox<Object*>(next.value))
                                                       : describe(unbox<Array*>(next.value)));
    }
    return items;
  }

  std::string describe(Object* object) {
    Items variables;
    for (const Variable& variable : object->type->variables) {
      if (variable.flags & kDontSaveToDataObject) continue;
      variables.push_back(jsonString(variable.name) + ": " +
                          value(variable.storage, loadVariable(object, variable)));
    }
    return "{\"class\": " + jsonString(object->type) + ", \"variables\": {" +
           joinItems(variables, ", ") + "}}";
  }

  std::string describe(const Array* array) {
    if (array->storage == Storage::kChar) return "{\"text\": " + jsonString(viewOf(array)) + "}";
    Items elements;
    for (std::size_t i = 0; i < array->count; i++)
      elements.push_back(value(array->storage, loadElement(array, i)));
    return "{\"elements\": [" + joinItems(elements, ", ") + "]}";
  }

  std::string value(Storage storage, Word word) {
    switch (storage) {
      case Storage::kInt:
      case Storage::kChar:
        return std::to_string(unbox<Int>(word));
      case Storage::kDouble: {
        const std::string digits = formatDouble("%.*g", 17, unbox<double>(word));
        return std::isfinite(unbox<double>(word)) ? digits : '"' + digits + '"';
      }
      case Storage::kName:
        return jsonString(unbox<NameRef>(word));
      default:
        return word == 0 ? "null" : "{\"ref\": " + std::to_string(numberOf({storage, word})) + "}";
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
