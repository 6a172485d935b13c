package org.krkal.cpp;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.krkal.compiler.KrkalCompiler;
import org.krkal.compiler.ir.Program;
import org.krkal.cpp.internal.layout.BuildKind;
import org.krkal.cpp.internal.output.GeneratedSources;
import org.krkal.cpp.internal.unit.FragmentCache;
import org.krkal.filesystem.SourceFile;
import org.krkal.runtime.RuntimeSources;

/** The limits that Microsoft documents for its compiler, checked on the text that it would get. */
class MsvcLimitsTest {
  private static final int UNITS_IN_LITERAL = 8000;
  private static final int NESTED_BLOCKS = 100;
  private static final int NESTED_PARENTHESES = 256;
  private static final int CHARACTERS_IN_LINE = 16_380;

  private static final Pattern LITERAL = Pattern.compile("u?\"([^\"\\n]*)\"|u'[^']*'|//.*|#.*");
  private static final Pattern ESCAPE = Pattern.compile("\\\\(x\\p{XDigit}+|[0-7]{3})");
  private static final Pattern EXTENSION =
      Pattern.compile(
          "__attribute__|__builtin_|__int128|__restrict__|__typeof__|\\b(__)?asm(__)?\\b"
              + "|__PRETTY_FUNCTION__|\\[\\[gnu::|#pragma (GCC|clang)|\\?:|\\bgoto \\*");
  private static final Pattern GUARD =
      Pattern.compile(
          "__GNUC__|__clang__|_MSC_VER|_WIN32|__has_|__linux__|__APPLE__|__EMSCRIPTEN__");

  private static String repeat(int count, String separator, String part) {
    return IntStream.range(0, count)
        .mapToObj(i -> part.replace("#", String.valueOf(i)))
        .collect(joining(separator));
  }

  private static Named<String> body(String name, String statements) {
    return Named.of(name, "static int F(int n, int[] all) { " + statements + " return n; }");
  }

  private static Named<String> nested(int depth, String opening, String closing) {
    return body(opening, repeat(depth, "\n", opening) + " n++; " + repeat(depth, "", closing));
  }

  static Stream<Named<String>> members() {
    String line = "\"Line # of the dialogue, in which Jiří has quite a lot to say.\"";
    String chain = repeat(45, " else ", "if (n == #) n++;");
    return Stream.of(
        body("dialogue", "string[] lines = {" + repeat(600, ", ", line) + "};"),
        body("text", "string text = \"" + "ř word".repeat(20_000) + "\";"),
        Named.of("constant", "constv const1 string S = " + repeat(600, " + ", line) + ";"),
        Named.of("default", "void F(string s = \"" + "x".repeat(70_000) + "\") {}"),
        nested(150, "{ int v# = n;", "}"),
        nested(150, "if (n > #) {", "} else n--;"),
        nested(150, "for (int i# = 0; i# < n; i#++) {", "}"),
        nested(150, "do {", "} while (n < 0);"),
        nested(60, "foreach (int e# in all) {", "}"),
        nested(120, "switch (n) { case #: int v# = 1;", "}"),
        body("else if", repeat(1000, " else ", "if (n == #) n++;")),
        body("chains in chains", (chain + " else { n--; ").repeat(4) + "}".repeat(4)),
        body("conditionals", "n = " + repeat(400, "", "n == # ? 1 : ") + "0;"),
        body("logic", "n = " + "n && !(".repeat(140) + "n" + ")".repeat(140) + ";"),
        body(
            "sums", "n = " + "n + (".repeat(30) + "n" + (")" + " + n".repeat(20)).repeat(30) + ";"),
        body("empty lists", "int[] none = {}; switch (n) {} name m; switch (m) {}"));
  }

