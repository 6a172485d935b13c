#include "krkal/run/scripted_player.h"

#include <algorithm>

#include "krkal/memory/values.h"
#include "krkal/text/text.h"

namespace krkal {
namespace {

bool hasKey(const KeyWord& word, const std::string& key) {
  return std::find(word.keys.begin(), word.keys.end(), key) != word.keys.end();
}

bool hasButton(const KeyWord& word, int button) {
  return std::any_of(word.pointings.begin(), word.pointings.end(),
                     [&](const KeyWord::Pointing& each) { return each.button == button; });
}

}  // namespace

ScriptedPlayer::ScriptedPlayer(Engine& engine, std::vector<KeyWord> words)
    : engine_(engine), hasStage_(hasStage(engine)), words_(std::move(words)) {}

bool ScriptedPlayer::isDone() const {
  return nextWord_ == words_.size() && turnsLeft_ == 0 && held_.keys.empty() &&
         held_.pointings.empty();
}

void ScriptedPlayer::act() {
  if (turnsLeft_ > 0) {
    turnsLeft_--;
  } else if (nextWord_ == words_.size()) {
    change({});
  } else {
    const KeyWord& word = words_[nextWord_++];
    turnsLeft_ = word.turns - 1;
    if (!word.holds) change({});
    change(word);
    if (!word.holds) change({});
  }
}

// What both words hold stays down, so that held clicks in a row are a drag.
void ScriptedPlayer::change(const KeyWord& next) {
  for (const std::string& name : held_.keys) {
    if (!hasKey(next, name)) key(false, name);
  }
  for (const KeyWord::Pointing& pointing : held_.pointings) {
    if (pointing.button != KeyWord::kNoButton && !hasButton(next, pointing.button))
      pointer("Release", pointing);
  }
  for (const std::string& name : next.keys) {
    if (!hasKey(held_, name)) key(true, name);
  }
  for (const KeyWord::Pointing& pointing : next.pointings) {
    const bool presses =
        pointing.button != KeyWord::kNoButton && !hasButton(held_, pointing.button);
    pointer(presses ? "Press" : "Move", pointing);
  }
  held_ = next;
}

// The stage notes the key at once, and sends the message itself.
void ScriptedPlayer::key(bool isDown, const std::string& name) {
  const std::string ofStage = isDown ? "_KSID_Keys__M_Press" : "_KSID_Keys__M_Release";
  const std::string message = isDown ? "_KSID_KeyPressed" : "_KSID_KeyReleased";
  const std::string& spelling = hasStage_ ? ofStage : message;
  const Argument argument{engine_.names.find(spelling + "__M_key"), kStringType, false};
  if (argument.name == nullptr) return;
  const Site site = engine_.program.entrySite;
  const CallSite& call = engine_.callSites.get(Target::kStatic, {argument}, {}, site);
  const NameRef method = engine_.names.find(spelling);
  engine_.runScripts([&] {
    Array* text = fromUtf8(engine_, name);
    if (!hasStage_) return post(engine_.message, call, nullptr, nullptr, method, text);
    const Word operands[] = {box(method), box(text)};
    engine_.dispatcher.call(
        {call, engine_.statics, nullptr, operands, site, Errors::kAbandonThatBodyOnly});
  });
}

void ScriptedPlayer::pointer(const char* verb, KeyWord::Pointing pointing) {
  if (!hasStage_) return;
  const std::string spelling = std::string("_KSID_Pointer__M_") + verb;
  const TypeInfo real{TypeInfo::kDouble, 0, 0, nullptr};
  std::vector<Argument> arguments{{engine_.names.find(spelling + "__M_x"), real, false},
                                  {engine_.names.find(spelling + "__M_y"), real, false}};
  if (const NameRef button = engine_.names.find(spelling + "__M_button"))
    arguments.push_back({button, {TypeInfo::kInt, 0, 0, nullptr}, false});
  const Site site = engine_.program.entrySite;
  const CallSite& call = engine_.callSites.get(Target::kStatic, arguments, {}, site);
  const Word operands[] = {box(engine_.names.find(spelling)), box(pointing.x), box(pointing.y),
                           box(Int{pointing.button})};
  engine_.runScripts([&] {
    engine_.dispatcher.call(
        {call, engine_.statics, nullptr, operands, site, Errors::kAbandonThatBodyOnly});
  });
}

}  // namespace krkal
