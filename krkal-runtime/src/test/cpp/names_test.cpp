#include "check.h"
#include "small_program.h"

namespace krkal::test::names_test {

constexpr Int kVoidName = kFirstKindWithoutType;

TEST(aNameIsFoundByItsSpellingOrAsSourceWritesIt) {
  SmallWorld world;
  CHECK(world.w.names.find("_KSId_Apple") == &kApple);
  CHECK(world.w.names.findAsWritten("$Apple") == &kApple);
  CHECK(world.w.names.findAsWritten("@Apple") == nullptr);
  CHECK(world.w.names.findAsWritten("@Object") == &kObject);
}

TEST(aNameIsMadeOnceAndOnlyFromValidParts) {
  SmallWorld world;
  NameTable& names = world.w.names;
  const NameRef pear = names.create(kVoidName, &kFruit, "Pear", "00ab_0000_0000_0001");
  CHECK_EQUAL(std::string(pear->spelling), "_KSId_Fruit__M_Pear_00AB_0000_0000_0001");
  CHECK_EQUAL(asWritten(pear), "$Fruit.Pear");
  CHECK(names.create(kVoidName, &kFruit, "Pear", "00AB_0000_0000_0001") == pear);
  CHECK(names.create(kVoidName, &kFruit, "Pear", "") != pear);
  CHECK(names.create(kVoidName, nullptr, "2Pears", "") == nullptr);
  CHECK(names.create(kVoidName, nullptr, "Pear", "1") == nullptr);
  CHECK(names.create(kClassKind, nullptr, "Pear", "") == nullptr);
}

TEST(aMadeDependencyJoinsTheDeclaredOnesInItsOwnWorldOnly) {
  SmallWorld world, other;
  CHECK(isBelow(world.w, &kApple, &kFruit));
  CHECK(!isBelow(world.w, &kStone, &kFruit));
  world.w.names.addDependency(&kApple, &kStone);
  CHECK(isBelow(world.w, &kStone, &kFruit));
  CHECK(!isDeclaredBelow(&kStone, &kFruit));
  CHECK(!isBelow(other.w, &kStone, &kFruit));
  world.w.names.forgetWhatWasMade();
  CHECK(!isBelow(world.w, &kStone, &kFruit));
}

TEST(aDependencyThatWouldCloseACycleIsRefused) {
  SmallWorld world;
  const std::vector<std::size_t> refused = world.w.names.addDependencies(
      {{&kApple, &kStone}, {&kStone, &kFruit}, {&kStone, &kEverything}});
  CHECK((refused == std::vector<std::size_t>{1, 2}));
  CHECK(!isBelow(world.w, &kFruit, &kStone));
}

}  // namespace krkal::test::names_test
