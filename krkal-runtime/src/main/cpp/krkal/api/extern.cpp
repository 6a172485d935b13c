#include "krkal/extern.h"

#include "krkal/calls.h"
#include "krkal/text/text.h"
#include "krkal/world/engine.h"

namespace krkal {
namespace {

thread_local const ExternCall* innermostCall = nullptr;

}  // namespace

// A body may keep references anywhere until it returns, so this is the last chance to collect.
ExternCall::ExternCall(World& w, Site site) : world(w), site(site), outer_(innermostCall) {
  engineOf(w).collector.collectInScriptIfDue();
  engineOf(w).collector.pause();
  innermostCall = this;
}

ExternCall::~ExternCall() {
  innermostCall = outer_;
  engineOf(world).collector.resume();
}

const ExternCall& ExternCall::current() { return *innermostCall; }

void ExternCall::finish() const {
  engineOf(world).unwindIfEnded();
  if (hasLostFrames_) deliverCallEnd(world);
}

CKerMain* kerMainOf(World& w) { return &engineOf(w).kerMain; }

void CKerMain::Hold(Object* object) const {
  engineOf(world).collector.outside.hold(Storage::kObject, box(object));
}

void CKerMain::Hold(Array* array) const {
  engineOf(world).collector.outside.hold(Storage::kArray, box(array));
}

bool CKerMain::Release(Object* object) const {
  return engineOf(world).collector.outside.release(box(object));
}

bool CKerMain::Release(Array* array) const {
  return engineOf(world).collector.outside.release(box(array));
}

void CKerServices::LogDebugInfo(int, int, int number, const char* text) {
  std::string line = text ? text : "";
  if (text == nullptr || number != 0) line += (text ? " " : "") + std::to_string(number);
  engineOf(world_).console.writeLine(line);
}

int CKerServices::Random(int n) {
  return static_cast<int>(engineOf(world_).dice.upTo(static_cast<std::uint32_t>(n)));
}

char* UnicodeToAnsi(const wchar_t* text) {
  if (text == nullptr) return nullptr;
  const std::string bytes = toUtf8(fromWide(text));
  return static_cast<char*>(
      std::memcpy(new char[bytes.size() + 1], bytes.c_str(), bytes.size() + 1));
}

}  // namespace krkal
