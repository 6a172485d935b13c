package org.krkal.compiler.internal.spelling;

import com.google.common.base.Ascii;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the word that a misspelt one was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** The candidate nearest to {@code word}, if one is near enough to be a slip. */
  public static Optional<String> nearest(String word, Stream<String> candidates) {
    return nearest(word, candidates, mostEdits(word));
  }

  /** How many edits away from {@code word} a slip can be. */
  public static int mostEdits(String word) {
    return word.length() / 3;
  }

  /** The candidate nearest to {@code word}, if one is at most {@code tolerated} edits away. */
  public static Optional<String> nearest(String word, Stream<String> candidates, int tolerated) {
    return candidates
        .filter(
            candidate ->
                !candidate.equals(word)
                    && Math.abs(candidate.length() - word.length()) <= tolerated)
        .filter(candidate -> missingLetters(word, candidate) <= tolerated)
        .filter(candidate -> distance(word, candidate) <= tolerated)
        .min(Comparator.comparingInt(candidate -> distance(word, candidate)));
  }

  /** A quick lower bound of the distance: each letter that the candidate lacks takes an edit. */
  private static int missingLetters(String word, String candidate) {
    int missing = 0;
    for (int i = 0; i < word.length(); i++) {
      char letter = word.charAt(i);
      if (candidate.indexOf(Ascii.toLowerCase(letter)) < 0
          && candidate.indexOf(Ascii.toUpperCase(letter)) < 0) {
        missing++;
      }
    }
    return missing;
  }

  /** Insertions, deletions, replacements and swaps of neighbours; letter case is free. */
  private static int distance(String first, String second) {
    String a = Ascii.toLowerCase(first);
    String b = Ascii.toLowerCase(second);
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        cost[i][j] = i == 0 || j == 0 ? i + j : cheapestStep(a, b, i, j, cost);
      }
    }
    return cost[a.length()][b.length()];
  }

  private static int cheapestStep(String a, String b, int i, int j, int[][] cost) {
    int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
    int cheapest = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
    boolean swapped =
        i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1);
    return swapped ? Math.min(cheapest, cost[i - 2][j - 2] + 1) : cheapest;
  }
}
