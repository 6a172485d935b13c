package org.krkal.cpp.internal.tables;

import java.util.List;
import java.util.Map;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.KnownNames;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.cpp.internal.text.CppLiterals;
import org.krkal.cpp.internal.text.RuntimeConstant;

/** What the tables say of any variable, static or not. */
final class VariableFacts {
  private static final KsidName VARIABLE_FLAGS = KnownNames.ATTRIBUTE.child("VarFlag", null);

  private static final int DONT_SAVE_TO_GAME = RuntimeConstant.DONT_SAVE_TO_GAME.value();
  private static final int CONSTANT_FLAG = RuntimeConstant.CONSTANT_FLAG.value();

  private VariableFacts() {}

  static int flags(TypeInformation types, Symbol.Variable variable, List<Member> definitions) {
    int flags = flagsIn(types.attributesOf(variable.name()));
    for (Member definition : definitions) {
      flags |= flagsIn(types.attributesOf(definition));
    }
    // A save needs every constant, to tell which references are to it.
    return variable.isConstant() ? (flags & ~DONT_SAVE_TO_GAME) | CONSTANT_FLAG : flags;
  }

  private static int flagsIn(Map<KsidName, Constant> attributes) {
    return attributes.get(VARIABLE_FLAGS) instanceof Constant.Int flags
        ? flags.value() & (CONSTANT_FLAG - 1)
        : 0;
  }

  /** The {@code Word} of a plain initialiser: its number, or the length of its text. */
  static String wordOf(Constant value) {
    if (value instanceof Constant.Real real) {
      return CppLiterals.word(Double.doubleToLongBits(real.value()));
    }
    int number =
        value instanceof Constant.Text text
            ? text.value().length()
            : ((Constant.Int) value).value();
    return Integer.toUnsignedString(number);
  }
}
