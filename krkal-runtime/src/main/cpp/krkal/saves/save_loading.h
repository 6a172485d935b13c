// What the steps of one load share: the meaning of the file's numbers, and what has been lost.
#ifndef KRKAL_SAVES_SAVE_LOADING_H_
#define KRKAL_SAVES_SAVE_LOADING_H_

#include <map>
#include <set>
#include <string>
#include <vector>

#include "krkal/saves/saved_world.h"
#include "krkal/world/engine.h"

namespace krkal {

// A name as source has it: `$Door.Locked` for _KSId_Door_..__M_Locked_.., without the quotes.
std::string writtenFormOf(std::string_view spelling);

struct Loading {
  Loading(Engine& engine, const SavedWorld& saved) : engine(engine), saved(saved) {}

  // Finds the save's names in the program, and among those made so far.
  void findNames();

  // Each gives null for what is gone. Only useName reports that.
  NameRef useName(Word number);
  const Class* classNamed(Word number) const;
  Object* object(Word number) const { return number == 0 ? nullptr : objects[number - 1]; }

  // A name for a report. One that the program has under another version says so.
  const std::string& quoted(Word name);

  void lose(const std::string& what) { losses[what]++; }
  void reportLosses(const std::string& path) const;

  Engine& engine;
  const SavedWorld& saved;
  std::vector<NameRef> names;  // by their numbers
  std::vector<Object*> objects;
  std::map<std::string, std::size_t> losses;

 private:
  bool hasNamesake(const std::string& written);

  std::map<Word, std::string> quotedNames_;
  std::set<std::string> writtenNames_;
};

}  // namespace krkal

#endif  // KRKAL_SAVES_SAVE_LOADING_H_
