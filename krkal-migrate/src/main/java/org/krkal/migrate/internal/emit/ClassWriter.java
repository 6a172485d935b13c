package org.krkal.migrate.internal.emit;

import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.krkal.migrate.internal.model.Program;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.tree.Declaration;
import org.krkal.migrate.internal.tree.EditTag;
import org.krkal.migrate.internal.tree.Member;
import org.krkal.migrate.internal.tree.NameSyntax;
import org.krkal.migrate.internal.tree.Script;

/** Writes object blocks and structs as classes. */
final class ClassWriter {
  private final Translation translation;
  private final Program program;
  private final Spelling spelling;
  private final SourceWriter out;

  ClassWriter(Translation translation, SourceWriter out) {
    this.translation = translation;
    this.program = translation.program();
    this.spelling = translation.spelling();
    this.out = out;
  }

  /** Classes do not nest, so a struct splits the block that it stands in. */
  void write(Declaration.ClassItems block) {
    Symbol.Name owner = program.classOf(block);
    String head = "class " + spelling.global(owner);
    out.open(head + new TagWriter(translation, Optional.of(owner)).ofClass(lastingTags(block)));
    VariableWriter variables = new VariableWriter(translation, out, Optional.of(owner));
    MemberWriter members = new MemberWriter(owner, head, variables);
    for (Member member : block.members()) {
      member.accept(members);
    }
    out.commentsWithin(block.span());
    variables.writeCopying();
    out.closeOrDrop(head);
  }

  /** The tags of this block that no later one sets anew, which 3.0 would call a conflict. */
  private List<EditTag> lastingTags(Declaration.ClassItems block) {
    Map<String, EditTag> last = new HashMap<>();
    for (Script script : program.sources().scripts()) {
      for (Declaration.ClassItems other :
          Iterables.filter(script.declarations(), Declaration.ClassItems.class)) {
        if (program.classOf(other).equals(program.classOf(block))) {
          tagsOf(other).forEach(tag -> last.put(tag.name(), tag));
        }
      }
    }
    return tagsOf(block).filter(last::containsValue).toList();
  }

  private static Stream<EditTag> tagsOf(Declaration.ClassItems block) {
    return Streams.stream(Iterables.filter(block.members(), Member.Tags.class))
        .flatMap(line -> line.tags().stream());
  }

  /** The member's symbol; if an unclean operation has taken it away, a comment says so. */
  private Optional<Symbol> remaining(NameSyntax name, Member member) {
    Optional<Symbol> symbol = Optional.of(program.symbolOf(name)).filter(program.members()::has);
    if (symbol.isEmpty()) {
      out.line("// " + name + " was taken out here by `remove` or `modify`.");
      out.dropCommentsWithin(member.span());
    }
    return symbol;
  }

  private void writeAll(
      List<Member.Attributes> lines, List<EditTag> ofGroup, VariableWriter variables) {
    for (Member.Attributes line : lines) {
      out.moveTo(line.span());
      variables.write(line.declarators(), ofGroup);
    }
  }

  void write(Member.Struct syntax) {
    Symbol.Struct struct = (Symbol.Struct) program.symbolOf(syntax.name());
    out.open("class " + spelling.global(struct));
    VariableWriter fields = new VariableWriter(translation, out, Optional.of(struct));
    writeAll(syntax.fields(), List.of(), fields);
    out.commentsWithin(syntax.span());
    fields.writeCopying();
    if (translation.analysis().values().isAssigned(struct)) {
      writeAssignment(struct);
    }
    out.close();
  }

  /** Assignment keeps the struct's identity, which pointers to it rely on. */
  private void writeAssignment(Symbol.Struct struct) {
    String type = spelling.global(struct);
    List<String> fields =
        program.fields().get(struct).stream().map(field -> spelling.within(struct, field)).toList();
    String other = Identifiers.unique("other", fields::contains);
    String name = spelling.within(struct, spelling.names().helperOf(struct));
    out.blankLine();
    out.open("direct " + type + " " + name + "(" + type + " " + other + ")");
    out.line(other + " = " + other + "->Clone();");
    fields.forEach(field -> out.line(field + " = " + other + "->" + field + ";"));
    out.line("return this;");
    out.close();
  }

  /** Writes the items of one open block. */
  private final class MemberWriter implements Member.Visitor<Void> {
    private final Symbol.Name owner;
    private final String head;
    private final VariableWriter variables;

    MemberWriter(Symbol.Name owner, String head, VariableWriter variables) {
      this.owner = owner;
      this.head = head;
      this.variables = variables;
    }

    @Override
    public Void visitTags(Member.Tags tags) {
      // The head of the block already has them.
      out.moveTo(tags.span());
      return null;
    }

    @Override
    public Void visitAttributes(Member.Attributes attributes) {
      writeAll(List.of(attributes), List.of(), variables);
      return null;
    }

    @Override
    public Void visitFunction(Member.Function function) {
      out.moveTo(function.span());
      remaining(function.name(), function)
          .ifPresent(method -> new MethodWriter(translation, out, (Symbol.Method) method).write());
      return null;
    }

    @Override
    public Void visitScripted(Member.Scripted scripted) {
      out.moveTo(scripted.span());
      remaining(scripted.name(), scripted)
          .map(item -> spelling.within(owner, item))
          .ifPresent(name -> out.line("control " + name + tags().ofScripted(scripted) + ";"));
      return null;
    }

    @Override
    public Void visitGroup(Member.Group group) {
      out.moveTo(group.span());
      Optional<String> item =
          Optional.of(program.symbolOf(group.name()))
              .filter(program.members()::has)
              .map(symbol -> spelling.within(owner, symbol));
      item.ifPresent(
          name -> out.open(group.kind() + " group " + name + tags().ofGroup(group.tags())));
      writeAll(group.members(), group.tags(), variables);
      out.commentsWithin(group.span());
      item.ifPresent(name -> out.close());
      return null;
    }

    @Override
    public Void visitStruct(Member.Struct struct) {
      out.closeOrDrop(head);
      out.blankLine();
      out.moveTo(struct.span());
      write(struct);
      out.blankLine();
      out.open(head);
      return null;
    }

    private TagWriter tags() {
      return new TagWriter(translation, Optional.of(owner));
    }
  }
}
