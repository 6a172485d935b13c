#include <deque>

#include "check.h"
#include "krkal/text/text.h"
#include "small_program.h"

namespace krkal::test::arrays_test {

TEST(changesAtBothEndsAndInsideAgreeWithADeque) {
  SmallWorld world;
  Array* array = newArray(world.w, Storage::kInt);
  std::deque<Int> model;
  Dice dice(1);
  for (Int step = 0; step < 20'000; step++) {
    const std::uint32_t choice = dice.upTo(model.empty() ? 2 : 4);
    if (choice <= 2) {
      const Int places[] = {0, countOf(array), static_cast<Int>(dice.upTo(countOf(array)))};
      insert(world.w, array, places[choice], step, kSomeLine);
      model.insert(model.begin() + places[choice], step);
    } else if (choice == 3) {
      CHECK_EQUAL(removeFirst<Int>(world.w, array, kSomeLine), model.front());
      model.pop_front();
    } else {
      CHECK_EQUAL(removeLast<Int>(world.w, array, kSomeLine), model.back());
      model.pop_back();
    }
  }
  CHECK_EQUAL(array->count, model.size());
  for (std::size_t i = 0; i < model.size(); i++)
    CHECK_EQUAL(uncheckedElement<Int>(array, i), model[i]);
}

TEST(growingAgainGivesZerosAndNotTheOldElements) {
  SmallWorld world;
  Array* array = arrayOf<Int>(world.w, {1, 2, 3});
  setCount(world.w, array, 1, kSomeLine);
  setCount(world.w, array, 3, kSomeLine);
  CHECK_EQUAL(compareArrays(world.w, array, arrayOf<Int>(world.w, {1, 0, 0})), 0);
}

TEST(anArrayCanBeInsertedIntoItself) {
  SmallWorld world;
  Array* array = text(world.w, u"abc");
  insertRange(world.w, array, 1, array, kSomeLine);
  CHECK_EQUAL(toUtf8(array), "aabcbc");
}

TEST(aMistakeIsReportedAndAbandonsTheBody) {
  SmallWorld world;
  Array* array = arrayOf<Int>(world.w, {1});
  CHECK_THROWS(Abandoned, element<Int>(world.w, array, -1, kSomeLine));
  const ArrayLock lock(array);
  CHECK_THROWS(Abandoned, addLast<Int>(world.w, array, 2, kSomeLine));
  CHECK_EQUAL(world.problems.codes, "index-out-of-range;array-locked;");
}

}  // namespace krkal::test::arrays_test
