// A saved world as plain data, between a running world and the text of its file. Everything is
// keyed by the spelling of names, so that it can be read by a program that has changed.
#ifndef KRKAL_SAVES_SAVED_WORLD_H_
#define KRKAL_SAVES_SAVED_WORLD_H_

#include <string>
#include <string_view>
#include <vector>

#include "krkal/base.h"

namespace krkal {

// Names, enums, objects and arrays are numbered from 1, and 0 is null. Any other value is its bits.
struct SavedWorld {
  struct MadeName {
    Word name, kind;
    std::string shortText;
  };
  struct Dependency {
    Word parent, child;
  };
  struct EnumMember {
    Word name, value;
  };
  struct Enumeration {
    Word name, isFlags;
    std::vector<EnumMember> members;
  };
  struct Variable {
    Word name, storage;
    Word enumeration, isConstant;  // 0 in format 1
  };
  struct Class {
    Word name;  // 0 for the static variables
    std::vector<Variable> variables;
  };
  struct Object {
    Word type, state;  // classes and call sites are numbered from 0
    std::vector<Word> values;
  };
  struct Array {
    Word storage, front, room;
    std::vector<Word> values;
  };
  struct DataObject {
    Word name, object, isNew;
  };
  struct Argument {
    Word name, base, dimensions, constLevels, objectClass;  // name 0: each message has its own
    Word enumeration, isAccepted;  // 0 in format 1; accepted means that a parameter could take it
  };
  struct CallSite {
    Word target, line;
    Word isAnswered;  // 0 in format 1
    std::string file;
    std::vector<Argument> arguments;
  };
  struct Message {
    Word queue, due, site, receiver, sender, selector;
    std::vector<Word> names, values;  // one of each for each argument
  };

  Word format;  // the version of the file that it was read from
  Word turn, time, objectsMade, newNames, newDependencies, dicePosition;
  std::vector<Word> dice;
  std::vector<std::string> names;
  std::vector<MadeName> madeNames;
  std::vector<Dependency> dependencies;
  std::vector<Enumeration> enums;
  std::vector<Class> classes;
  std::vector<Object> objects;  // the first holds the static variables
  std::vector<Array> arrays;
  std::vector<DataObject> dataObjects;
  std::vector<CallSite> callSites;
  std::vector<Message> messages;
};

// Thrown with the reason for refusing a file.
struct BadSave {
  std::string reason;
};

Storage storageOf(const SavedWorld::Argument& argument);

std::string formatSave(SavedWorld& world);

// Throws BadSave if any number is out of range.
void checkRanges(const SavedWorld& world);

// Every number in the result is in range. Throws BadSave.
SavedWorld parseSave(std::string_view text);

}  // namespace krkal

#endif  // KRKAL_SAVES_SAVED_WORLD_H_
