// The natives of @Text that search and cut.
#include <algorithm>

#include "krkal/calls.h"
#include "krkal/joining.h"
#include "krkal/sorting.h"
#include "krkal/text/text.h"
#include "krkal/text/words.h"

namespace krkal::natives {
namespace {

const Array* textAt(const Array* texts, Int index) {
  return static_cast<const Array* const*>(texts->data)[index];
}

}  // namespace

Int isTextAt(NativeCall, const Array* text, const Array* part, Int start) {
  if (start < 0 || start > countOf(text) - countOf(part)) return 0;
  const std::u16string_view wanted = viewOf(part);
  return haveSameUnits(viewOf(text).data() + start, wanted.data(), wanted.size());
}

Int findText(NativeCall, const Array* text, const Array* part, Int from) {
  return indexOfText(text, part, from);
}

Array* sliceText(NativeCall call, const Array* text, Int start, Int stop) {
  start = std::clamp(start, 0, countOf(text));
  stop = std::clamp(stop, start, countOf(text));
  return newTextFrom(call.world, viewOf(text).data() + start,
                     static_cast<std::size_t>(stop - start));
}

Array* splitText(NativeCall call, const Array* text, const Array* separator) {
  Array* pieces = newArray(call.world, Storage::kArray);
  for (Int start = 0;;) {
    const Int found = countOf(separator) > 0 ? indexOfText(text, separator, start) : -1;
    Array* piece = sliceText(call, text, start, found < 0 ? countOf(text) : found);
    addLast<Array*>(call.world, pieces, piece, call.site);
    if (found < 0) return pieces;
    start = found + countOf(separator);
  }
}

Array* joinTexts(NativeCall call, const Array* pieces, const Array* separator) {
  Word length = 0;
  for (Int i = 0; i < countOf(pieces); i++)
    length += Word{viewOf(textAt(pieces, i)).size()} + (i > 0 ? viewOf(separator).size() : 0);
  if (length > INT32_MAX) failOutOfMemory(call.world, call.site);
  Array* joined = newArray(call.world, Storage::kChar);
  makeRoomAtEnd(call.world, joined, static_cast<std::size_t>(length), call.site);
  for (Int i = 0; i < countOf(pieces); i++)
    appendText(call.world, joined, {i > 0 ? separator : nullptr, textAt(pieces, i)}, call.site);
  return joined;
}

}  // namespace krkal::natives
