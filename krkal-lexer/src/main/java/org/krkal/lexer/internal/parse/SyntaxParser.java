package org.krkal.lexer.internal.parse;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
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
    return bounded(
        () -> parseHeader(file), () -> parseHeader(new SourceFile(file.path(), "")).value());
  }

  /** What is too deep to parse is reported, and {@code nothing} stands in for it. */
  private static <T> Outcome<T> bounded(Supplier<Outcome<T>> parse, Supplier<T> nothing) {
    try {
      return parse.get();
    } catch (BoundedParser.TooDeep excess) {
      return new Outcome<>(nothing.get(), ImmutableList.of(excess.report));
    }
  }

  private static Outcome<HeaderSyntax> parseHeader(SourceFile file) {
    ParseContext context = new ParseContext(file);
    KrkalParser parser =
        context.parser(new KrkalLexer(new TextStream(file, 0, file.text().length())));
    HeaderContext tree = parser.header();
    Outcome<HeaderSyntax> header =
        context.log().finish(new HeaderBuilder(context).build(tree, parser.getCurrentToken()));
    return header.hasErrors()
        ? olderLanguage(file)
            .map(error -> new Outcome<>(header.value(), ImmutableList.of(error)))
            .orElse(header)
        : header;
  }

  /** One message serves a file of Krkal C 2.0 better than one for each of its lines. */
  private static Optional<Diagnostic> olderLanguage(SourceFile file) {
    return Pattern.compile("(?m)^[ \\t]*(#endhead)\\b")
        .matcher(file.text())
        .results()
        .findFirst()
        .map(
            marker ->
                Diagnostic.of(
                        Code.SYNTAX,
                        new Span(file, marker.start(1), marker.end(1)),
                        "this file is written in Krkal C 2.0, and krkalc compiles Krkal C 3.0")
                    .withHelp("`krkalc migrate FILE -o DIR` translates it to a 3.0 project"));
  }

  /** Parses what follows {@code header}, passing over the bodies of methods and data objects. */
  public static Outcome<DeclarationsSyntax> declarations(SourceFile file, HeaderSyntax header) {
    return declarations(file, header, BrokenItem.Adviser.NONE);
  }

  /** The same, with {@code adviser} asked about each mistake. */
  public static Outcome<DeclarationsSyntax> declarations(
      SourceFile file, HeaderSyntax header, BrokenItem.Adviser adviser) {
    return bounded(
        () -> parseDeclarations(file, header, adviser),
        () -> new DeclarationsSyntax(ImmutableList.of(), identifiersIn(file)));
  }

  private static ImmutableSet<String> identifiersIn(SourceFile file) {
    return ImmutableSet.copyOf(Splitter.onPattern("\\W+").split(file.text()));
  }

  private static Outcome<DeclarationsSyntax> parseDeclarations(
      SourceFile file, HeaderSyntax header, BrokenItem.Adviser adviser) {
    ParseContext context = new ParseContext(file, adviser);
    DeclarationsContext tree =
        context.parser(new BodySkippingLexer(context, header.end())).declarations();
    return context.log().finish(new DeclarationBuilder(context).build(tree));
  }

  /** Parses a body that {@link #declarations} passed over. */
  public static Outcome<StmtSyntax> body(Span body) {
    return body(body, BrokenItem.Adviser.NONE);
  }

  /** The same, with {@code adviser} asked about each mistake. */
  public static Outcome<StmtSyntax> body(Span body, BrokenItem.Adviser adviser) {
    return bounded(
        () -> parseBody(body, adviser), () -> new StmtSyntax.Block(ImmutableList.of(), body));
  }

  private static Outcome<StmtSyntax> parseBody(Span body, BrokenItem.Adviser adviser) {
    ParseContext context = new ParseContext(body.file(), adviser);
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