  @ParameterizedTest
  @MethodSource("members")
  void generatedCodeStaysWithinThem(String members) throws IOException {
    String text =
        "#head { version 1000_0000_0000_0001; }\nclass Empty {} class Game { " + members + " }";
    var outcome =
        new KrkalCompiler()
            .compile(Path.of("T.kcp"), List.of(), path -> new SourceFile(path, text))
            .program();
    assertWithMessage("%s", outcome.diagnostics()).that(outcome.value()).isPresent();
    Program program = outcome.value().get();
    for (BuildKind kind :
        List.of(
            BuildKind.DEFAULT,
            new BuildKind(false, true, true),
            new BuildKind(true, false, false))) {
      GeneratedSources.of(program, kind, new FragmentCache(FragmentCache.Kept.NOTHING))
          .values()
          .forEach(MsvcLimitsTest::verify);
    }
  }

  @Test
  void theRuntimeGuardsEachExtensionOfGcc() {
    RuntimeSources.all().forEach(MsvcLimitsTest::verifyExtensionsAreGuarded);
  }

  private static void verify(String file) {
    String code = LITERAL.matcher(file).replaceAll("");
    assertThat(longestLiteral(file)).isAtMost(UNITS_IN_LITERAL);
    assertThat(deepestBlock(code)).isLessThan(NESTED_BLOCKS);
    assertThat(deepestParenthesis(code)).isLessThan(NESTED_PARENTHESES);
    assertThat(file.lines().mapToInt(String::length).max().orElse(0)).isAtMost(CHARACTERS_IN_LINE);
    assertThat(CharMatcher.ascii().matchesAllOf(file)).isTrue();
    assertThat(file).doesNotContainMatch("\\[0?] = \\{}|arrayOf<[^>]*>\\(w, \\{}");
    assertThat(code).doesNotContainMatch(EXTENSION);
  }

  /** Literals that follow each other count as one. */
  private static int longestLiteral(String file) {
    int longest = 0;
    int length = 0;
    int end = 0;
    for (Matcher piece = LITERAL.matcher(file); piece.find(); end = piece.end()) {
      if (!file.substring(end, piece.start()).isBlank()) {
        length = 0;
      }
      if (piece.group(1) != null) {
        length += ESCAPE.matcher(piece.group(1)).replaceAll("x").length();
        longest = Math.max(longest, length);
      }
    }
    return longest;
  }

  /** Each {@code else if} counts as a level. */
  private static int deepestBlock(String code) {
    Deque<Integer> outerDepths = new ArrayDeque<>();
    int depth = 0;
    int deepest = 0;
    for (String line : code.lines().map(String::strip).toList()) {
      if (line.startsWith("} else if")) {
        depth++;
      } else if (line.startsWith("}") && !line.startsWith("} else") && !outerDepths.isEmpty()) {
        depth = outerDepths.pop();
      } else if (line.endsWith("{") && !line.startsWith("}")) {
        outerDepths.push(depth++);
      }
      deepest = Math.max(deepest, depth);
    }
    return deepest;
  }

  private static int deepestParenthesis(String code) {
    int depth = 0;
    int deepest = 0;
    for (int i = 0; i < code.length(); i++) {
      depth += code.charAt(i) == '(' ? 1 : code.charAt(i) == ')' ? -1 : 0;
      deepest = Math.max(deepest, depth);
    }
    return deepest;
  }

  private static void verifyExtensionsAreGuarded(String path, String text) {
    Deque<Boolean> guards = new ArrayDeque<>();
    for (String line : text.lines().map(each -> each.replaceFirst("//.*", "").strip()).toList()) {
      if (line.startsWith("#if")) {
        guards.push(GUARD.matcher(line).find());
      } else if (line.startsWith("#elif")) {
        guards.push(guards.pop() || GUARD.matcher(line).find());
      } else if (line.startsWith("#endif")) {
        guards.pop();
      } else if (!guards.contains(true)) {
        assertWithMessage("%s", path).that(line).doesNotContainMatch(EXTENSION);
      }
    }
  }
}
