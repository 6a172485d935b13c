package org.krkal.cpp.internal.text;

import static java.util.stream.Collectors.joining;

import java.util.StringJoiner;
import org.krkal.compiler.model.Combiner;
import org.krkal.compiler.model.DataObject;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Parameter;
import org.krkal.compiler.model.Symbol;
import org.krkal.lexer.diag.Span;

/** Declarations as Krkal C spells them, for the comments above generated functions. */
public final class KrkalText {
  private KrkalText() {}

  /** Such as {@code Fox: retadd int $Rate(int base, ret string why)}. */
  public static String of(Member.Method method) {
    Symbol.Method symbol = method.symbol();
    StringJoiner words = new StringJoiner(" ");
    if (method.isOverride()) {
      words.add("override");
    }
    if (symbol.isStatic()) {
      words.add("static");
    }
    if (symbol.isDirect()) {
      words.add("direct");
    }
    words.add(keyword(symbol.combiner(), "") + symbol.result());
    words.add(method.name().relativeTo(method.owner()));
    String parameters =
        method.parameters().stream().map(KrkalText::of).collect(joining(", ", "(", ")"));
    return inClass(method.owner(), words + parameters);
  }

  /** What a profile calls a body, such as {@code Fox.$Rate (Game.kc:12)}. */
  public static String labelOf(Member.Method method) {
    Span span = method.origin().span();
    String place =
        method.origin().unit().isBuiltIn()
            ? ""
            : " (" + span.file().name() + ":" + span.line() + ")";
    return method.owner().relativeTo(KsidName.USER_ROOT)
        + "."
        + method.name().relativeTo(method.owner())
        + place;
  }

  /** Such as {@code Fox: string label = ...}. */
  public static String of(Member.Variable variable) {
    String name = variable.name().relativeTo(variable.owner());
    return inClass(
        variable.owner(),
        (variable.isStatic() ? "static " : "") + variable.symbol().type() + " " + name + " = ...");
  }

  /** Such as {@code Level: data $First}. */
  public static String of(DataObject.Block block) {
    return inClass(block.origin().owner(), "data " + block.name());
  }

  private static String of(Parameter parameter) {
    return (parameter.isRet() ? keyword(parameter.combiner(), "ret ") : "")
        + parameter.type()
        + " "
        + parameter.identifier();
  }

  private static String keyword(Combiner combiner, String withoutOne) {
    return switch (combiner) {
      case NONE -> withoutOne;
      case ADD -> "retadd ";
      case OR -> "retor ";
      case AND -> "retand ";
    };
  }

  private static String inClass(KsidName owner, String declaration) {
    return owner.relativeTo(KsidName.USER_ROOT) + ": " + declaration;
  }
}
