package org.krkal.migrate.internal.parse;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Token;

/** The symbols of {@code #define}. A program has one set, which each script adds to in its turn. */
public final class Macros {
  private final Map<String, ImmutableList<Token>> values = new HashMap<>();

  void define(String symbol, List<Token> value) {
    values.put(symbol, ImmutableList.copyOf(value));
  }

  void undefine(String symbol) {
    values.remove(symbol);
  }

  boolean isDefined(String symbol) {
    return values.containsKey(symbol);
  }

  /** The tokens that {@code use} stands for, each placed where it is. */
  Stream<Token> expand(Token use) {
    return expand(use, use, ImmutableSet.of());
  }

  private Stream<Token> expand(Token token, Token use, Set<String> beingExpanded) {
    String symbol = token.getText();
    ImmutableList<Token> value = values.get(symbol);
    if (value == null || beingExpanded.contains(symbol)) {
      return Stream.of(Tokens.placedAt(use, token));
    }
    Set<String> deeper = Sets.union(beingExpanded, ImmutableSet.of(symbol));
    return value.stream().flatMap(inner -> expand(inner, use, deeper));
  }
}
