// Turns the numbers that an enum's members had in a save into those that they have now.
#ifndef KRKAL_SAVES_SAVE_ENUMS_H_
#define KRKAL_SAVES_SAVE_ENUMS_H_

#include <optional>
#include <unordered_map>

#include "krkal/saves/save_loading.h"

namespace krkal {

class EnumTranslation {
 public:
  EnumTranslation(Loading& loading, const SavedWorld::Enumeration& from, const Enumeration& to);

  // False if the member is gone. What is lost or in doubt is reported.
  bool apply(Word& value);

  bool keepsNumbers() const { return keepsNumbers_; }

 private:
  // The members that had one number.
  struct Meaning {
    Word number;
    std::optional<Word> newNumber;  // that of the first which is left
    Word member;                    // that one, or if none is left the first
    Word rival = 0;                 // another that is left, with a different number
  };

  struct Outcome {
    std::optional<Word> number;
    std::vector<std::string> losses;
  };

  void matchMembers(const SavedWorld::Enumeration& from);
  std::string keyOf(std::string_view spelling) const;
  Outcome translateMember(Word number);
  Outcome translateFlags(Word bits);
  Word translateStrayBits(Word bits, Outcome& outcome);
  void noteLossOf(const Meaning& meaning, Outcome& outcome);

  Loading& loading_;
  const Enumeration& to_;
  const Word name_;
  const bool isSameEnum_;
  const bool isFlags_;
  bool keepsNumbers_ = true;
  std::vector<Meaning> meanings_;                    // those with fewer bits first
  std::unordered_map<Word, std::size_t> positions_;  // in meanings_, by number
  std::unordered_map<Word, NameRef> newMembers_;     // by number
  std::unordered_map<Word, Outcome> outcomes_;
};

class EnumTranslations {
 public:
  explicit EnumTranslations(Loading& loading);

  // From an enum of the save to `wanted`, or if that is null to the same enum as it is now. Null
  // if there is no enum on either side, so that numbers stay as they are.
  EnumTranslation* find(Word saved, NameRef wanted);

 private:
  Loading& loading_;
  std::unordered_map<NameRef, const Enumeration*> current_;
  std::map<std::pair<Word, Word>, EnumTranslation> translations_;
};

}  // namespace krkal

#endif  // KRKAL_SAVES_SAVE_ENUMS_H_
