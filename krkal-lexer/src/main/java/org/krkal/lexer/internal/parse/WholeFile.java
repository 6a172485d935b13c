package org.krkal.lexer.internal.parse;

import com.google.common.collect.ImmutableList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Token;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Outcome;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.grammar.KrkalLexer;
import org.krkal.lexer.internal.grammar.KrkalParser;
import org.krkal.lexer.internal.tree.DeclarationSyntax;
import org.krkal.lexer.internal.tree.HeaderSyntax;
import org.krkal.lexer.internal.tree.MemberSyntax;
import org.krkal.lexer.token.Modifier;

/**
 * The grammar's own tree of a file, bodies included, for a tool that needs every token.
 *
 * @param tokens the last is the end of the file, and an extern body is a single one
 */
public record WholeFile(KrkalParser.FileContext tree, ImmutableList<Token> tokens) {
  /** The tree, or else the syntax errors as the compiler reports them. */
  public static Outcome<Optional<WholeFile>> parse(SourceFile file) {
    DiagnosticLog log = new DiagnosticLog();
    HeaderSyntax header = log.take(SyntaxParser.header(file));
    if (log.hasErrors()) {
      return log.finish(Optional.empty());
    }
    Map<Integer, Span> externBodies = new HashMap<>();
    for (DeclarationSyntax declaration :
        log.take(SyntaxParser.declarations(file, header)).declarations()) {
      if (declaration instanceof DeclarationSyntax.ClassBlock block) {
        checkBodies(block.members(), externBodies, log);
      } else if (declaration instanceof DeclarationSyntax.DataObject object) {
        log.take(SyntaxParser.body(object.body()));
      }
    }
    return log.finish(
        log.hasErrors() ? Optional.empty() : Optional.of(parseValid(file, externBodies)));
  }

  private static void checkBodies(
      List<MemberSyntax> members, Map<Integer, Span> externBodies, DiagnosticLog log) {
    for (MemberSyntax member : members) {
      if (member instanceof MemberSyntax.Group group) {
        checkBodies(group.members(), externBodies, log);
      } else if (member instanceof MemberSyntax.Method method) {
        if (method.type().has(Modifier.EXTERN)) {
          externBodies.put(method.body().start(), method.body());
        } else {
          log.take(SyntaxParser.body(method.body()));
        }
      }
    }
  }

  private static WholeFile parseValid(SourceFile file, Map<Integer, Span> externBodies) {
    CommonTokenStream tokens =
        new CommonTokenStream(
            new KrkalLexer(new TextStream(file, 0, file.text().length())) {
              @Override
              public Token nextToken() {
                CommonToken token = (CommonToken) super.nextToken();
                Span body = externBodies.get(token.getStartIndex());
                if (body != null) {
                  token.setType(SKIPPED_BODY);
                  token.setStopIndex(body.end() - 1);
                  _input.seek(body.end());
                }
                return token;
              }
            });
    KrkalParser parser = new KrkalParser(tokens);
    parser.removeErrorListeners();
    parser.setErrorHandler(new BailErrorStrategy());
    parser.setInterpreter(new BlockFirstPrediction(parser));
    KrkalParser.FileContext tree = parser.file();
    return new WholeFile(tree, ImmutableList.copyOf(tokens.getTokens()));
  }
}
