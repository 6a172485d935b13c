#include <cstdio>

#include "check.h"
#include "krkal/platform/platform.h"
#include "krkal/saves/saved_world.h"
#include "small_program.h"

namespace krkal::test::saves_test {

// A save of a node that refers to itself, a made dependency and a timed message.
struct SaveFile {
  SaveFile() {
    SmallWorld world;
    Object* node = root(world.w) = world.newNode(40);
    next(node) = node;
    items(node) = arrayOf<Int>(world.w, {-1, 7});
    world.w.names.addDependency(&kFruit, &kStone);
    postTimed(world.w, 50, kSendAdd, node, nullptr, Int{2});
    world.w.runTurn();
    CHECK_EQUAL(saveWorld(world.w, path), "");
    CHECK(readFile(path, text));
  }
  ~SaveFile() { std::remove(path.c_str()); }

  const std::string path = "saves_test.save";
  std::string text;
};

std::string whyRefused(std::string_view text) {
  try {
    parseSave(text);
    return "";
  } catch (const BadSave& bad) {
    return bad.reason;
  }
}

TEST(aLoadedWorldGoesOnWhereTheSavedOneStopped) {
  const SaveFile file;
  SmallWorld world;
  CHECK_EQUAL(loadWorld(world.w, file.path), "");
  Object* node = root(world.w);
  CHECK(next(node) == node);
  CHECK_EQUAL(compareArrays(world.w, items(node), arrayOf<Int>(world.w, {-1, 7})), 0);
  CHECK(isBelow(world.w, &kStone, &kFruit));
  CHECK_EQUAL(value(node), 40);
  world.w.runTurn();
  CHECK_EQUAL(value(node), 42);
  CHECK_EQUAL(world.problems.codes, "");
}

TEST(whatIsParsedIsFormattedToTheSameText) {
  const SaveFile file;
  SavedWorld saved = parseSave(file.text);
  CHECK_EQUAL(formatSave(saved), file.text);
}

TEST(aSaveThatIsCutShortOrAlteredIsRefused) {
  const SaveFile file;
  for (std::size_t length = 0; length + 1 < file.text.size(); length += 97)
    CHECK(!whyRefused(file.text.substr(0, length)).empty());
  std::string altered = file.text;
  altered.replace(altered.find("Stone"), 1, "s");
  CHECK_EQUAL(whyRefused(altered), "it is damaged: its checksum is wrong");
}

TEST(aNumberOutOfRangeIsRefusedThoughTheChecksumIsRight) {
  const SaveFile file;
  SavedWorld saved = parseSave(file.text);
  saved.messages.at(0).receiver = saved.objects.size() + 1;
  CHECK_EQUAL(whyRefused(formatSave(saved)), "it is damaged: a number is out of range");
}

TEST(aNewerFormatIsRefusedAsSuch) {
  CHECK(whyRefused("krkal-save 999 turn").find("newer") != std::string::npos);
}

}  // namespace krkal::test::saves_test
