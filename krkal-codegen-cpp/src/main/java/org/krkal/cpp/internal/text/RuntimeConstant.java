package org.krkal.cpp.internal.text;

import org.krkal.compiler.model.NameKind;
import org.krkal.compiler.model.Type;

/**
 * The numbers that both the generator and the runtime know. Every program asserts each of them, so
 * that changing one side alone fails to compile.
 */
public enum RuntimeConstant {
  FIRST_VARIABLE_OFFSET("kFirstVariableOffset", 12),
  CELL_ALIGNMENT("kCellAlignment", 8),
  NOT_A_SET("kNotASet", -1),
  EVERYTHING_SET("kEverythingSet", 0),
  SETS_PER_WORD("kSetsPerWord", Long.SIZE),
  DONT_SAVE_TO_GAME("kDontSaveToGame", 2),
  CONSTANT_FLAG("kConstantFlag", 128),
  SAFE_METHOD_KIND("kSafeMethodKind", NameKind.SAFE_METHOD.number()),
  DIRECT_METHOD_KIND("kDirectMethodKind", NameKind.DIRECT_METHOD.number()),
  STATIC_DIRECT_METHOD_KIND("kStaticDirectMethodKind", NameKind.STATIC_DIRECT_METHOD.number()),
  STATIC_SAFE_METHOD_KIND("kStaticSafeMethodKind", NameKind.STATIC_SAFE_METHOD.number()),
  FIRST_KIND_WITHOUT_TYPE("kFirstKindWithoutType", NameKind.VOID.number()),
  CLASS_KIND("kClassKind", NameKind.CLASS.number()),
  UNITS_PER_LITERAL("kUnitsPerLiteral", 4000),
  MOST_DIMENSIONS("kMostDimensions", Type.ArrayType.MOST_DIMENSIONS);

  private final String spelling;
  private final int value;

  RuntimeConstant(String spelling, int value) {
    this.spelling = spelling;
    this.value = value;
  }

  /** The number. */
  public int value() {
    return value;
  }

  /** Writes a {@code static_assert} for each constant, and for each way of holding a value. */
  public static void assertAll(CodeWriter out) {
    out.write("// What krkalc has assumed about the runtime.");
    for (RuntimeConstant constant : values()) {
      out.write("static_assert($L == $L);", constant.spelling, constant.value);
    }
    CppTypes.assertStorage(out);
  }
}
