package org.krkal.migrate.internal.emit;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.krkal.lexer.diag.Span;
import org.krkal.migrate.internal.model.Program;
import org.krkal.migrate.internal.model.QualifiedName;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.tree.Declaration;
import org.krkal.migrate.internal.tree.Member;
import org.krkal.migrate.internal.tree.NameSyntax;
import org.krkal.migrate.internal.tree.Script;

/** Writes the component that one script becomes, with its declarations in their order. */
final class ComponentWriter implements Declaration.Visitor<Void> {
  private final Translation translation;
  private final Program program;
  private final Spelling spelling;
  private final Script script;
  private final SourceWriter out;

  /** The index of the declaration that is being written. */
  private int position;

  ComponentWriter(Translation translation, Script script) {
    this.translation = translation;
    this.program = translation.program();
    this.spelling = translation.spelling();
    this.script = script;
    this.out = new SourceWriter(script.file(), script.comments());
  }

  OutputFile write(ProjectLayout layout) {
    writeHeader(layout);
    for (position = 0; position < script.declarations().size(); position++) {
      Declaration declaration = script.declarations().get(position);
      out.moveTo(declaration.span());
      declaration.accept(this);
    }
    return out.finish(layout.fileNameOf(script.file()));
  }

  private void writeHeader(ProjectLayout layout) {
    out.moveTo(script.header().span());
    script.header().remarks().forEach(remark -> out.line("// " + remark.strip()));
    out.open("#head");
    out.line("version " + layout.componentOf(script.file()) + ";");
    out.line("component;");
    out.line(ProjectLayout.INCLUDE_OF_LIBRARY);
    program
        .sources()
        .includes()
        .get(script.file())
        .forEach(file -> out.line(layout.includeOf(file)));
    out.close();
    Set<String> pins = pins();
    if (!pins.isEmpty()) {
      out.blankLine();
      out.open("#names");
      pins.forEach(pin -> out.line(pin + ";"));
      out.close();
    }
    out.blankLine();
  }

  /** The versions of all that this script declares, which then outlast a change of its own. */
  private Set<String> pins() {
    Set<String> pins = new TreeSet<>();
    spelling
        .names()
        .all()
        .forEach(
            (symbol, name) -> {
              if (symbol.span().file().equals(script.file()) && !name.isKnown()) {
                for (QualifiedName upTo = name; !upTo.parts().isEmpty(); upTo = upTo.prefix()) {
                  pins.add(Spelling.pinned(upTo));
                }
              }
            });
    return pins;
  }

  private boolean isGlobals(int index) {
    return index >= 0
        && index < script.declarations().size()
        && script.declarations().get(index) instanceof Declaration.Globals;
  }

  /** 3.0 has variables only in classes, so globals that stand together share a block. */
  private void writeGlobals(Declaration.Globals globals, boolean isOpen, boolean staysOpen) {

    if (!isOpen) {
      out.open("class @Static");
    }
    new VariableWriter(translation, out, Optional.empty()).write(globals.declarators(), List.of());
    if (!staysOpen) {
      out.commentsAfter(globals.span());
      out.close();
    }
  }

  @Override
  public Void visitNames(Declaration.Names names) {
    writeNames(names);
    return null;
  }

  @Override
  public Void visitDependency(Declaration.Dependency dependency) {
    writeDependency(dependency);
    return null;
  }

  @Override
  public Void visitGlobals(Declaration.Globals globals) {
    writeGlobals(globals, isGlobals(position - 1), isGlobals(position + 1));
    return null;
  }

  @Override
  public Void visitObjectBlock(Declaration.ObjectBlock block) {
    new ClassWriter(translation, out).write(block);
    return null;
  }

  @Override
  public Void visitModification(Declaration.Modification block) {
    new ClassWriter(translation, out).write(block);
    return null;
  }

  @Override
  public Void visitStruct(Member.Struct struct) {
    new ClassWriter(translation, out).write(struct);
    return null;
  }

  @Override
  public Void visitRemoval(Declaration.Removal operation) {
    noteApplied(operation);
    return null;
  }

  @Override
  public Void visitLateInherit(Declaration.LateInherit operation) {
    noteApplied(operation);
    return null;
  }

  private void noteApplied(Declaration operation) {
    out.line(
        "// Applied at its target: "
            + CharMatcher.whitespace().collapseFrom(operation.span().text(), ' '));
  }

  private void writeNames(Declaration.Names names) {
    DeclarationList list = new DeclarationList();
    int line = names.names().get(0).name().span().line();
    for (Declaration.DeclaredName declared : names.names()) {
      Span span = declared.name().span();
      if (span.line() != line) {
        list.flushTo(out);
        out.moveTo(span);
        line = span.line();
      }
      declare(translation, (Symbol.Name) program.symbolOf(declared.name()), list);
    }
    list.flushTo(out);
  }

  /** Adds the declaration of a name, as the kind that it has in 3.0. */
  static void declare(Translation translation, Symbol.Name name, DeclarationList list) {
    String written = translation.spelling().global(name);
    switch (translation.analysis().nameKinds().kindOf(name)) {
      case VOID -> list.add("void name", written);
      case OBJECT -> list.add("class name", written);
      case PARAM -> list.add("param name", written);
      case METHOD ->
          list.add(
              translation.spelling().result(translation.analysis().results().signatureOf(name)),
              written + "()");
    }
  }

  private void writeDependency(Declaration.Dependency chain) {
    StringBuilder text = new StringBuilder("depend " + set(chain.sets().get(0)));
    List<String> remaining = new ArrayList<>();
    boolean isWhole = true;
    for (int arrow = 0; arrow < chain.arrows().size(); arrow++) {
      text.append(' ')
          .append(chain.arrows().get(arrow))
          .append(' ')
          .append(set(chain.sets().get(arrow + 1)));
      for (NameSyntax parent : chain.parents(arrow)) {
        List<NameSyntax> children =
            chain.children(arrow).stream().filter(child -> isKept(parent, child)).toList();
        isWhole &= children.size() == chain.children(arrow).size();
        if (!children.isEmpty()) {
          remaining.add("depend " + set(List.of(parent)) + " << " + set(children));
        }
      }
    }
    (isWhole ? List.of(text.toString()) : remaining).forEach(line -> out.line(line + ";"));
  }

  private boolean isKept(NameSyntax parent, NameSyntax child) {
    return program
        .hierarchy()
        .hasEdge((Symbol.Name) program.symbolOf(parent), (Symbol.Name) program.symbolOf(child));
  }

  private String set(List<NameSyntax> names) {
    String items =
        names.stream().map(program::symbolOf).map(spelling::global).collect(joining(", "));
    return names.size() == 1 ? items : "{" + items + "}";
  }
}
