package org.krkal.cpp.internal.tables;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.krkal.compiler.model.Combiner;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Symbol;
import org.krkal.cpp.internal.text.CppLiterals;
import org.krkal.cpp.internal.unit.CppValues;
import org.krkal.cpp.internal.unit.FragmentBuilder;

/** The {@code NameRow}s of one file. They leave out what the runtime's start-up can work out. */
final class NameRows {
  private static final String NULL = "{}";

  private final FragmentBuilder fragment;
  private final CppValues values;
  private final Optional<String> usualVersion;
  private final List<String> rows = new ArrayList<>();
  private final List<List<String>> parents = new ArrayList<>();
  private List<KsidName> previous = List.of();

  NameRows(FragmentBuilder fragment, List<Symbol> symbols) {
    this.fragment = fragment;
    this.values = new CppValues(fragment);
    this.usualVersion =
        symbols.stream().flatMap(symbol -> versionOf(symbol.name()).stream()).findFirst();
    symbols.forEach(this::add);
  }

  List<String> rows() {
    return rows;
  }

  /** The parents of each name that has any. */
  List<List<String>> parents() {
    return parents;
  }

  /** The version that a part has unless its row is spelt out. */
  String usualVersion() {
    return usualVersion.orElse("");
  }

  private void add(Symbol symbol) {
    KsidName name = symbol.name();
    List<KsidName> path = pathTo(name);
    List<String> above =
        fragment.readDeclared(plan -> plan.types().graph().parents(name)).stream()
            .map(fragment::name)
            .toList();
    int kind = fragment.readDeclared(plan -> plan.program().dialect().numberOfKind(symbol));
    int systemParts = (int) path.stream().takeWhile(part -> part.version().isEmpty()).count();
    boolean isUsual =
        name.isSystem() == systemParts > 0
            && path.stream()
                .skip(systemParts)
                .map(NameRows::versionOf)
                .allMatch(usualVersion::equals);
    Combiner combiner = symbol instanceof Symbol.Method method ? method.combiner() : Combiner.NONE;
    rows.add(
        new Row(fragment.name(name), CppLiterals.utf8(abbreviate(path)), String.valueOf(kind))
            .optional(symbol.accept(new TypeAtRunTime()), NULL)
            .optional(String.valueOf(above.size()), "0")
            .optional(String.valueOf(systemParts), "0")
            .optional(CppValues.combiner(combiner), CppValues.combiner(Combiner.NONE))
            .optional(isUsual ? NULL : CppLiterals.utf8(name.flatText()), NULL)
            .text());
    if (!above.isEmpty()) {
      parents.add(above);
    }
    previous = path;
  }

  /** {@code $A}, {@code $A.B} and {@code $A.B.C}, for the last of these. */
  private static List<KsidName> pathTo(KsidName name) {
    List<KsidName> upwards = new ArrayList<>();
    for (KsidName part = name; !part.isRoot(); part = part.prefix()) {
      upwards.add(part);
    }
    return Lists.reverse(upwards);
  }

  /** A dot takes the place of each first part that the name before has too. */
  private String abbreviate(List<KsidName> path) {
    int shared = 0;
    while (shared < Math.min(path.size() - 1, previous.size())
        && path.get(shared).equals(previous.get(shared))) {
      shared++;
    }
    List<String> rest = Lists.transform(path.subList(shared, path.size()), KsidName::identifier);
    return ".".repeat(shared) + String.join(".", rest);
  }

  private static Optional<String> versionOf(KsidName name) {
    return name.version().map(Object::toString);
  }

  /** Only the types of variables and of methods' results are ever asked for. */
  private final class TypeAtRunTime implements Symbol.Visitor<String> {
    @Override
    public String visitPlain(Symbol.Plain symbol) {
      return NULL;
    }

    @Override
    public String visitVariable(Symbol.Variable variable) {
      return values.typeInfoAddress(variable.type());
    }

    @Override
    public String visitMethod(Symbol.Method method) {
      return values.typeInfoAddress(method.result());
    }

    @Override
    public String visitEnumeration(Symbol.Enumeration enumeration) {
      return NULL;
    }
  }
}
