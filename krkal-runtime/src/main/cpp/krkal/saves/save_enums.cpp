#include "krkal/saves/save_enums.h"

#include <algorithm>
#include <bitset>

namespace krkal {

EnumTranslation::EnumTranslation(Loading& loading, const SavedWorld::Enumeration& from,
                                 const Enumeration& to)
    : loading_(loading),
      to_(to),
      name_(from.name),
      isSameEnum_(loading.names[from.name] == to.name),
      isFlags_(from.isFlags && to.isFlags) {
  matchMembers(from);
  for (const Meaning& meaning : meanings_) keepsNumbers_ &= meaning.newNumber == meaning.number;
  for (const EnumMember& member : to.members) newMembers_.emplace(box(member.value), member.name);
}

void EnumTranslation::matchMembers(const SavedWorld::Enumeration& from) {
  std::unordered_map<std::string, Word> numbers;
  for (const EnumMember& member : to_.members)
    numbers.emplace(keyOf(member.name->spelling), box(member.value));
  std::multimap<std::size_t, const SavedWorld::EnumMember*> byBitCount;
  for (const SavedWorld::EnumMember& member : from.members)
    byBitCount.emplace(std::bitset<32>(member.value).count(), &member);

  for (const auto& [bitCount, member] : byBitCount) {
    const auto [position, isFirst] = positions_.emplace(member->value, meanings_.size());
    if (isFirst) meanings_.push_back({member->value, std::nullopt, member->name});
    Meaning& meaning = meanings_[position->second];
    const auto match = numbers.find(keyOf(loading_.saved.names[member->name - 1]));
    if (match == numbers.end()) continue;
    if (!meaning.newNumber) {
      meaning = {member->value, match->second, member->name};
    } else if (meaning.newNumber != match->second) {
      meaning.rival = member->name;
    }
  }
}

// Two enums share no names, so there the last identifier stands for the member.
std::string EnumTranslation::keyOf(std::string_view spelling) const {
  if (isSameEnum_) return std::string(spelling);
  const std::string written = writtenFormOf(spelling);
  return written.substr(written.find_last_of("$@.") + 1);
}

bool EnumTranslation::apply(Word& value) {
  const auto [entry, isNew] = outcomes_.try_emplace(value);
  Outcome& outcome = entry->second;
  if (isNew) outcome = isFlags_ ? translateFlags(value) : translateMember(value);
  for (const std::string& loss : outcome.losses) loading_.lose(loss);
  value = outcome.number.value_or(0);
  return outcome.number.has_value();
}

EnumTranslation::Outcome EnumTranslation::translateMember(Word number) {
  Outcome outcome{number, {}};
  const auto position = positions_.find(number);
  if (position != positions_.end()) {
    outcome.number = meanings_[position->second].newNumber;
    noteLossOf(meanings_[position->second], outcome);
  } else if (number != 0 && newMembers_.count(number) > 0) {
    // 0 is what a variable holds that was never set, in the new program too.
    outcome.losses.push_back("the value " + std::to_string(unbox<Int>(number)) +
                             " was no member of " + loading_.quoted(name_) + ", and now it is `" +
                             writtenFormOf(newMembers_[number]->spelling) + "`");
  }
  return outcome;
}

// A member that is an OR of others counts only for what they do not explain, so that a flag which
// is added to `All` does not appear in saved values.
EnumTranslation::Outcome EnumTranslation::translateFlags(Word bits) {
  Outcome outcome;
  Word result = 0, kept = 0, explained = 0;
  std::vector<const Meaning*> gone;
  for (const Meaning& meaning : meanings_) {
    const Word flag = meaning.number;
    const bool isExplained = (flag & ~explained) == 0;
    if (flag == 0 || (flag & ~bits) != 0 || (isExplained && (flag & kept) != 0)) continue;
    if (meaning.newNumber) {
      result |= *meaning.newNumber;
      kept |= flag;
      noteLossOf(meaning, outcome);
    } else if (!isExplained) {
      gone.push_back(&meaning);
    }
    explained |= flag;
  }
  for (const Meaning* meaning : gone) {
    if ((meaning->number & ~kept) != 0) noteLossOf(*meaning, outcome);
  }
  outcome.number = result | translateStrayBits(bits & ~explained, outcome);
  return outcome;
}

// Bits that were no member's stay, unless they would turn on a flag that has moved there.
Word EnumTranslation::translateStrayBits(Word bits, Outcome& outcome) {
  Word taken = 0, oldBits = 0, newBits = 0;
  for (const Meaning& meaning : meanings_) {
    oldBits |= meaning.number;
    taken |= meaning.newNumber.value_or(0) & ~meaning.number;
  }
  for (const EnumMember& member : to_.members) newBits |= box(member.value);
  const std::string what = "bits that were no member of " + loading_.quoted(name_);
  if (bits & taken) outcome.losses.push_back(what + " are dropped, since a member has moved there");
  if (bits & ~taken & ~oldBits & newBits) outcome.losses.push_back(what + " now are a member");
  return bits & ~taken;
}

void EnumTranslation::noteLossOf(const Meaning& meaning, Outcome& outcome) {
  const std::string member = loading_.quoted(meaning.member);
  if (!meaning.newNumber) {
    const std::string fate =
        isSameEnum_ ? " no longer exists"
                    : " has no namesake in `" + writtenFormOf(to_.name->spelling) + "`";
    outcome.losses.push_back("the member " + member + fate + ", so a use of it is dropped");
  } else if (meaning.rival != 0) {
    outcome.losses.push_back("the members " + member + " and " + loading_.quoted(meaning.rival) +
                             " are no longer equal, so a value of both is the first");
  }
}

EnumTranslations::EnumTranslations(Loading& loading) : loading_(loading) {
  for (const Enumeration& each : loading.engine.program.enums) current_.emplace(each.name, &each);
}

EnumTranslation* EnumTranslations::find(Word saved, NameRef wanted) {
  if (saved == 0) return nullptr;
  const SavedWorld::Enumeration& from = loading_.saved.enums[saved - 1];
  const auto to = current_.find(wanted ? wanted : loading_.names[from.name]);
  if (to == current_.end()) return nullptr;
  return &translations_.try_emplace({saved, box(to->first)}, loading_, from, *to->second)
              .first->second;
}

}  // namespace krkal
