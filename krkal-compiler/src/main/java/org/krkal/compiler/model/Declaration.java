package org.krkal.compiler.model;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;

/** Writes symbols and items the way a program would declare them. */
public final class Declaration {
  private Declaration() {}

  /** Such as {@code static int $Door.count} or {@code class $Door}. */
  public static String of(Symbol symbol) {
    if (symbol instanceof Symbol.Variable variable) {
      String storage = variable.isConstant() ? "constv " : word(variable.isStatic(), "static");
      return storage + variable.type() + " " + variable.name();
    }
    if (symbol instanceof Symbol.Method method) {
      return head(method) + "()";
    }
    if (symbol instanceof Symbol.Enumeration enumeration) {
      return switch (enumeration.flavour()) {
        case INTEGERS -> "enum " + symbol.name();
        case FLAGS -> "flags enum " + symbol.name();
        case NAMES -> "name enum " + symbol.name();
      };
    }
    return (symbol.kind() == NameKind.PARAM ? "param name" : symbol.description())
        + " "
        + symbol.name();
  }

  /** An item; a method with its parameters and their defaults. */
  public static String of(Member member, TypeInformation types) {
    if (!(member instanceof Member.Method method)) {
      return of(types.symbol(member.name()));
    }
    return word(method.isOverride(), "override")
        + word(method.isExtern(), "extern")
        + head(method.symbol())
        + method.parameters().stream()
            .map(parameter -> of(parameter, method, types))
            .collect(joining(", ", "(", ")"));
  }

  /** A parameter of {@code method}, named as a caller must name it. */
  public static String of(Parameter parameter, Member.Method method, TypeInformation types) {
    Constant fallback = types.defaults().get(parameter);
    return word(parameter.isRet() && parameter.combiner() == Combiner.NONE, "ret")
        + word(parameter.combiner())
        + parameter.type()
        + " "
        + parameter
            .name()
            .map(name -> name.relativeTo(method.name()))
            .orElse(parameter.identifier())
        + (fallback == null ? "" : " = " + of(fallback));
  }

  /** A value as a literal. */
  public static String of(Constant value) {
    if (value instanceof Constant.Int number) {
      return String.valueOf(number.value());
    }
    if (value instanceof Constant.Real number) {
      return String.valueOf(number.value());
    }
    if (value instanceof Constant.Name name) {
      return name.value().toString();
    }
    if (value instanceof Constant.Text text) {
      return '"'
          + text.value().replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n")
          + '"';
    }
    return value instanceof Constant.Array array
        ? array.elements().stream().map(Declaration::of).collect(joining(", ", "{", "}"))
        : "null";
  }

  private static String head(Symbol.Method method) {
    return word(method.isStatic(), "static")
        + word(method.isDirect(), "direct")
        + word(method.isConst(), "constm")
        + word(method.combiner())
        + method.result()
        + " "
        + method.name();
  }

  private static String word(Combiner combiner) {
    return word(combiner != Combiner.NONE, "ret" + Ascii.toLowerCase(combiner.name()));
  }

  private static String word(boolean isPresent, String keyword) {
    return isPresent ? keyword + " " : "";
  }
}
