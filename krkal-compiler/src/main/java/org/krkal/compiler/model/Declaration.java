package org.krkal.compiler.model;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;

/** Writes symbols and items the way a program would declare them. */
public final class Declaration {
  private Declaration() {}

  /** Such as {@code static int $Door.count} or {@code class $Door}. */
  public static String of(Symbol symbol) {
    return symbol.accept(new SymbolText());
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
    return value.accept(new ConstantText());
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

  private static final class SymbolText implements Symbol.Visitor<String> {
    @Override
    public String visitPlain(Symbol.Plain plain) {
      return (plain.kind() == NameKind.PARAM ? "param name" : plain.description())
          + " "
          + plain.name();
    }

    @Override
    public String visitVariable(Symbol.Variable variable) {
      String storage = variable.isConstant() ? "constv " : word(variable.isStatic(), "static");
      return storage + variable.type() + " " + variable.name();
    }

    @Override
    public String visitMethod(Symbol.Method method) {
      return head(method) + "()";
    }

    @Override
    public String visitEnumeration(Symbol.Enumeration enumeration) {
      return switch (enumeration.flavour()) {
        case INTEGERS -> "enum " + enumeration.name();
        case FLAGS -> "flags enum " + enumeration.name();
        case NAMES -> "name enum " + enumeration.name();
      };
    }
  }

  private static final class ConstantText implements Constant.Visitor<String> {
    @Override
    public String visitInt(Constant.Int number) {
      return String.valueOf(number.value());
    }

    @Override
    public String visitReal(Constant.Real number) {
      return String.valueOf(number.value());
    }

    @Override
    public String visitName(Constant.Name name) {
      return name.value().toString();
    }

    @Override
    public String visitNull(Constant.Null node) {
      return "null";
    }

    @Override
    public String visitText(Constant.Text text) {
      return '"'
          + text.value().replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n")
          + '"';
    }

    @Override
    public String visitArray(Constant.Array array) {
      return array.elements().stream().map(Declaration::of).collect(joining(", ", "{", "}"));
    }
  }
}
