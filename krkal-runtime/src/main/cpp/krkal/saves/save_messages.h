// Sends the saved messages again. They take the general path of a call, which assumes nothing about
// what the program itself sends.
#ifndef KRKAL_SAVES_SAVE_MESSAGES_H_
#define KRKAL_SAVES_SAVE_MESSAGES_H_

#include "krkal/saves/save_addressees.h"
#include "krkal/saves/save_values.h"

namespace krkal {

class MessageLoader {
 public:
  MessageLoader(Loading& loading, ValueLoader& values, EnumTranslations& enums);

  void post(const SavedWorld::Message& message);

 private:
  bool isDeliverable(const SavedWorld::Message& message, const Address& address);
  bool hasLostItsAnswer(const SavedWorld::Message& message, const Address& address);

  // Fits `value` to the parameters that now take it, and gives its type; nothing if it cannot.
  std::optional<TypeInfo> fitArgument(const SavedWorld::Argument& saved, const Takers& takers,
                                      Word& value);
  TypeInfo typeOf(const SavedWorld::Argument& saved) const;
  Site siteOf(const SavedWorld::CallSite& call) const;

  Loading& loading_;
  ValueLoader& values_;
  EnumTranslations& enums_;
  Addressees addressees_;
  std::map<std::string, std::uint32_t> files_;
};

}  // namespace krkal

#endif  // KRKAL_SAVES_SAVE_MESSAGES_H_
