package org.krkal.compiler.assist;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.krkal.lexer.internal.parse.Lexeme;
import org.krkal.lexer.internal.tree.NameSyntax;

/** The class, method and locals around a cursor, found by following its tokens' braces. */
final class EnclosingScopes {
  private static final String[] TYPE_KEYWORDS = {
    "int", "char", "double", "name", "object", "string"
  };

  private final Cursor cursor;
  private final List<Variable> variables = new ArrayList<>();
  private Optional<NameSyntax> className = Optional.empty();
  private int braces;
  private int parentheses;
  private int itemStart;

  /** How many braces are open inside the body that the scan is in; 0 outside bodies. */
  private int bodyBraces;

  /** The type of the declaration that a comma would continue. */
  private Optional<String> listType = Optional.empty();

  /**
   * A local or parameter.
   *
   * @param isInHead whether it ends with the statement or method whose parentheses declare it
   */
  private record Variable(String identifier, String type, int braces, boolean isInHead) {}

  EnclosingScopes(Cursor cursor) {
    this.cursor = cursor;
    for (int index = 0; index <= cursor.last(); index++) {
      follow(index);
    }
  }

  Optional<NameSyntax> className() {
    return className;
  }

  boolean isInBody() {
    return bodyBraces > 0;
  }

  /** Whether the item that holds the cursor is written with this keyword. */
  boolean itemHas(String keyword) {
    return IntStream.rangeClosed(itemStart, cursor.last())
        .takeWhile(index -> !cursor.is(index, "("))
        .anyMatch(index -> cursor.is(index, keyword));
  }

  /** The written type of each local in scope. */
  ImmutableMap<String, String> locals() {
    ImmutableMap.Builder<String, String> locals = ImmutableMap.builder();
    variables.forEach(variable -> locals.put(variable.identifier(), variable.type()));
    return locals.buildKeepingLast();
  }

  private void follow(int index) {
    switch (cursor.tokens().get(index).text()) {
      case "{" -> open(index);
      case "}" -> close(index);
      case "(" -> parentheses++;
      case ")" -> parentheses = Math.max(0, parentheses - 1);
      case ";" -> endStatement(index);
      case "class" -> {
        // No body holds this word, so one that is still open lacks its closing brace.
        braces = bodyBraces = parentheses = 0;
        itemStart = index;
        variables.clear();
      }
      default -> declare(index);
    }
  }

  private void open(int index) {
    braces++;
    if (isInBody() || cursor.is(index - 1, "=")) {
      bodyBraces += isInBody() ? 1 : 0;
      return;
    }
    boolean isDataObject = cursor.is(itemStart, "new");
    if (braces == 1 && (isDataObject || cursor.is(itemStart, "class"))) {
      int name = itemStart + (isDataObject && cursor.is(itemStart + 2, "name") ? 3 : 1);
      className =
          cursor.isName(name) ? Optional.of(cursor.tokens().get(name).name()) : Optional.empty();
    }
    boolean isMethod = IntStream.range(itemStart, index).anyMatch(token -> cursor.is(token, ")"));
    if (isDataObject || isMethod) {
      bodyBraces = 1;
      parentheses = 0;
    } else if (!itemHas("depend")) {
      itemStart = index + 1;
    }
  }

  private void close(int index) {
    braces = Math.max(0, braces - 1);
    bodyBraces = Math.max(0, bodyBraces - 1);
    variables.removeIf(variable -> variable.braces() > braces);
    if (braces == 0) {
      className = Optional.empty();
    }
    if (!cursor.is(index + 1, ",", ";") && !itemHas("depend")) {
      endStatement(index);
    }
  }

  private void endStatement(int index) {
    listType = Optional.empty();
    if (parentheses == 0) {
      variables.removeIf(variable -> variable.isInHead() && variable.braces() >= braces);
    }
    if (!isInBody()) {
      itemStart = index + 1;
      parentheses = 0;
    }
  }

  private void declare(int index) {
    if (!cursor.isName(index)
        || !(isInBody() || parentheses > 0)
        || !cursor.is(index + 1, "=", ";", ",", "in", ")", "[")) {
      return;
    }
    Optional<String> type =
        cursor.is(index - 1, ",") && parentheses == 0 ? listType : typeBefore(index);
    if (type.isPresent()) {
      listType = type;
      String identifier = cursor.tokens().get(index).name().last();
      variables.add(new Variable(identifier, type.get(), braces, parentheses > 0));
    }
  }

  private Optional<String> typeBefore(int name) {
    int base = name - 1;
    while (cursor.is(base, "]") && cursor.is(base - 1, "[")) {
      base -= 2;
    }
    if (!cursor.isName(base) && !cursor.is(base, TYPE_KEYWORDS)) {
      return Optional.empty();
    }
    return Optional.of(
        cursor.tokens().subList(base, name).stream().map(Lexeme::text).collect(joining()));
  }
}
