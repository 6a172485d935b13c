#include "krkal/saves/save_loading.h"

#include <algorithm>

namespace krkal {
namespace {

std::string_view withoutVersion(std::string_view part) {
  if (part.size() <= kVersionForm.size() + 1) return part;
  const std::size_t end = part.size() - kVersionForm.size() - 1;
  return part[end] == '_' && isVersion(part.substr(end + 1)) ? part.substr(0, end) : part;
}

}  // namespace

std::string writtenFormOf(std::string_view spelling) {
  constexpr std::string_view kUserPrefix = "_KSId_", kSystemPrefix = "_KSID_", kDot = "__M_";
  const std::string_view prefix = spelling.substr(0, kUserPrefix.size());
  if (prefix != kUserPrefix && prefix != kSystemPrefix) return std::string(spelling);
  std::string written = prefix == kUserPrefix ? "$" : "@";
  for (std::size_t start = prefix.size();;) {
    const std::size_t end = std::min(spelling.find(kDot, start), spelling.size());
    written += withoutVersion(spelling.substr(start, end - start));
    if (end == spelling.size()) return written;
    written += '.';
    start = end + kDot.size();
  }
}

void Loading::findNames() {
  names.assign(1, nullptr);
  for (const std::string& spelling : saved.names) names.push_back(engine.names.find(spelling));
}

NameRef Loading::useName(Word number) {
  if (number != 0 && names[number] == nullptr)
    lose("the name " + quoted(number) + " no longer exists, so a use of it is dropped");
  return names[number];
}

const Class* Loading::classNamed(Word number) const {
  const NameRef found = names[number];
  return found && found->kind == kClassKind ? static_cast<const Class*>(found) : nullptr;
}

const std::string& Loading::quoted(Word name) {
  std::string& text = quotedNames_[name];
  if (!text.empty()) return text;
  if (name == 0) return text = "null";
  const std::string written = writtenFormOf(saved.names[name - 1]);
  const bool hasMoved = names[name] == nullptr && hasNamesake(written);
  return text = "`" + written + (hasMoved ? "` (of another version)" : "`");
}

bool Loading::hasNamesake(const std::string& written) {
  if (writtenNames_.empty()) {
    for (NameRef name : engine.program.names) writtenNames_.insert(writtenFormOf(name->spelling));
  }
  return writtenNames_.count(written) > 0;
}

void Loading::reportLosses(const std::string& path) const {
  for (const auto& [what, count] : losses) {
    const std::string message = what + (count > 1 ? " (" + std::to_string(count) + " times)" : "");
    engine.listener.report({false, path.c_str(), 0, "lost-on-load", message.c_str(), ""});
  }
}

}  // namespace krkal
