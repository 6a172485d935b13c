package org.krkal.compiler.internal.include;

import com.google.common.collect.ImmutableList;
import java.util.stream.Stream;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Outcome;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.parse.Lexeme;
import org.krkal.lexer.internal.tree.DeclarationSyntax;
import org.krkal.lexer.internal.tree.DeclarationsSyntax;
import org.krkal.lexer.internal.tree.MemberSyntax;

/** The header and declarations of a file, without positions, comments or bodies. */
record Summary(ImmutableList<String> tokens) {
  static Summary of(SourceFile file, Outcome<DeclarationsSyntax> parsed) {
    if (parsed.hasErrors()) {
      // Recovery goes by the layout, too.
      return new Summary(ImmutableList.of(file.text()));
    }
    ImmutableList.Builder<String> tokens = ImmutableList.builder();
    int position = 0;
    for (Span body : parsed.value().declarations().stream().flatMap(Summary::bodiesOf).toList()) {
      Lexeme.of(new Span(file, position, body.start())).forEach(token -> tokens.add(token.text()));
      tokens.add("{}");
      position = body.end();
    }
    Lexeme.of(new Span(file, position, file.text().length()))
        .forEach(token -> tokens.add(token.text()));
    return new Summary(tokens.build());
  }

  private static Stream<Span> bodiesOf(DeclarationSyntax declaration) {
    if (declaration instanceof DeclarationSyntax.ClassBlock block) {
      return block.members().stream().flatMap(Summary::bodiesOf);
    }
    return declaration instanceof DeclarationSyntax.DataObject object
        ? Stream.of(object.body())
        : Stream.empty();
  }

  private static Stream<Span> bodiesOf(MemberSyntax member) {
    if (member instanceof MemberSyntax.Group group) {
      return group.members().stream().flatMap(Summary::bodiesOf);
    }
    return member instanceof MemberSyntax.Method method ? Stream.of(method.body()) : Stream.empty();
  }
}
