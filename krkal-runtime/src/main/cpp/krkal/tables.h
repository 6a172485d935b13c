// The constant tables that the compiler writes. Those of a source file list only what it declares
// itself, and hold no number that depends on another file. Start-up turns them into metadata.
#ifndef KRKAL_TABLES_H_
#define KRKAL_TABLES_H_

#include "krkal/metadata.h"

namespace krkal {

// Makes a parameter's default, or an attribute's value.
template <Int kValue>
Word makeInt(World&) {
  return box(kValue);
}

struct NameRow {
  Name* name;        // a Class, if the kind says so
  const char* text;  // each dot at its start stands for one part of the name in the row before
  std::uint16_t kind;
  const TypeInfo* type = nullptr;
  std::uint32_t parentCount = 0;  // they are the next ones of FileTable::parents
  std::uint16_t systemParts = 0;  // how many parts at its start have no version
  Combiner combiner = Combiner::kNone;
  const char* spelling = nullptr;  // null if all its other parts have the usual version
};

// The definition of a variable of objects.
struct VariableRow {
  NameRef name;
  bool isInitialised = false;
  Word number = 0;  // this and the next two are those of its Initialiser
  const Char* text = nullptr;
  Procedure initialise = nullptr;
  std::uint8_t flags = 0;
};

// What a Body is made from.
struct BodyRow {
  NameRef method;
  Erased function;
  Word (*adaptor)(World&, const BodyCall&);
  std::uint32_t parameterCount = 0;  // they are the next ones of FileTable::parameters
  bool isOverride = false;
};

// The next so many variables and bodies of a file belong to this class.
struct OwnerRow {
  const Class* owner;
  std::uint32_t variableCount;
  std::uint32_t bodyCount;
};

// Variables and bodies are in the order in which they are written.
struct FileTable {
  std::uint32_t key;  // what a Site knows the file by
  const char* path;
  const char* usualVersion;
  List<NameRow> names;
  List<NameRef> parents;
  List<OwnerRow> owners;
  List<VariableRow> variables;
  List<BodyRow> bodies;
  List<Parameter> parameters;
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
