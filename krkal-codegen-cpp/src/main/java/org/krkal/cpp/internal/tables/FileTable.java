package org.krkal.cpp.internal.tables;

import static org.krkal.cpp.internal.text.CppFormat.cpp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Symbol;
import org.krkal.cpp.internal.layout.ProgramPlan;
import org.krkal.cpp.internal.text.CodeWriter;
import org.krkal.cpp.internal.text.CppLiterals;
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

  /** An emitter into {@code fragment}, in which it at once defines the file's names. */
  public FileTable(FragmentBuilder fragment, SourceFile file) {
    this.fragment = fragment;
    this.file = file;
    this.symbols = fragment.read(plan -> plan.symbolsIn(file));
    this.members = fragment.read(plan -> plan.membersIn(file));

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
    BodyRows bodies = new BodyRows(fragment);
    List<String> owners = new ArrayList<>();
    for (List<Member> block : blocksOf(members)) {
      int variablesBefore = variables.size();
      int bodiesBefore = bodies.rows().size();
      for (Member member : block) {
        if (member instanceof Member.Variable variable && !variable.isStatic()) {
          variables.add(variable(variable));
        } else if (member instanceof Member.Method method
            && (!method.symbol().isDirect() || fragment.read(plan -> plan.isEmitted(method)))) {
          bodies.add(method);
        }
      }
      owners.add(
          cpp(
              "{$L, $L, $L}",
              fragment.name(block.get(0).owner()),
              variables.size() - variablesBefore,
              bodies.rows().size() - bodiesBefore));
    }
    NameRows names = new NameRows(fragment, symbols);
    CodeWriter out = fragment.code();
    out.separate().verbatim("// What the file declares.\n");
    List<String> lists =
        List.of(
            rows("NameRow", "names", names.rows()),
            groups("NameRef", "parents", names.parents()),
            rows("OwnerRow", "owners", owners),
            rows("VariableRow", "variables", variables),
            rows("BodyRow", "bodies", bodies.rows()),
            groups("Parameter", "parameters", bodies.parameters()));
    out.write(
        "const FileTable $L = {$L, $S, $S, $L};",
        declare(fragment, file),
        fragment.fileKey(file),
        file.toString(),
        names.usualVersion(),
        lists);
  }

  /** The runs of members that have one owner. */
  private static List<List<Member>> blocksOf(List<Member> members) {
    List<List<Member>> blocks = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= members.size(); end++) {
      if (end == members.size() || !members.get(end).owner().equals(members.get(start).owner())) {
        blocks.add(members.subList(start, end));
        start = end;
      }
    }
    return blocks;
  }

  private String groups(String type, String prefix, List<List<String>> groups) {
    return Row.writeGroups(fragment.code(), type, fragment.identifier(prefix, file), groups);
  }

  private String rows(String type, String prefix, List<String> rows) {
    return Row.writeAll(fragment.code(), type, fragment.identifier(prefix, file), rows);
  }

  private String variable(Member.Variable variable) {
    int flags =
        fragment.read(
            plan -> VariableFacts.flags(plan.types(), variable.symbol(), List.of(variable)));
    Optional<Routine.Initializer> initializer = fragment.read(plan -> plan.initializerOf(variable));
    Optional<Constant> value = initializer.flatMap(ProgramPlan::plainValue);
    boolean hasCode = initializer.isPresent() && value.isEmpty();
    Row row =
        new Row(fragment.name(variable.name()))
            .optional(String.valueOf(initializer.isPresent()), "false")
            .optional(value.map(VariableFacts::wordOf).orElse("0"), "0")
            .optional(
                value.orElse(null) instanceof Constant.Text text
                    ? CppLiterals.utf16(text.value())
                    : NULL,
                NULL)
            .optional(hasCode ? fragment.procedure(variable.origin()) : NULL, NULL)
            .optional(String.valueOf(flags), "0");
    return row.text();
  }
}
