package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which projects get {@code @Test} and {@code [Test]}, and where the mark may stand. */
class TestNamesTest {
  private static final String HEAD =
      """
      #head {
        version 1000_0000_0000_0001;
        include "System.Basic_C034_CA74_46A3_FAEE.kc" FF4C_9AC4_7717_92B5;
      }
      """;

  @TempDir Path folder;

  private Path project(String declarations) throws IOException {
    return Sources.write(folder.resolve("Game.kcp"), HEAD + declarations);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class Test { Test[] all = {new Test()}; } // [Test] and @Test.Check",
        "class @Test { static direct int Check(name n) { return @Test.Check(null); } }",
        "enum @Test { Check } class A { int x = @Test.Check; }",
        "void @Test(); class A { void @Test(int @Test.count) {} }",
        "string @Attribute.Test; class A [Test = \"own\"] { int x [Test = \"too\"]; }"
      })
  void aProjectWithNamesOfItsOwnGetsNothing(String declarations) throws IOException {
    Path project = project(declarations);
    Commands.krkalc("check", project).succeeded();
    assertThat(Commands.krkalc("types", project).succeeded().out()).doesNotContain("System.Test");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class Test { static void Test() [Test] { @Test.Check(new Test()); } }",
        "void name @Test; class A { static void F() [Comment = \"x\", Test] {} }",
        "int @Attribute.Test; class A [Test] { void F() { @Test.Fail(); } }"
      })
  void eachNameIsSuppliedByItself(String declarations) throws IOException {
    Path project = project(declarations);
    Commands.krkalc("check", project).succeeded();
    assertThat(Commands.krkalc("types", project).succeeded().out()).contains("System.Test");
  }

  @Test
  void aConfiguredAttributeKeepsItsMeaningAndAnotherConfigurationTheMark() throws IOException {
    String config = "{\"version\": 1, \"attributes\": [{\"name\": \"%s\", \"type\": \"string\"}]}";
    Path own = Sources.write(folder.resolve("own.json"), config.replace("%s", "Test"));
    Commands.krkalc("check", project("class A [Test = \"x\"] {}"), "--config", own).succeeded();
    Path other = Sources.write(folder.resolve("other.json"), config.replace("%s", "Sound"));
    Commands.krkalc("check", project("class A { static void F() [Test] {} }"), "--config", other)
        .succeeded();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "class A { void F() [Test] {} }|cannot mark a method that is not static",
        "class A { static void F(int n) [Test] {} }|cannot mark a method with parameters",
        "class A [Test] {}|cannot mark a class",
        "class A { static int x [Test]; }|cannot mark a static variable",
        "static void F() [Test];|cannot mark a method's name without its body",
        "#attributes [Test]|cannot mark the project",
        "class A { static void F() [test] {} }|did you mean `Test`?"
      })
  void aMisplacedMarkIsExplained(String declarations, String message) throws IOException {
    Result result = Commands.krkalc("check", project(declarations));
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains(message);
  }
}
