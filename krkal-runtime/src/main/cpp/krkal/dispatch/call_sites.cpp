#include "krkal/dispatch/call_sites.h"

#include "krkal/call_stack.h"
#include "krkal/messages.h"

namespace krkal {

const CallSite& CallSites::get(Target target, std::vector<Argument> arguments,
                               const TypeInfo& result, Site site) {
  std::vector<Word> key{static_cast<Word>(target), site.file, site.line};
  auto addType = [&](const TypeInfo& type) {
    for (Word word : {Word{type.base}, Word{type.dimensions}, Word{type.constLevels},
                      box(type.objectClass), box(type.enumeration)}) {
      key.push_back(word);
    }
  };
  addType(result);
  std::uint32_t operandCount = 1;
  for (const Argument& argument : arguments) {
    key.push_back(box(argument.name));
    key.push_back(argument.isRet);
    addType(argument.type);
    operandCount += argument.name ? 1 : 2;
  }
  Entry& entry = entries_[key];
  if (entry.call.deliver == nullptr) {
    entry.arguments = std::move(arguments);
    const List<Argument> list{entry.arguments.data(),
                              static_cast<std::uint32_t>(entry.arguments.size())};
    entry.call = {deliverOnStack, operandCount, target, nullptr, list, result, site};
  }
  return entry.call;
}

}  // namespace krkal
