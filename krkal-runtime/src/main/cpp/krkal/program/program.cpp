#include "krkal/program/program.h"

#include <string>
#include <unordered_map>

#include "krkal/program/classes.h"
#include "krkal/program/lasting.h"

namespace krkal {
namespace {

const char* spell(const char* shortText, const char* version) {
  std::string spelling = "_KSId_";
  for (const char* letter = shortText; *letter != 0; letter++) {
    if (*letter == '.') {
      spelling.append("_").append(version).append("__M_");
    } else {
      spelling += *letter;
    }
  }
  spelling.append("_").append(version);
  return std::strcpy(new char[spelling.size() + 1], spelling.c_str());
}

void describe(const NameRow& row, const FileTable& file) {
  Name& name = *row.name;
  name.spelling = row.spelling ? row.spelling : spell(row.shortText, file.usualVersion);
  name.shortText = row.shortText;
  name.parents = row.parents;
  name.set = kNotASet;
  name.kind = row.kind;
  name.combiner = row.combiner;
  name.type = row.type;
}

std::vector<NameRef> describeNames(const ProgramTable& table) {
  std::vector<NameRef> names;
  std::unordered_map<const FileTable*, std::uint32_t> rowsDone;
  for (const NameRun& run : table.nameOrder) {
    std::uint32_t& done = rowsDone[run.file];
    for (const NameRow& row : List<NameRow>{run.file->names.items + done, run.count}) {
      describe(row, *run.file);
      names.push_back(row.name);
    }
    done += run.count;
  }
  return names;
}

// As the compiler does, which folds these numbers into a release build. Gives how many there are.
Int numberSets(const Program& program) {
  for (NameRef name : program.names) {
    for (NameRef parent : name->parents) unfinished(parent).set = kEverythingSet;
  }
  Int count = kEverythingSet + 1;
  for (NameRef name : program.names) {
    if (name->set != kNotASet && name != program.everything) unfinished(name).set = count++;
  }
  unfinished(program.everything).set = kEverythingSet;
  return count;
}

// Gives `name` the bits of its own set and of its parents', which have theirs.
void inheritSets(Name& name, const Name& plain, std::size_t moreWords) {
  if (name.set == kNotASet && name.parents.count <= 1) {
    const Name& same = name.parents.count == 0 ? plain : *name.parents.items[0];
    name.firstSets = same.firstSets;
    name.moreSets = same.moreSets;
    return;
  }
  Word* const more = moreWords > 0 ? new Word[moreWords]() : nullptr;
  name.firstSets = plain.firstSets;
  name.moreSets = more;
  for (NameRef parent : name.parents) {
    name.firstSets |= parent->firstSets;
    for (std::size_t i = 0; i < moreWords; i++) more[i] |= parent->moreSets[i];
  }
  if (name.set == kNotASet) return;
  Word& word = name.set < kSetsPerWord ? name.firstSets : more[name.set / kSetsPerWord - 1];
  word |= Word{1} << name.set % kSetsPerWord;
}

// Gives the names in an order that has each after its parents. A name without bits is not done.
std::vector<NameRef> fillSets(const Program& program, std::size_t moreWords) {
  std::vector<NameRef> downwards;
  std::vector<NameRef> pending;
  for (NameRef start : program.names) {
    pending.push_back(start);
    while (!pending.empty()) {
      const NameRef name = pending.back();
      for (NameRef parent : name->parents) {
        if (parent->firstSets == 0) pending.push_back(parent);
      }
      if (pending.back() != name) continue;
      pending.pop_back();
      if (name->firstSets != 0) continue;
      inheritSets(unfinished(name), *program.statics, moreWords);
      downwards.push_back(name);
    }
  }
  return downwards;
}

// It is below @Everything alone.
const Class* makeStatics(const StaticsTable& table, std::size_t moreWords) {
  Class* const statics = new Class();
  statics->spelling = "_KSID_";
  statics->shortText = "";
  statics->firstSets = Word{1} << kEverythingSet;
  statics->moreSets = moreWords > 0 ? new Word[moreWords]() : nullptr;
  statics->set = kNotASet;
  statics->kind = kFirstKindWithoutType;
  statics->size = table.size;
  return statics;
}

Program makeProgram(const ProgramTable& table) {
  Program program{table, lasting(describeNames(table)), nullptr};
  const auto moreWords = static_cast<std::size_t>((numberSets(program) - 1) / kSetsPerWord);
  program.statics = makeStatics(table.staticsTable, moreWords);
  fillClasses(program, fillSets(program, moreWords));
  return program;
}

}  // namespace

const char* Program::pathOf(std::uint32_t fileKey) const {
  for (const FileTable* file : files) {
    if (file->key == fileKey) return file->path;
  }
  return title;
}

const Program& theProgram() {
  static const Program program = makeProgram(kProgram);
  return program;
}

}  // namespace krkal
