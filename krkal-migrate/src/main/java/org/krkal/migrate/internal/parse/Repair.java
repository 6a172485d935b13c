package org.krkal.migrate.internal.parse;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.krkal.lexer.diag.Diagnostic;

/**
 * A change that lets the parser go on after an error: {@code text} replaces the tokens from {@code
 * start} up to {@code end}.
 *
 * @param error what was wrong, if this is the right change
 */
record Repair(int start, int end, String text, Diagnostic error) {
  List<Token> applyTo(List<Token> code) {
    Token place = code.get(Math.min(start, code.size() - 1));
    List<Token> repaired = new ArrayList<>(code.subList(0, start));
    Tokens.of(text).forEach(token -> repaired.add(Tokens.placedAt(place, token)));
    repaired.addAll(code.subList(end, code.size()));
    return repaired;
  }
}
