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
    for (Member member : block.members()) {
      if (member instanceof Member.Struct struct) {
        out.closeOrDrop(head);
        out.blankLine();
        out.moveTo(struct.span());
        write(struct);
        out.blankLine();
        out.open(head);
      } else {
        out.moveTo(member.span());
        write(member, owner, variables);
      }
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

  private void write(Member member, Symbol.Name owner, VariableWriter variables) {
    TagWriter tags = new TagWriter(translation, Optional.of(owner));
    if (member instanceof Member.Attributes attributes) {
      variables.write(attributes.declarators(), List.of());
    } else if (member instanceof Member.Function function) {
      remaining(function.name(), function)
          .ifPresent(method -> new MethodWriter(translation, out, (Symbol.Method) method).write());
    } else if (member instanceof Member.Scripted scripted) {
      remaining(scripted.name(), scripted)
          .ifPresent(
              item ->
                  out.line(
                      "control " + spelling.within(owner, item) + tags.ofScripted(scripted) + ";"));
    } else if (member instanceof Member.Group group) {
      Optional<Symbol> item =
          Optional.of(program.symbolOf(group.name())).filter(program.members()::has);
      item.ifPresent(
          name ->
              out.open(
                  group.kind()
                      + " group "
                      + spelling.within(owner, name)
                      + tags.ofGroup(group.tags())));
      writeAll(group.members(), group.tags(), variables);
      out.commentsWithin(group.span());
      item.ifPresent(name -> out.close());
    }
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
}
