package org.krkal.migrate.internal.parse;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.Optional;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.token.Version;
import org.krkal.migrate.internal.grammar.Krkal2Parser.PartContext;
import org.krkal.migrate.internal.grammar.Krkal2Parser.PathContext;
import org.krkal.migrate.internal.tree.Expr;
import org.krkal.migrate.internal.tree.NameSyntax;

/** The script that a parse tree comes from, and what all the tree builders make of it alike. */
record TreeSource(SourceFile file, Version version, DiagnosticLog log) {
  /** The known names that are written without their sign. */
  private static final ImmutableMap<String, String> UNSIGNED_NAMES =
      ImmutableMap.of(
          "constructor", "@Constructor",
          "uconstructor", "@Constructor",
          "Constructor", "@Constructor",
          "lconstructor", "@LoadConstructor",
          "LoadConstructor", "@LoadConstructor",
          "cconstructor", "@CopyConstructor",
          "CopyConstructor", "@CopyConstructor",
          "destructor", "@Destructor",
          "Destructor", "@Destructor");

  Span span(ParserRuleContext node) {
    return span(node.getStart()).through(span(node.getStop()));
  }

  Span span(Token token) {
    return Tokens.spanOf(file, token);
  }

  NameSyntax name(PathContext node) {
    ImmutableList<NameSyntax.Part> parts =
        node.part().stream().map(this::part).collect(toImmutableList());
    NameSyntax name = new NameSyntax(node.local != null, parts, span(node));
    return name.isBare() && UNSIGNED_NAMES.containsKey(name.last().identifier())
        ? name(node.getStart())
        : name;
  }

  NameSyntax name(Token word) {
    return NameSyntax.of(UNSIGNED_NAMES.getOrDefault(word.getText(), word.getText()), span(word));
  }

  private NameSyntax.Part part(PartContext node) {
    return new NameSyntax.Part(
        node.word().getText(), Optional.ofNullable(node.STRING_LITERAL()).map(this::version));
  }

  Version version(TerminalNode quoted) {
    Expr.TextLiteral text = text(quoted);
    return text.value().equals("this version")
        ? version
        : Literals.version(text.value(), text.span(), log).orElse(version);
  }

  Expr.TextLiteral text(TerminalNode quoted) {
    return new Expr.TextLiteral(Literals.text(quoted.getText()), span(quoted.getSymbol()));
  }

  /** Reports the missing semicolon after {@code node}. */
  void missSemicolon(ParserRuleContext node) {
    log.report(missingSemicolon(span(node.getStop())));
  }

  static Diagnostic missingSemicolon(Span last) {
    return Diagnostic.of(Code.SYNTAX, last, "expected `;` after `" + last.text() + "`");
  }
}
