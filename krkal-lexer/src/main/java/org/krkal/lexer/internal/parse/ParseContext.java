package org.krkal.lexer.internal.parse;

import com.google.common.collect.ImmutableSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.antlr.v4.runtime.BufferedTokenStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.grammar.KrkalLexer;
import org.krkal.lexer.internal.grammar.KrkalParser;
import org.krkal.lexer.internal.tree.NameSyntax;

/**
 * What the parts of one parse share: the file, the log and the identifiers that recovery skipped.
 */
final class ParseContext {
  private final SourceFile file;
  private final BrokenItem.Adviser adviser;
  private final DiagnosticLog log = new DiagnosticLog();
  private final Map<ParserRuleContext, ImmutableSet<String>> lost = new LinkedHashMap<>();

  ParseContext(SourceFile file) {
    this(file, BrokenItem.Adviser.NONE);
  }

  ParseContext(SourceFile file, BrokenItem.Adviser adviser) {
    this.file = file;
    this.adviser = adviser;
  }

  BrokenItem.Adviser adviser() {
    return adviser;
  }

  SourceFile file() {
    return file;
  }

  DiagnosticLog log() {
    return log;
  }

  /** The rules that were given up, each with the identifiers in its text. */
  Map<ParserRuleContext, ImmutableSet<String>> lost() {
    return lost;
  }

  KrkalParser parser(KrkalLexer lexer) {
    // The lexer has no hidden channel, which ANTLR's usual stream would test each token for.
    KrkalParser parser = new BoundedParser(new BufferedTokenStream(lexer), this);
    parser.removeErrorListeners();
    parser.setErrorHandler(new Recovery(this));
    parser.setInterpreter(new BlockFirstPrediction(parser));
    return parser;
  }

  Span span(Token token) {
    int start = token.getStartIndex();
    return new Span(file, start, Math.max(start, token.getStopIndex() + 1));
  }

  Span span(ParserRuleContext rule) {
    int start = rule.getStart().getStartIndex();
    int end = rule.getStop() == null ? start : rule.getStop().getStopIndex() + 1;
    return new Span(file, start, Math.max(start, end));
  }

  NameSyntax name(Token token) {
    return NameSpelling.read(span(token), log);
  }

  NameSyntax name(TerminalNode node) {
    return name(node.getSymbol());
  }
}
