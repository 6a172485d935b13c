package org.krkal.compiler.internal.assist;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.Optional;
import java.util.stream.Stream;
import org.krkal.compiler.assist.Block;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.DeclarationSyntax;
import org.krkal.lexer.internal.tree.DeclarationsSyntax;
import org.krkal.lexer.internal.tree.Declarator;
import org.krkal.lexer.internal.tree.MemberSyntax;

/** The declarations of a file as a tree. */
public final class Outline {
  private Outline() {}

  /** A block for each declaration that has a name. */
  public static Stream<Block> of(DeclarationsSyntax file) {
    return file.declarations().stream().flatMap(declaration -> of(declaration).stream());
  }

  private static Optional<Block> of(DeclarationSyntax syntax) {
    if (syntax instanceof DeclarationSyntax.ClassBlock block) {
      return Optional.of(around(block.declarator(), block.members().stream().map(Outline::of)));
    }
    if (syntax instanceof DeclarationSyntax.IntEnum values) {
      return Optional.of(around(values.declarator(), values.members().stream().map(Outline::leaf)));
    }
    if (syntax instanceof DeclarationSyntax.DataObject object) {
      return Optional.of(through(object.declarator(), object.body()));
    }
    if (syntax instanceof DeclarationSyntax.PlainName plain) {
      return Optional.of(leaf(plain.declarator()));
    }
    if (syntax instanceof DeclarationSyntax.TypedName typed) {
      return Optional.of(leaf(typed.declarator()));
    }
    return syntax instanceof DeclarationSyntax.NameEnum names
        ? Optional.of(leaf(names.declarator()))
        : Optional.empty();
  }

  private static Block of(MemberSyntax syntax) {
    if (syntax instanceof MemberSyntax.Group group) {
      return around(group.declarator(), group.members().stream().map(Outline::of));
    }
    return syntax instanceof MemberSyntax.Method method
        ? through(method.declarator(), method.body())
        : leaf(syntax.declarator());
  }

  private static Block leaf(Declarator declarator) {
    return through(declarator, declarator.name().span());
  }

  private static Block through(Declarator declarator, Span last) {
    Span name = declarator.name().span();
    return new Block(name, name.through(last), ImmutableList.of());
  }

  private static Block around(Declarator declarator, Stream<Block> inner) {
    ImmutableList<Block> items = inner.collect(toImmutableList());
    Span name = declarator.name().span();
    return new Block(
        name, items.isEmpty() ? name : name.through(items.reverse().get(0).extent()), items);
  }
}
