package org.krkal.compiler.internal.names;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableSetMultimap;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.advice.ForeignTypes;

/** Advice for the types and values that other languages have built in. */
final class ForeignNames {
  private static final ImmutableSetMultimap<String, String> VALUES =
      ImmutableSetMultimap.<String, String>builder()
          .putAll("null", "nullptr", "NULL", "Null", "nil", "None")
          .putAll("true", "True", "TRUE")
          .putAll("false", "False", "FALSE")
          .putAll("this", "self")
          .putAll("\"\"", "string.Empty", "String.Empty")
          .putAll("2147483647", "int.MaxValue", "Integer.MAX_VALUE", "INT_MAX")
          .putAll("@Math.Pi", "Math.PI", "M_PI", "Mathf.PI")
          .build()
          .inverse();

  private static final Pattern PLAIN_VALUE =
      Pattern.compile(
          "\\s+\\w+\\s*=\\s*(?:(?<int>-?\\d+|true|false);|(?<double>-?\\d*\\.\\d+f?);|(?<string>\")|new"
              + " (?<class>[$@]?\\w+)\\()");

  private ForeignNames() {}

  /** For a word where a class or an enum is expected. */
  static Optional<Diagnostic> ofType(Diagnostic report) {
    Span span = report.span();
    String word = span.text();
    if (word.equals("using") || word.equals("import") || word.equals("package")) {
      Span line =
          new Span(
              span.file(),
              span.start(),
              Math.max(span.end(), span.file().text().indexOf(';', span.end()) + 1));
      return Optional.of(
          report.withFix(
              "remove the line; files are included in `#head`, and every name is visible"
                  + " everywhere",
              line,
              ""));
    }
    if (ForeignTypes.isPlaceholder(word) || word.equals("const")) {
      return Optional.of(ofPlaceholder(report));
    }
    if (word.equals("Random")) {
      return Optional.of(
          report.withHelp("`@Math.Random(n)` gives a number from 0 to `n`, both included"));
    }
    if (word.equals("List") || word.equals("ArrayList")) {
      return Optional.of(
          report.withHelp("use an array, such as `object[]`; it grows with `AddLast`"));
    }
    String truth =
        Ascii.toLowerCase(word).startsWith("bool") ? "; `true` is 1 and `false` is 0" : "";
    return ForeignTypes.ofWord(word)
        .map(type -> report.withFix("write `" + type + "`" + truth, span, type));
  }

  /** Outside a body no value has a type yet, but a literal or `new` shows its own. */
  private static Diagnostic ofPlaceholder(Diagnostic report) {
    Span span = report.span();
    String advice = "a variable's type is always written out";
    Matcher value =
        PLAIN_VALUE.matcher(span.file().text()).region(span.end(), span.file().text().length());
    if (!value.lookingAt()) {
      return report.withHelp(advice);
    }
    String type =
        Stream.of("int", "double", "string")
            .filter(word -> value.group(word) != null)
            .findFirst()
            .orElseGet(() -> value.group("class"));
    return report.withFix(advice + "; write `" + type + "`", span, type);
  }

  static Optional<Diagnostic> ofValue(Diagnostic report) {
    Span span = report.span();
    String word = span.text();
    if (word.startsWith("base.") || word.startsWith("super.")) {
      String item = word.substring(word.indexOf('.') + 1);
      return Optional.of(
          report.withFix("an object has its ancestors' items; write `" + item + "`", span, item));
    }
    if (word.equals("base") || word.equals("super")) {
      return Optional.of(
          report.withFix("an object has its ancestors' items; write `this`", span, "this"));
    }
    return VALUES.get(word).stream()
        .findFirst()
        .map(value -> report.withFix("write `" + value + "`", span, value));
  }
}
