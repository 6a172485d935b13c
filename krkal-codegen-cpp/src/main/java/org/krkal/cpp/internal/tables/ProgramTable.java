package org.krkal.cpp.internal.tables;

import static java.util.Objects.requireNonNull;
import static org.krkal.cpp.internal.text.CppFormat.cpp;

import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.DataObject;
import org.krkal.compiler.model.KnownNames;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.Type;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.cpp.internal.text.CodeWriter;
import org.krkal.cpp.internal.text.CppLiterals;
import org.krkal.cpp.internal.text.CppTypes;
import org.krkal.cpp.internal.text.RuntimeConstant;
import org.krkal.cpp.internal.unit.CppValues;
import org.krkal.cpp.internal.unit.FragmentBuilder;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Span;

/** Writes {@code kProgram}, from which the runtime finds everything else. */
public final class ProgramTable {
  private final FragmentBuilder fragment;
  private final TypeInformation types;

  /** An emitter into {@code fragment}. */
  public ProgramTable(FragmentBuilder fragment) {
    this.fragment = fragment;
    this.types = fragment.plan().types();
  }

  /** Writes the table. */
  public void emit() {
    KsidName entryPoint = types.generatesData() ? KnownNames.CREATE_DATA : KnownNames.MAIN;
    Span entry =
        fragment.plan().dispatcher().staticAnswer(entryPoint).bodies().stream()
            .map(body -> body.origin().span())
            .findFirst()
            .orElse(Span.startOf(types.project().file()));
    LayoutTables layout = new LayoutTables(fragment);
    List<String> fields =
        List.of(
            CppLiterals.utf8(types.project().title()),
            Row.writeAll(fragment.code(), "const FileTable*", "program_files", files()),
            Row.writeAll(fragment.code(), "NameRun", "program_nameOrder", nameOrder()),
            layout.layout(),
            layout.statics(),
            fragment.list("enums", "Enumeration", enumerations()),
            fragment.list(
                "dataObjects",
                "DataObject",
                types.dataObjects().stream().map(this::dataObject).toList()),
            fragment.list(
                "attributes",
                "ProjectAttribute",
                types.attributes().ofProject().entrySet().stream().map(this::attribute).toList()),
            String.valueOf(types.generatesData()),
            fragment.name(entryPoint),
            fragment.site(entry),
            fragment.name(KnownNames.CONSTRUCTOR),
            fragment.name(KnownNames.COPY_CONSTRUCTOR),
            fragment.name(KnownNames.DESTRUCTOR),
            fragment.name(KnownNames.AFTER_DEATH),
            fragment.name(KnownNames.WORLD_LOADED),
            fragment.name(KnownNames.LOAD_CONSTRUCTOR),
            fragment.name(KnownNames.GAME_LOADED),
            fragment.name(KnownNames.OBJECT),
            fragment.name(KnownNames.EVERYTHING),
            String.valueOf(fragment.keepsCallStack()));
    CodeWriter out = fragment.code();
    RuntimeConstant.assertAll(out);
    out.write("const ProgramTable kProgram = {");
    fields.forEach(field -> out.write("$L,", field));
    out.write("};");
  }

  private List<String> files() {
    return types.units().stream()
        .map(SourceUnit::file)
        .sorted(Comparator.comparingInt(this::orderOfFirstItem))
        .map(file -> "&" + FileTable.declare(fragment, file))
        .toList();
  }

  private int orderOfFirstItem(SourceFile file) {
    List<Member> members = fragment.plan().membersIn(file);
    return members.isEmpty() ? -1 : members.get(0).origin().order();
  }

  private List<String> nameOrder() {
    List<String> runs = new ArrayList<>();
    List<SourceFile> files =
        types.symbols().values().stream().map(symbol -> symbol.span().file()).toList();
    int start = 0;
    for (int end = 1; end <= files.size(); end++) {
      if (end == files.size() || !files.get(end).equals(files.get(start))) {
        runs.add(cpp("{&$L, $L}", FileTable.declare(fragment, files.get(start)), end - start));
        start = end;
      }
    }
    return runs;
  }

  private List<String> enumerations() {
    return Streams.stream(Iterables.filter(types.symbols().values(), Symbol.Enumeration.class))
        .filter(symbol -> symbol.type().isInteger())
        .map(this::enumeration)
        .toList();
  }

  private String enumeration(Symbol.Enumeration symbol) {
    List<String> members =
        types.enumMembers().get(symbol.name()).stream().map(this::enumMember).toList();
    return cpp(
        "{$L, $L, $L}",
        fragment.name(symbol.name()),
        fragment.list("members", "EnumMember", members),
        symbol.flavour() == Symbol.Flavour.FLAGS);
  }

  private String enumMember(KsidName member) {
    Constant.Int number = (Constant.Int) requireNonNull(types.constants().get(member));
    return cpp("{$L, $L}", fragment.name(member), CppLiterals.integer(number.value()));
  }

  private String dataObject(DataObject object) {
    List<String> blocks =
        object.blocks().stream().map(block -> fragment.procedure(block.origin())).toList();
    return cpp(
        "{$L, $L, $L, $L}",
        fragment.name(object.name()),
        fragment.name(object.className()),
        fragment.list("blocks", "Procedure", blocks),
        fragment.site(object.blocks().get(0).origin().span()));
  }

  private String attribute(Map.Entry<KsidName, Constant> attribute) {
    Type type = ((Symbol.Variable) types.symbol(attribute.getKey())).type();
    return cpp(
        "{$L, $L, $L}",
        fragment.name(attribute.getKey()),
        CppTypes.storage(type),
        new CppValues(fragment).maker(attribute.getValue(), type));
  }
}
