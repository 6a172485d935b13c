#include "krkal/saves/save_messages.h"

#include "krkal/platform/platform.h"

namespace krkal {

MessageLoader::MessageLoader(Loading& loading, ValueLoader& values, EnumTranslations& enums)
    : loading_(loading), values_(values), enums_(enums), addressees_(loading.engine.program) {
  for (const FileTable* file : loading.engine.program.files)
    files_.emplace(fileNameOf(file->path), file->key);
}

void MessageLoader::post(const SavedWorld::Message& message) {
  const SavedWorld::CallSite& call = loading_.saved.callSites[message.site];
  const Address address{static_cast<Target>(call.target), loading_.object(message.receiver),
                        loading_.names[message.selector]};
  if (!isDeliverable(message, address)) return;

  std::vector<Argument> arguments;
  std::vector<Word> words{0, box(address.receiver), box(loading_.object(message.sender)),
                          box(address.selector)};
  for (std::size_t i = 0; i < call.arguments.size(); i++) {
    const NameRef name = loading_.useName(message.names[i]);
    const bool isComputed = call.arguments[i].name == 0;
    if (name == nullptr && (!isComputed || message.names[i] != 0)) continue;
    const Takers& takers = addressees_.takersOf(address, name);
    Word value = message.values[i];
    if (const std::optional<TypeInfo> type = fitArgument(call.arguments[i], takers, value)) {
      arguments.push_back({isComputed ? nullptr : name, *type, false});
      if (isComputed) words.push_back(box(name));
      words.push_back(value);
    } else {
      loading_.lose("the argument " + loading_.quoted(message.names[i]) + " of a message " +
                    loading_.quoted(message.selector) + " fits no parameter, so it is dropped");
    }
  }
  Engine& engine = loading_.engine;
  words[kCallSiteWord] =
      box(&engine.callSites.get(address.target, std::move(arguments), {}, siteOf(call)));
  const auto delay = static_cast<Int>(message.due - loading_.saved.time);
  engine.mailroom.send(words, static_cast<krkal_queue>(message.queue), delay);
}

bool MessageLoader::isDeliverable(const SavedWorld::Message& message, const Address& address) {
  if (message.receiver != 0 && address.receiver == nullptr) {
    loading_.lose("a message " + loading_.quoted(message.selector) +
                  " is dropped with its receiver");
  } else if (message.selector != 0 && address.selector == nullptr) {
    loading_.lose(loading_.quoted(message.selector) + " no longer exists, so a message is dropped");
  } else if (hasLostItsAnswer(message, address)) {
    loading_.lose("a message " + loading_.quoted(message.selector) +
                  " is no longer answered, so it is dropped");
  } else {
    return true;
  }
  return false;
}

// Format 1 does not tell what was answered, so there only a name of the wrong kind counts.
bool MessageLoader::hasLostItsAnswer(const SavedWorld::Message& message, const Address& address) {
  if (loading_.saved.format >= 2)
    return loading_.saved.callSites[message.site].isAnswered && !addressees_.answer(address);
  if (address.selector == nullptr) return false;
  const std::uint16_t kind = address.selector->kind;
  return address.target == Target::kNew ? kind != kClassKind
                                        : kind != kSafeMethodKind && kind != kStaticSafeMethodKind;
}

// An argument that was wrong when it was sent stays as it is, and is reported on delivery. Format 1
// does not tell, so there it is the parameter that is taken to have changed.
std::optional<TypeInfo> MessageLoader::fitArgument(const SavedWorld::Argument& saved,
                                                   const Takers& takers, Word& value) {
  TypeInfo type = typeOf(saved);
  const bool wasAccepted =
      loading_.saved.format < 2 ? !takers.types.empty() : saved.isAccepted != 0;
  if (wasAccepted && !takers.accept(type)) {
    if (takers.types.empty()) return std::nullopt;
    type = takers.types[0];
  }
  type.enumeration = takers.enumerationOf(type);
  const Holder holder{type, enums_.find(saved.enumeration, type.enumeration)};
  if (!values_.fit(storageOf(saved), value, holder)) return std::nullopt;
  return type;
}

TypeInfo MessageLoader::typeOf(const SavedWorld::Argument& saved) const {
  TypeInfo type{static_cast<TypeInfo::Base>(saved.base),
                static_cast<std::uint8_t>(saved.dimensions),
                static_cast<std::uint32_t>(saved.constLevels), nullptr};
  if (type.base == TypeInfo::kObject) {
    const Class* known = loading_.classNamed(saved.objectClass);
    type.objectClass = known ? known : loading_.engine.program.object;
  }
  if (saved.enumeration != 0)
    type.enumeration = loading_.names[loading_.saved.enums[saved.enumeration - 1].name];
  return type;
}

Site MessageLoader::siteOf(const SavedWorld::CallSite& call) const {
  const auto file = files_.find(call.file);
  if (file == files_.end()) return loading_.engine.program.entrySite;
  return {file->second, static_cast<std::uint32_t>(call.line)};
}

}  // namespace krkal
