// Text that is built or read without making an array for each part of it.
#ifndef KRKAL_JOINING_H_
#define KRKAL_JOINING_H_

#include "krkal/arrays.h"

// Unrolled, a loop over pieces leaves only the code for each piece's kind.
#if defined(__GNUC__) && !defined(__clang__) && !defined(KRKAL_HOLDS_OPERATORS)
#define KRKAL_UNROLL_PIECES _Pragma("GCC unroll 8")
#else
#define KRKAL_UNROLL_PIECES
#endif

namespace krkal {

// A literal as an array outside the heap, for code that neither changes it nor keeps it.
struct LiteralView {
  Array array;
  KRKAL_INLINE operator Array*() { return &array; }
};

KRKAL_OPERATOR LiteralView view(const Char* units, std::size_t count) {
  LiteralView literal{};
  literal.array.data = const_cast<Char*>(units);
  literal.array.count = count;
  literal.array.room = static_cast<std::uint32_t>(count);
  literal.array.storage = Storage::kChar;
  return literal;
}

template <std::size_t kCount>
KRKAL_INLINE LiteralView view(const Char (&literal)[kCount]) {
  return view(literal, kCount - 1);
}

KRKAL_INLINE std::uint32_t magnitudeOf(Int number) {
  const auto bits = static_cast<std::uint32_t>(number);
  return number < 0 ? 0 - bits : bits;
}

// How many characters ToString gives for the number.
KRKAL_SHARED inline std::size_t decimalLength(Int number) {
  std::size_t length = number < 0;
  std::uint32_t rest = magnitudeOf(number);
  for (; rest >= 10000; rest /= 10000) length += 4;
  return length + (rest < 100 ? 1 + (rest >= 10) : 3 + (rest >= 1000));
}

void writeDecimal(Char* target, std::size_t length, Int number) noexcept;

// One operand of `+`: a string, a literal, one character, or an int that stands for its ToString.
struct Piece {
  enum Kind : std::uint8_t { kArray, kLiteral, kCharacter, kNumber };

  KRKAL_GENERIC_OPERATOR Piece(const Array* text)
      : source(text), length(text ? text->count : 0), kind(kArray) {}
  template <std::size_t kCount>
  KRKAL_INLINE Piece(const Char (&literal)[kCount])
      : source(literal), length(kCount - 1), kind(kLiteral) {}
  KRKAL_GENERIC_OPERATOR Piece(Char character) : length(1), value(character), kind(kCharacter) {}
  KRKAL_GENERIC_OPERATOR Piece(Int number)
      : length(decimalLength(number)), value(number), kind(kNumber) {}

  const void* source = nullptr;
  std::size_t length;
  Int value = 0;
  Kind kind;
};

KRKAL_INLINE std::size_t lengthOfPieces(const Piece* pieces, std::size_t count) {
  std::size_t length = 0;
  KRKAL_UNROLL_PIECES
  for (std::size_t i = 0; i < count; i++) length += pieces[i].length;
  return length;
}

// An array's characters are looked for only now: it may be the target, and so have moved.
KRKAL_INLINE void writePiece(Char* target, const Piece& piece) {
  if (piece.kind == Piece::kNumber) {
    writeDecimal(target, piece.length, piece.value);
  } else if (piece.kind == Piece::kCharacter) {
    *target = static_cast<Char>(piece.value);
  } else if (piece.length > 0) {
    const bool isArray = piece.kind == Piece::kArray;
    const void* units = isArray ? static_cast<const Array*>(piece.source)->data : piece.source;
    std::memcpy(target, units, piece.length * sizeof(Char));
  }
}

KRKAL_INLINE void writePieces(Char* target, const Piece* pieces, std::size_t count) {
  KRKAL_UNROLL_PIECES
  for (std::size_t i = 0; i < count; i++) {
    writePiece(target, pieces[i]);
    target += pieces[i].length;
  }
}

KRKAL_OPERATOR Array* joinPieces(World& w, const Piece* pieces, std::size_t count) {
  Array* joined = newText(w, lengthOfPieces(pieces, count));
  writePieces(static_cast<Char*>(joined->data), pieces, count);
  return joined;
}

KRKAL_OPERATOR Array* appendPieces(World& w, Array* text, const Piece* pieces, std::size_t count,
                                   Site site) {
  const std::size_t more = lengthOfPieces(pieces, count);
  if (KRKAL_UNLIKELY(text->room - text->count < more || text->locks))
    makeRoomAtEnd(w, text, more, site);
  Char* const end = static_cast<Char*>(text->data) + text->count;
  text->count += more;
  writePieces(end, pieces, count);
  return text;
}

// A chain of `+` on strings.
template <std::size_t kCount>
KRKAL_INLINE Array* joinText(World& w, const Piece (&pieces)[kCount]) {
  return joinPieces(w, pieces, kCount);
}

// `+=` of such a chain. `text` is never null.
template <std::size_t kCount>
KRKAL_INLINE Array* appendText(World& w, Array* text, const Piece (&pieces)[kCount], Site site) {
  return appendPieces(w, text, pieces, kCount, site);
}

}  // namespace krkal

#endif  // KRKAL_JOINING_H_
