package org.krkal.cpp.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.model.Combiner;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Symbol;
import org.krkal.cpp.internal.text.CodeWriter;
import org.krkal.cpp.internal.text.CppLiterals;
import org.krkal.cpp.internal.unit.CppValues;
import org.krkal.cpp.internal.unit.FragmentBuilder;
import org.krkal.filesystem.SourceFile;

/**
 * Writes the table of the names, variables and bodies that one source file declares. What classes
 * inherit is left to the runtime's start-up.
 */
public final class FileTable {
  private static final String NULL = "nullptr";

  private final FragmentBuilder fragment;
  private final SourceFile file;
  private final List<Symbol> symbols;
  private final List<Member> members;
  private final Optional<String> usualVersion;
  private final CppValues values;

  /** An emitter into {@code fragment}, in which it at once defines the file's names. */
  public FileTable(FragmentBuilder fragment, SourceFile file) {
    this.fragment = fragment;
    this.file = file;
    this.symbols = fragment.read(plan -> plan.symbolsIn(file));
    this.members = fragment.read(plan -> plan.membersIn(file));
    this.usualVersion =
        symbols.stream().flatMap(symbol -> versionOf(symbol.name()).stream()).findFirst();
    this.values = new CppValues(fragment);
    symbols.forEach(symbol -> fragment.defineName(symbol.name()));
  }

  /** Declares the table of {@code file} in {@code fragment}, and gives its identifier. */
  static String declare(FragmentBuilder fragment, SourceFile file) {
    String identifier = fragment.identifier("table", file);
    fragment.declare("extern const FileTable $L;", identifier);
    return identifier;
  }

  /** Writes the table. */
  public void emit() {
    List<String> variables = new ArrayList<>();
    List<String> bodies = new ArrayList<>();
    List<String> directBodies = new ArrayList<>();
    BodyRows bodyRows = new BodyRows(fragment);
    for (Member member : members) {
      if (member instanceof Member.Variable variable && !variable.isStatic()) {
        variables.add(variable(variable));
      } else if (member instanceof Member.Method method && !method.symbol().isDirect()) {
        bodies.add(bodyRows.of(method));
      } else if (member instanceof Member.Method method
          && fragment.read(plan -> plan.isEmitted(method))) {
        directBodies.add(bodyRows.of(method));
      }
    }
    CodeWriter out = fragment.code();
    out.separate().verbatim("// What the file declares.\n");
    List<String> lists =
        List.of(
            rows("NameRow", "names", symbols.stream().map(this::name).toList()),
            rows("VariableRow", "variables", variables),
            rows("Body", "bodies", bodies),
            rows("Body", "directBodies", directBodies));
    out.write(
        "const FileTable $L = {$L, $S, $S, $L};",
        declare(fragment, file),
        fragment.fileKey(file),
        file.toString(),
        usualVersion.orElse(""),
        lists);
  }

  private String rows(String type, String prefix, List<String> rows) {
    return Row.writeAll(fragment.code(), type, fragment.identifier(prefix, file), rows);
  }

  private String name(Symbol symbol) {
    KsidName name = symbol.name();
    List<String> parents =
        fragment.read(plan -> plan.types().graph().parents(name)).stream()
            .map(fragment::name)
            .toList();
    int kind = fragment.read(plan -> plan.program().dialect().numberOfKind(symbol));
    Combiner combiner = symbol instanceof Symbol.Method method ? method.combiner() : Combiner.NONE;
    return new Row(fragment.name(name), CppLiterals.utf8(name.shortText()), String.valueOf(kind))
        .optional(symbol.accept(new TypeAtRunTime()), NULL)
        .optional(fragment.list("parents", "NameRef", parents), "{}")
        .optional(CppValues.combiner(combiner), CppValues.combiner(Combiner.NONE))
        .optional(hasUsualSpelling(name) ? NULL : CppLiterals.utf8(name.flatText()), NULL)
        .text();
  }

  private boolean hasUsualSpelling(KsidName name) {
    return name.isRoot()
        ? !name.isSystem()
        : usualVersion.isPresent()
            && versionOf(name).equals(usualVersion)
            && hasUsualSpelling(name.prefix());
  }

  private static Optional<String> versionOf(KsidName name) {
    return name.version().map(Object::toString);
  }

  private String variable(Member.Variable variable) {
    int flags =
        fragment.read(
            plan -> VariableFacts.flags(plan.types(), variable.symbol(), List.of(variable)));
    Row row =
        new Row(fragment.name(variable.owner()), fragment.name(variable.name()))
            .optional(String.valueOf(flags), "0");
    Optional<Routine.Initializer> initializer = fragment.read(plan -> plan.initializerOf(variable));
    if (initializer.isPresent()) {
      Optional<String> word = VariableFacts.plainWord(initializer.get());
      row.optional("true", "false")
          .optional(word.orElse("0"), "0")
          .optional(word.isPresent() ? NULL : fragment.procedure(variable.origin()), NULL);
    }
    return row.text();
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
