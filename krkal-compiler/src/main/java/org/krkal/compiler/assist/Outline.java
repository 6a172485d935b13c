package org.krkal.compiler.assist;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.Optional;
import java.util.stream.Stream;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.DeclarationSyntax;
import org.krkal.lexer.internal.tree.DeclarationsSyntax;
import org.krkal.lexer.internal.tree.Declarator;
import org.krkal.lexer.internal.tree.MemberSyntax;

/** The declarations of a file as a tree. */
final class Outline {
  private Outline() {}

  /** A block for each declaration that has a name. */
  static Stream<Block> of(DeclarationsSyntax file) {
    return file.declarations().stream().flatMap(declaration -> of(declaration).stream());
  }

  private static Optional<Block> of(DeclarationSyntax syntax) {
    return syntax.accept(new DeclarationBlock());
  }

  private static Block of(MemberSyntax syntax) {
    return syntax.accept(new MemberBlock());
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

  private static final class DeclarationBlock
      implements DeclarationSyntax.Visitor<Optional<Block>> {
    @Override
    public Optional<Block> visitPlainName(DeclarationSyntax.PlainName node) {
      return Optional.of(leaf(node.declarator()));
    }

    @Override
    public Optional<Block> visitTypedName(DeclarationSyntax.TypedName node) {
      return Optional.of(leaf(node.declarator()));
    }

    @Override
    public Optional<Block> visitNameEnum(DeclarationSyntax.NameEnum node) {
      return Optional.of(leaf(node.declarator()));
    }

    @Override
    public Optional<Block> visitDependency(DeclarationSyntax.Dependency node) {
      return Optional.empty();
    }

    @Override
    public Optional<Block> visitClassBlock(DeclarationSyntax.ClassBlock node) {
      return Optional.of(around(node.declarator(), node.members().stream().map(Outline::of)));
    }

    @Override
    public Optional<Block> visitIntEnum(DeclarationSyntax.IntEnum node) {
      return Optional.of(around(node.declarator(), node.members().stream().map(Outline::leaf)));
    }

    @Override
    public Optional<Block> visitDataObject(DeclarationSyntax.DataObject node) {
      return Optional.of(through(node.declarator(), node.body()));
    }
  }

  private static final class MemberBlock implements MemberSyntax.Visitor<Block> {
    @Override
    public Block visitVariable(MemberSyntax.Variable node) {
      return leaf(node.declarator());
    }

    @Override
    public Block visitControl(MemberSyntax.Control node) {
      return leaf(node.declarator());
    }

    @Override
    public Block visitMethod(MemberSyntax.Method node) {
      return through(node.declarator(), node.body());
    }

    @Override
    public Block visitGroup(MemberSyntax.Group node) {
      return around(node.declarator(), node.members().stream().map(Outline::of));
    }
  }
}
