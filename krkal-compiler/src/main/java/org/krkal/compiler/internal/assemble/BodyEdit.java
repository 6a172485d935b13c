package org.krkal.compiler.internal.assemble;

import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.krkal.compiler.internal.include.ParsedFile;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.DeclarationSyntax;
import org.krkal.lexer.internal.tree.MemberSyntax;

/** Two versions of a file that differ only inside the bodies of methods. */
final class BodyEdit {
  private final SourceFile before;
  private final SourceFile after;
  private final List<Span> oldBodies;
  private final List<Span> newBodies;

  private BodyEdit(
      SourceFile before, SourceFile after, List<Span> oldBodies, List<Span> newBodies) {
    this.before = before;
    this.after = after;
    this.oldBodies = oldBodies;
    this.newBodies = newBodies;
  }

  /** The edit, unless something outside the bodies has changed too. */
  static Optional<BodyEdit> between(ParsedFile before, ParsedFile after) {
    List<Span> oldBodies = bodiesOf(before);
    List<Span> newBodies = bodiesOf(after);
    SourceFile file = after.unit().file();
    boolean isSameOtherwise =
        outside(oldBodies, before.unit().file()).equals(outside(newBodies, file));
    return isSameOtherwise
        ? Optional.of(new BodyEdit(before.unit().file(), file, oldBodies, newBodies))
        : Optional.empty();
  }

  SourceFile before() {
    return before;
  }

  boolean wasInBody(Span old) {
    return oldBodies.stream()
        .anyMatch(body -> body.start() <= old.start() && old.start() < body.end());
  }

  SourceFile after() {
    return after;
  }

  /** Where a whole body, or something outside all bodies, of the old version is in the new one. */
  Span move(Span old) {
    return new Span(after, move(old.start()), move(old.end()));
  }

  private int move(int offset) {
    int shift = 0;
    for (int i = 0; i < oldBodies.size() && oldBodies.get(i).end() <= offset; i++) {
      shift = newBodies.get(i).end() - oldBodies.get(i).end();
    }
    return offset + shift;
  }

  private static List<String> outside(List<Span> bodies, SourceFile file) {
    List<String> pieces = new ArrayList<>();
    int position = 0;
    for (Span body : bodies) {
      pieces.add(file.text().substring(position, body.start()));
      position = body.end();
    }
    pieces.add(file.text().substring(position));
    return pieces;
  }

  private static List<Span> bodiesOf(ParsedFile file) {
    return Streams.stream(
            Iterables.filter(file.content().declarations(), DeclarationSyntax.ClassBlock.class))
        .flatMap(block -> block.members().stream())
        .flatMap(BodyEdit::bodiesOf)
        .toList();
  }

  private static Stream<Span> bodiesOf(MemberSyntax member) {
    return member.accept(
        new MemberSyntax.Visitor<Stream<Span>>() {
          @Override
          public Stream<Span> visitMethod(MemberSyntax.Method method) {
            return Stream.of(method.body());
          }

          @Override
          public Stream<Span> visitGroup(MemberSyntax.Group group) {
            return group.members().stream().flatMap(BodyEdit::bodiesOf);
          }

          @Override
          public Stream<Span> visitVariable(MemberSyntax.Variable variable) {
            return Stream.empty();
          }

          @Override
          public Stream<Span> visitControl(MemberSyntax.Control control) {
            return Stream.empty();
          }
        });
  }
}
