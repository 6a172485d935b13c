package org.krkal.cpp.internal.dispatch;

import static org.krkal.cpp.internal.text.CppFormat.cpp;

import org.krkal.compiler.model.Combiner;
import org.krkal.compiler.model.Conversion;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Type;
import org.krkal.cpp.internal.text.CodeWriter;
import org.krkal.cpp.internal.unit.CppValues;
import org.krkal.cpp.internal.unit.FragmentBuilder;

/** Writes the code that gathers one value for the caller: a result, or a {@code ret} argument. */
final class ResultAccumulator {
  private final FragmentBuilder fragment;
  private final CodeWriter out;
  private final String variable;
  private final Type type;
  private final KsidName source;
  private boolean hasValue;

  /** Gathers into {@code variable}; {@code source} is the method or parameter that reports name. */
  ResultAccumulator(FragmentBuilder fragment, String variable, Type type, KsidName source) {
    this.fragment = fragment;
    this.out = fragment.code();
    this.variable = variable;
    this.type = type;
    this.source = source;
  }

  String variable() {
    return variable;
  }

  void declare() {
    out.write("$T $L{};", type, variable);
  }

  /** Evaluates {@code value}, which one body gives, and takes it in. */
  void add(String value, Type given, Combiner combiner) {
    boolean fits = conversion(given, type).isAllowed();
    boolean isSurplus = hasValue && (combiner == Combiner.NONE || given == Type.Primitive.DOUBLE);
    if (!fits || isSurplus) {
      out.write("static_cast<void>($L);", value);
    } else {
      String converted = convert(value, given, type);
      out.write("$L = $L;", variable, hasValue ? combine(converted, combiner) : converted);
    }
    if (!fits) {
      report("reportBadResult");
    }
    if (isSurplus) {
      report("reportManyResults");
    }
    hasValue = true;
  }

  /** Deals with there having been no value, as {@code combiner} says. */
  void finish(Combiner combiner) {
    if (!hasValue && combiner == Combiner.NONE) {
      report("reportNoResult");
    } else if (!hasValue && combiner == Combiner.AND) {
      out.write("$L = $L;", variable, convert("-1", Type.Primitive.INT, type));
    }
  }

  private String combine(String value, Combiner combiner) {
    String sofar = convert(variable, type, Type.Primitive.INT);
    String next = convert(value, type, Type.Primitive.INT);
    String both =
        switch (combiner) {
          case ADD -> cpp("add($L, $L)", sofar, next);
          case OR -> cpp("$L | $L", sofar, next);
          case AND -> cpp("$L & $L", sofar, next);
          case NONE -> throw new IllegalArgumentException("a second result needs a combiner");
        };
    return convert(both, Type.Primitive.INT, type);
  }

  private Conversion conversion(Type from, Type to) {
    return Conversion.inSafeCall(from, to, fragment.plan().types().graph());
  }

  private String convert(String value, Type from, Type to) {
    return new CppValues(fragment).convert(conversion(from, to), value, to);
  }

  private void report(String function) {
    out.write("$L(w, $L, at);", function, fragment.name(source));
  }
}
