package org.krkal.cpp.internal.text;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * How deeply some generated C++ nests.
 *
 * @param blocks the depth of statements, where each {@code else if} is one deeper than the last
 * @param brackets the depth of brackets of any kind within an expression
 */
public record Nesting(int blocks, int brackets) {
  /** Visual C++ takes about 100 levels of blocks, and Clang 256 of brackets. */
  private static final Nesting PORTABLE = new Nesting(64, 128);

  /** The nesting of {@code code}, which has no comments. */
  public static Nesting of(String code) {
    Deque<Integer> outerDepths = new ArrayDeque<>();
    int blocks = 0;
    int brackets = 0;
    int branches = 0;
    int mostBlocks = 0;
    int mostBrackets = 0;
    for (int i = 0; i < code.length(); i++) {
      char next = code.charAt(i);
      if (next == '"' || next == '\'') {
        // CppLiterals puts no quote of the same kind inside a literal.
        i = Math.max(i, code.indexOf(next, i + 1));
      } else if (next == '{' && brackets == 0) {
        outerDepths.push(blocks);
        blocks += branches + 1;
        branches = 0;
        mostBlocks = Math.max(mostBlocks, blocks);
      } else if (next == '}' && brackets == 0) {
        int outer = outerDepths.pop();
        branches = code.startsWith("} else", i) ? blocks - outer : 0;
        blocks = outer;
      } else if (next == '(' || next == '[' || next == '{') {
        mostBrackets = Math.max(mostBrackets, ++brackets);
      } else if (next == ')' || next == ']' || next == '}') {
        brackets--;
      }
    }
    return new Nesting(mostBlocks, mostBrackets);
  }

  /** Whether every C++ compiler takes a function body that nests like this. */
  public boolean isPortable() {
    return blocks <= PORTABLE.blocks && brackets <= PORTABLE.brackets;
  }
}
