#include "krkal/program/program.h"

#include <string>
#include <unordered_map>

#include "krkal/program/classes.h"
#include "krkal/program/lasting.h"

namespace krkal {
namespace {

const char* lastingText(const std::string& text) {
  return std::strcpy(new char[text.size() + 1], text.c_str());
}

// Reads the names of one file, in order.
class NameReader {
 public:
  explicit NameReader(const FileTable& file)
      : file_(file), row_(file.names.begin()), parents_(file.parents.begin()) {}

  NameRef next() {
    const NameRow& row = *row_++;
    Name& name = *row.name;
    name.shortText = previous_ = expand(row.text);
    name.spelling = row.spelling ? row.spelling : spell(name.shortText, row.systemParts);
    name.parents = {parents_, row.parentCount};
    parents_ += row.parentCount;
    name.set = kNotASet;
    name.kind = row.kind;
    name.combiner = row.combiner;
    name.type = row.type;
    return &name;
  }

 private:
  const char* expand(const char* text) const {
    if (*text != '.') return text;
    std::string whole;
    for (const char* part = previous_; *text == '.'; text++) {
      const std::size_t length = std::strcspn(part, ".");
      whole.append(part, length) += '.';
      part += length + 1;
    }
    return lastingText(whole + text);
  }

  const char* spell(const char* part, int systemParts) const {
    std::string spelling = systemParts > 0 ? "_KSID_" : "_KSId_";
    for (int index = 0;; index++) {
      const std::size_t length = std::strcspn(part, ".");
      spelling.append(part, length);
      if (index >= systemParts) spelling.append("_").append(file_.usualVersion);
      if (part[length] == 0) return lastingText(spelling);
      spelling += "__M_";
      part += length + 1;
    }
  }

  const FileTable& file_;
  const NameRow* row_;
  const NameRef* parents_;
  const char* previous_ = "";
};

std::vector<NameRef> describeNames(const ProgramTable& table) {
  std::vector<NameRef> names;
  std::unordered_map<const FileTable*, NameReader> readers;
  for (const NameRun& run : table.nameOrder) {
    NameReader& reader = readers.try_emplace(run.file, *run.file).first->second;
    for (std::uint32_t i = 0; i < run.count; i++) names.push_back(reader.next());
  }
  return names;
}

std::vector<Body> describeBodies(const ProgramTable& table) {
  std::vector<Body> bodies;
  for (const FileTable* file : table.files) {
    const Parameter* parameters = file->parameters.begin();
    const BodyRow* row = file->bodies.begin();
    for (const OwnerRow& block : file->owners) {
      for (std::uint32_t i = 0; i < block.bodyCount; i++, row++) {
        const List<Parameter> own{parameters, row->parameterCount};
        bodies.push_back(
            {block.owner, row->method, row->function, row->adaptor, own, row->isOverride});
        parameters += own.count;
      }
    }
  }
  return bodies;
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
  Program program{table, lasting(describeNames(table)), lasting(describeBodies(table)), nullptr};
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
