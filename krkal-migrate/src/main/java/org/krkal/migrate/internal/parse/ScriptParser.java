package org.krkal.migrate.internal.parse;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Span;
import org.krkal.migrate.internal.grammar.Krkal2Lexer;
import org.krkal.migrate.internal.grammar.Krkal2Parser.ScriptContext;
import org.krkal.migrate.internal.tree.Declaration;
import org.krkal.migrate.internal.tree.Header;
import org.krkal.migrate.internal.tree.Script;

/**
 * Parses one script, in two steps: its header first, so that the scripts which it includes can
 * define their macros before the rest is read.
 */
public final class ScriptParser {

  private final SourceFile file;
  private final DiagnosticLog log;
  private final List<Token> tokens;
  private final Header header;

  /** Reads the header of {@code file}. */
  public ScriptParser(SourceFile file, DiagnosticLog log) {
    this.file = file;
    this.log = log;
    this.tokens = new ArrayList<>(Tokens.of(file.text()));
    int index = Iterables.indexOf(tokens, token -> token.getType() == Krkal2Lexer.HEADER);
    this.header =
        HeaderParser.parse(
            index < 0 ? Span.startOf(file) : Tokens.spanOf(file, tokens.remove(index)), log);
  }

  /** The header. */
  public Header header() {
    return header;
  }

  /** Parses the rest. After a syntax error the declarations are not to be relied on. */
  public Script parse(Macros macros) {
    Preprocessor.Result result = Preprocessor.run(file, tokens, macros, log);
    DiagnosticLog ofParser = new DiagnosticLog();
    DiagnosticLog ofBuilders = new DiagnosticLog();
    Optional<ScriptContext> tree =
        result.isWhole()
            ? new RepairingParser(file, ofParser).parse(result.code())
            : Optional.empty();
    ImmutableList<Declaration> declarations =
        tree.map(new DeclarationBuilder(new TreeSource(file, header.version(), ofBuilders))::build)
            .orElse(ImmutableList.of());
    report(ofParser.finish(tree).diagnostics(), ofBuilders.finish(declarations).diagnostics());
    return new Script(file, header, declarations, result.comments());
  }

  /** The builders miss a semicolon after every scrap of a broken line, so one error must do. */
  private void report(List<Diagnostic> ofParser, List<Diagnostic> ofBuilders) {
    Set<Integer> brokenLines = new HashSet<>();
    ofParser.forEach(error -> brokenLines.add(error.span().line()));
    List<Diagnostic> errors = new ArrayList<>(ofParser);
    for (Diagnostic error : ofBuilders) {
      if (error.code() != Code.SYNTAX || brokenLines.add(error.span().line())) {
        errors.add(error);
      }
    }
    errors.sort(Comparator.comparingInt(error -> error.span().start()));
    errors.forEach(log::report);
  }
}
