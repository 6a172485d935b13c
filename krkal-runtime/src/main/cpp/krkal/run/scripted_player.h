// Plays a key file, between the turns of a run.
#ifndef KRKAL_RUN_SCRIPTED_PLAYER_H_
#define KRKAL_RUN_SCRIPTED_PLAYER_H_

#include "krkal/run/key_file.h"
#include "krkal/world/engine.h"

namespace krkal {

class ScriptedPlayer {
 public:
  ScriptedPlayer(Engine& engine, std::vector<KeyWord> words);

  // Whether every word has had its turns, and nothing is held.
  bool isDone() const;

  // Does what comes before the next turn.
  void act();

 private:
  void change(const KeyWord& next);
  void key(bool isDown, const std::string& name);
  void pointer(const char* verb, KeyWord::Pointing pointing);

  Engine& engine_;
  const bool hasStage_;
  const std::vector<KeyWord> words_;
  std::size_t nextWord_ = 0;
  std::int64_t turnsLeft_ = 0;  // of the current word
  KeyWord held_;
};

}  // namespace krkal

#endif  // KRKAL_RUN_SCRIPTED_PLAYER_H_
