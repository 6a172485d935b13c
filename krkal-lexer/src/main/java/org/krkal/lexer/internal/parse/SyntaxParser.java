package org.krkal.lexer.internal.parse;

import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Outcome;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.grammar.KrkalLexer;
import org.krkal.lexer.internal.grammar.KrkalParser;
import org.krkal.lexer.internal.grammar.KrkalParser.DeclarationsContext;
import org.krkal.lexer.internal.grammar.KrkalParser.HeaderContext;
import org.krkal.lexer.internal.tree.DeclarationsSyntax;
import org.krkal.lexer.internal.tree.ExternSyntax;
import org.krkal.lexer.internal.tree.HeaderSyntax;
import org.krkal.lexer.internal.tree.StmtSyntax;

/**
 * Parses a file in the pieces that the compiler asks for one at a time. Parsing never fails: what
 * cannot be read is reported and left out.
 */
public final class SyntaxParser {
  private SyntaxParser() {}

  /** Parses the header and reads no further. */
  public static Outcome<HeaderSyntax> header(SourceFile file) {
    ParseContext context = new ParseContext(file);
    KrkalParser parser =
        context.parser(new KrkalLexer(new TextStream(file, 0, file.text().length())));
    HeaderContext tree = parser.header();
    return context.log().finish(new HeaderBuilder(context).build(tree, parser.getCurrentToken()));
  }

  /** Parses what follows {@code header}, passing over the bodies of methods and data objects. */
  public static Outcome<DeclarationsSyntax> declarations(SourceFile file, HeaderSyntax header) {
    ParseContext context = new ParseContext(file);
    DeclarationsContext tree =
        context.parser(new BodySkippingLexer(context, header.end())).declarations();
    return context.log().finish(new DeclarationBuilder(context).build(tree));
  }

  /** Parses a body that {@link #declarations} passed over. */
  public static Outcome<StmtSyntax> body(Span body) {
    ParseContext context = new ParseContext(body.file());
    KrkalParser parser =
        context.parser(new KrkalLexer(new TextStream(body.file(), body.start(), body.end())));
    return context.log().finish(new StatementBuilder(context).block(parser.block()));
  }

  /** Finds the references to Krkal C names in the body of an extern method. */
  public static Outcome<ExternSyntax> externBody(Span body) {
    ParseContext context = new ParseContext(body.file());
    return context.log().finish(new ExternScanner(context, body).scan());
  }
}
