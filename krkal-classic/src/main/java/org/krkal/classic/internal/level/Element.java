package org.krkal.classic.internal.level;

import java.util.ArrayList;
import java.util.List;
import org.krkal.classic.internal.files.ByteReader;
import org.krkal.classic.internal.files.GameFileException;
import org.krkal.classic.internal.files.Key;

/** The five simple types of 2.0, with the numbers that levels give them and their arrays. */
enum Element {
  CHAR("char", Key.Kind.BYTES, 0, 7, 0x47AA55F1),
  DOUBLE("double", Key.Kind.DOUBLES, 1, 8, 0x47AA55F2),
  INT("int", Key.Kind.INTEGERS, 2, 9, 0x47AA55F0),
  OBJECT("objptr", Key.Kind.INTEGERS, 4, 11, 0x47AA55F4),
  NAME("name", Key.Kind.TEXTS, 5, 12, 0x47AA55F3);

  /** In a stream, these come before a name, and stand for a null array. */
  static final int NAME_MARK = 0xABCDE224;

  static final int NULL_ARRAY_MARK = 0x47AA55FF;

  final String word;
  final Key.Kind kind;
  final int type;
  final int arrayType;
  final int arrayMark;

  Element(String word, Key.Kind kind, int type, int arrayType, int arrayMark) {
    this.word = word;
    this.kind = kind;
    this.type = type;
    this.arrayType = arrayType;
    this.arrayMark = arrayMark;
  }

  /** Reads one, as a level's text spells it. */
  String read(ByteReader reader, ScriptNames names) throws GameFileException {
    return switch (this) {
      case CHAR -> Integer.toString(reader.u8());
      case DOUBLE -> finite(reader);
      case INT -> Integer.toString(reader.i32());
      case OBJECT -> Literals.reference(reader.i32());
      case NAME -> names.spell(reader.text());
    };
  }

  /** Reads a count and that many, as they follow an array's mark in a stream. */
  String readCounted(ByteReader reader, ScriptNames names) throws GameFileException {
    List<String> elements = new ArrayList<>();
    for (long left = reader.u32(); left > 0; left--) {
      elements.add(read(reader, names));
    }
    return Literals.list(elements);
  }

  /** What a variable holds before anything is stored in it. */
  String zero() {
    return this == OBJECT || this == NAME ? "null" : "0";
  }

  private static String finite(ByteReader reader) throws GameFileException {
    double number = reader.f64();
    if (!Double.isFinite(number)) {
      throw reader.damaged("a variable holds " + number + ", which is no number");
    }
    return Double.toString(number);
  }
}
