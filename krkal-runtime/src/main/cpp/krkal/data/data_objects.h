// The named objects of one world, and the requests to write them to a data file.
#ifndef KRKAL_DATA_DATA_OBJECTS_H_
#define KRKAL_DATA_DATA_OBJECTS_H_

#include <map>
#include <string>
#include <vector>

#include "krkal/metadata.h"

namespace krkal {

struct Engine;

// The arguments of one call of @DataObjects.Save.
struct SaveRequest {
  std::string file;
  Int flags;
  std::vector<NameRef> names;
  std::vector<NameRef> dependencies;
  std::vector<NameRef> dataObjects;
  Site site;
};

class DataObjects {
 public:
  struct Entry {
    NameRef name;
    Object* object;
    bool isNew;
  };

  explicit DataObjects(Engine& engine) : engine_(engine) {}

  // Builds the object if the program describes it and this is its first use; null if there is none.
  Object* get(NameRef name);
  void buildAll();
  bool attach(Object* object, NameRef name);

  // Those that exist so far, in the order in which they came to.
  const std::vector<Entry>& entries() const { return entries_; }
  void forgetWhatIsNew();

  // For loading a world.
  void clear();
  void restore(const Entry& entry);

  void requestSave(SaveRequest request) { requests_.push_back(std::move(request)); }
  void writeRequestedFiles();

 private:
  const DataObject* descriptionOf(NameRef name) const;
  void add(NameRef name, Object* object);

  Engine& engine_;
  std::vector<Entry> entries_;
  std::map<NameRef, Object*> byName_;
  std::vector<SaveRequest> requests_;
};

// The JSON text of a data file.
std::string formatDataFile(Engine& engine, const SaveRequest& request);

}  // namespace krkal

#endif  // KRKAL_DATA_DATA_OBJECTS_H_
