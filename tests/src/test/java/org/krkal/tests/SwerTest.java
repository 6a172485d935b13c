package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Slow
class SwerTest {
  /** In an example, an indented comment or one after code is a line of its output. */
  private static final Pattern EXPECTED = Pattern.compile("(?m)  // (.*)$");

  private Tool swer;

  @BeforeAll
  void build(@TempDir Path folder) throws IOException {
    swer = Tool.build("games/swer/Swer.kcp", folder);
  }

  @Test
  void theReadmeRunsTheProgramThatItShows() throws IOException {
    assertThat(swer.runReadme().texts("swer"))
        .containsExactly(Files.readString(swer.example("primes.swer")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"language.swer", "library.swer"})
  void anExamplePrintsWhatItsCommentsSay(String name) throws IOException {
    Path source = swer.example(name);
    Path program = swer.folder().resolve(name + ".exe");
    compile(source, program).succeeded();
    String input = Files.readString(swer.example("library.in"));
    assertThat(Commands.executeWith(Map.of(), input, swer.folder(), program).succeeded().lines())
        .containsExactlyElementsIn(
            EXPECTED.matcher(Files.readString(source)).results().map(m -> m.group(1)).toList())
        .inOrder();
  }

  @Test
  void aProgramHasArgumentsAndAnExitStatus() throws IOException {
    Path program = swer.folder().resolve("status.exe");
    compile(swer.write("p(_[0]);if(_.c>1)->_.c;->;"), program).succeeded();
    assertThat(Commands.execute(swer.folder(), program, "a")).isEqualTo(new Result(0, "a\n", ""));
    assertThat(Commands.execute(swer.folder(), program, "a", "b", "c").status()).isEqualTo(3);
    Result failure = Commands.execute(swer.folder(), program);
    assertThat(failure.err()).contains("no element to index");
    assertThat(failure.status()).isEqualTo(1);
  }

  @Test
  void theCppCompilerReportsAMistakeOfTypeAtItsLineOfSwer() throws IOException {
    Path source = Files.writeString(swer.folder().resolve("a \"b\".swer"), "p(1);\n\nI n = [1];");
    assertThat(compile(source, swer.folder().resolve("wrong.exe")).err()).contains(source + ":3:");
  }

  @Test
  void withoutAFileTheCppGoesToStandardOutput() throws IOException {
    Path cpp = swer.folder().resolve("same.cpp");
    swer.run(swer.example("primes.swer"), "-o", cpp).succeeded();
    assertThat(swer.run(swer.example("primes.swer")).succeeded().out())
        .isEqualTo(Files.readString(cpp));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '´',
      textBlock =
          """
          ´p(1);\n  p(1 §2);´                  ¦ expected `,` or `)`
          p(1)§                                ¦ expected `;`
          p(§"a);                              ¦ never closed
          p(§"\\x41");                         ¦ unknown escape
          p(§'ab');                            ¦ one character
          p(§08);                              ¦ base 8
          p(§9223372036854775808);             ¦ too large
          p(§[]);                              ¦ needs an element
          p(§x);                               ¦ `x` is not declared
          if (I x = 1) p(x); p(§x);            ¦ `x` is not declared
          I a, §a;                             ¦ already declared
          $ §a;                                ¦ needs a value
          §p a;                                ¦ not a type
          V§{I I} v;                           ¦ must be 1
          V §v;                                ¦ expected `{`
          A {} A::§B b;                        ¦ no class `B`
          I f(§$ a) {}                         ¦ cannot be deduced
          I f(I a = 1, §I b) {}                ¦ default
          I f(I a) {} I §f(I b) {}             ¦ already declared
          $ §f(I n) { -> f(n); }               ¦ recursive
          I f() §{                             ¦ never closed
          p(); §I f() {}                       ¦ must come before
          §(x) => {};                          ¦ no brackets
          I j; @(1..2) §@(1..2);               ¦ would be `j`
          @(1..2) @(1..2) @(1..2) §@(1..2);    ¦ only three
          @§n(1;);                             ¦ takes a name
          @(1;) () => { §brk; };               ¦ must be in a loop
          sw (1) { :1: §cnt; p(); }            ¦ must be in a loop
          sw (1) { :el: :§el: }                ¦ only one `el`
          """)
  void aMistakeIsReportedAtItsPlaceAndNothingIsWritten(String program, String reason)
      throws IOException {
    Path cpp = swer.folder().resolve("refused.cpp");
    swer.assertRefuses(program, reason, "-o", cpp);
    assertThat(Files.exists(cpp)).isFalse();
  }

  @Test
  void nestingIsBounded() throws IOException {
    swer.assertRefuses("{".repeat(200) + "§" + "{".repeat(100_000), "too deeply nested");
  }

  private Result compile(Path source, Path program) {
    String cpp = program + ".cpp";
    swer.run(source, "-o", cpp).succeeded();
    return Commands.execute(
        swer.folder(), "c++", "-std=c++17", "-Wall", "-Wextra", "-Werror", cpp, "-o", program);
  }
}
