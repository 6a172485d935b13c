// The constant tables that the compiler writes. Those of a source file list only what it declares
// itself, and hold no number that depends on another file. Start-up turns them into metadata.
#ifndef KRKAL_TABLES_H_
#define KRKAL_TABLES_H_

#include "krkal/metadata.h"

namespace krkal {

struct NameRow {
  Name* name;  // a Class, if the kind says so
  const char* shortText;
  std::uint16_t kind;
  const TypeInfo* type = nullptr;
  List<NameRef> parents = {};
  Combiner combiner = Combiner::kNone;
  const char* spelling = nullptr;  // null for a user's name whose parts all have the usual version
};

// The definition of a variable of objects.
struct VariableRow {
  const Class* owner;
  NameRef name;
  std::uint8_t flags = 0;
  bool isInitialised = false;
  Word number = 0;
  Procedure initialise = nullptr;  // null if all it takes is to store `number`
};

// Variables and bodies are in the order in which they are written.
struct FileTable {
  std::uint32_t key;  // what a Site knows the file by
  const char* path;
  const char* usualVersion;
  List<NameRow> names;
  List<VariableRow> variables;
  List<Body> bodies;
  List<Body> directBodies = {};  // only a host calls through these
};

// The next `count` rows of one file.
struct NameRun {
  const FileTable* file;
  std::uint32_t count;
};

// Where variables lie, as the compiler has decided for the whole program.
struct Layout {
  List<std::uint32_t> ofNames;  // a class's size, a variable's offset unless it moves, or else 0
  List<std::uint32_t> movingOffsets;  // for each variable that moves, in each class that holds it
  List<std::uint32_t> classKeys;
};

// What the one object of the static variables holds.
struct StaticsTable {
  std::uint32_t size;
  List<Variable> variables;
  List<Initialiser> initialisers;
};

struct ProgramTable {
  const char* title;
  List<const FileTable*> files;  // in the order in which their items count as written
  List<NameRun> nameOrder;       // which also numbers the classes and the sets
  Layout layout;
  StaticsTable staticsTable;
  List<Enumeration> enums;
  List<DataObject> dataObjects;
  List<ProjectAttribute> attributes;
  bool generatesData;
  NameRef entryPoint;
  Site entrySite;
  NameRef constructor;
  NameRef copyConstructor;
  NameRef destructor;
  NameRef afterDeath;
  NameRef worldLoaded;
  NameRef loadConstructor;
  NameRef gameLoaded;
  const Class* object;
  NameRef everything;
  bool keepsCallStack = false;
};

// Defined by the generated code.
extern const ProgramTable kProgram;

}  // namespace krkal

#endif  // KRKAL_TABLES_H_
