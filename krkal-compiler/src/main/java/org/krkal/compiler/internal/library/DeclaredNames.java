package org.krkal.compiler.internal.library;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableSet;
import java.util.List;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.internal.parse.SyntaxParser;
import org.krkal.lexer.internal.tree.DeclarationSyntax;
import org.krkal.lexer.internal.tree.Declarator;
import org.krkal.lexer.internal.tree.HeaderSyntax;
import org.krkal.lexer.internal.tree.MemberSyntax;
import org.krkal.lexer.internal.tree.NameSyntax;

/**
 * Lists the names that a file declares, each with its sign and without versions, from its text
 * alone.
 */
public final class DeclaredNames implements DeclarationSyntax.Visitor<Void> {
  private final ImmutableSet.Builder<String> names = ImmutableSet.builder();
  private final String sign;

  private DeclaredNames(String sign) {
    this.sign = sign;
  }

  /** The names that {@code file} declares. */
  public static ImmutableSet<String> in(SourceFile file) {
    HeaderSyntax header = SyntaxParser.header(file).value();
    DeclaredNames found =
        new DeclaredNames(header.flags().contains(HeaderSyntax.Flag.SYSTEM) ? "@" : "$");
    SyntaxParser.declarations(file, header)
        .value()
        .declarations()
        .forEach(declaration -> declaration.accept(found));
    return found.names.build();
  }

  /** A written name in full; {@code context} is what stands before one without a sign. */
  static String spell(String context, NameSyntax written) {
    String start =
        switch (written.root()) {
          case CONTEXT -> context;
          case USER -> "$";
          case SYSTEM -> "@";
        };
    return written.parts().stream()
        .map(NameSyntax.Part::identifier)
        .collect(joining(".", start, ""));
  }

  @Override
  public Void visitPlainName(DeclarationSyntax.PlainName node) {
    add(sign, node.declarator());
    return null;
  }

  @Override
  public Void visitTypedName(DeclarationSyntax.TypedName node) {
    add(sign, node.declarator());
    return null;
  }

  @Override
  public Void visitNameEnum(DeclarationSyntax.NameEnum node) {
    add(sign, node.declarator());
    return null;
  }

  @Override
  public Void visitDependency(DeclarationSyntax.Dependency node) {
    return null;
  }

  @Override
  public Void visitClassBlock(DeclarationSyntax.ClassBlock block) {
    addItems(add(sign, block.declarator()) + ".", block.members());
    return null;
  }

  @Override
  public Void visitIntEnum(DeclarationSyntax.IntEnum values) {
    String context = add(sign, values.declarator()) + ".";
    values.members().forEach(member -> add(context, member));
    return null;
  }

  @Override
  public Void visitDataObject(DeclarationSyntax.DataObject object) {
    if (object.kind() != null) {
      add(sign, object.declarator());
    }
    return null;
  }

  private void addItems(String context, List<MemberSyntax> items) {
    for (MemberSyntax item : items) {
      add(context, item.declarator());
      if (item instanceof MemberSyntax.Group group) {
        addItems(context, group.members());
      }
    }
  }

  private String add(String context, Declarator declarator) {
    String name = spell(context, declarator.name());
    names.add(name);
    return name;
  }
}
