package org.krkal.compiler.internal.assemble;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.krkal.compiler.KrkalCompiler;
import org.krkal.compiler.Projects;
import org.krkal.compiler.internal.include.ParsedFile;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.internal.parse.SyntaxParser;
import org.krkal.lexer.internal.tree.HeaderSyntax;

/** The short cut for edits inside bodies must be invisible. */
class RecheckTest {
  private static final List<String> STATEMENTS =
      List.of(
          "",
          "\n\n// moved\n",
          "n++;",
          "nowhere = 1;",
          "int 5;",
          "Two(1);",
          "list = {};",
          "Fill(list);",
          "a->AddLast(1);",
          "$Wave();",
          "int a;",
          "}",
          "} int extra; void More() {",
          "return;");

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void givesTheDiagnosticsOfACleanCompilationAfterEveryEdit(long seed) {
    Random random = new Random(seed);
    KrkalCompiler warm = new KrkalCompiler();
    String[] holes = {"", "", ""};
    for (int edit = 0; edit < 60; edit++) {
      holes[random.nextInt(holes.length)] =
          random.nextInt(3) == 0 ? "" : STATEMENTS.get(random.nextInt(STATEMENTS.size()));
      String source =
          """
          void Wave();
          class A {
            int n; int[] list;
            void First(int[] a) { %s }
            group G { direct void Fill(int[] a) { %s } }
            direct void Two(int x, int y) {}
            int Last(int[] a) { Fill(list); %s }
            object self = new A(A.p = 1);
          }
          param name @Constructor.A.p;
          """
              .formatted((Object[]) holes);
      assertWithMessage("%s", source)
          .that(Projects.compile(warm, source).diagnostics())
          .isEqualTo(Projects.diagnostics(source));
    }
  }

  @Test
  void appliesToAnEditInABodyAndNotToOneOutside() {
    Function<String, ParsedFile> parse =
        text -> {
          SourceFile file = new SourceFile(Path.of("T.kc"), Projects.HEAD + text);
          HeaderSyntax header = SyntaxParser.header(file).value();
          return new ParsedFile(
              new SourceUnit(file, header.version(), header.version(), false, false),
              header,
              SyntaxParser.declarations(file, header).value());
        };
    ParsedFile before = parse.apply("class A { void F() { 1; } int x; }");
    assertThat(BodyEdit.between(before, parse.apply("class A { void F() { 22; { } } int x; }")))
        .isPresent();
    assertThat(BodyEdit.between(before, parse.apply("class A { void F() { 1; } int y; }")))
        .isEmpty();
  }
}
