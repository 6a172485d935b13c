package org.krkal.compiler.dialect;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.krkal.compiler.KrkalCompiler;
import org.krkal.compiler.Projects;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Outcome;

class DialectFileTest {
  @Test
  void anEngineAddsKindsAttributesAndSystemMethods() {
    Dialect dialect =
        read("""
        { "version": 1, "nameKinds": ["sound"], "groupKinds": ["colour"], "controlKinds": ["slider"],
          "attributes": [{ "name": "Volume", "type": "double", "location": "items", "kinds": ["control"] }],
          "systemMethods": [{ "name": "Twice", "implementation": "@Engine.Twice" }] }
        """)
            .value()
            .orElseThrow();
    String source =
        """
        sound name Bang;
        class @Engine { static direct int Twice(int n) { return 2 * n; } }
        class A { colour group G {} slider control S [Volume = 0.5]; int F() { return 4->Twice(); } }
        """;
    assertThat(Projects.compile(new KrkalCompiler(dialect), source).program().diagnostics())
        .isEmpty();
    assertThat(Projects.codes(source))
        .containsExactly("syntax", "syntax", "syntax", "unknown-attribute", "undeclared-name");
  }

  @Test
  void aConfiguredMethodWinsOverTheNewerSystemMethodsWhereItTakesTheReceiver() {
    Dialect dialect =
        read("""
        { "systemMethods": [{ "name": "Sort", "implementation": "@Engine.Own" },
                            { "name": "GetCount", "implementation": "@Engine.Own" }] }
        """)
            .value()
            .orElseThrow();
    // Only the configured method gives a name.
    String source =
        """
        class @Engine { static direct name Own(int[] values) { return null; } }
        class A {
          void F(int[] ints, double[] reals) {
            name configured = ints->Sort();
            int builtIn = ints->GetCount();
            reals->Sort();
          }
        }
        """;
    assertThat(Projects.compile(new KrkalCompiler(dialect), source).program().diagnostics())
        .isEmpty();
    assertThat(Projects.codes(source)).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|one JSON object",
        "null|one JSON object",
        "[]|one JSON object",
        "{|not valid JSON",
        "{\"version\": 2}|of version 1, not 2",
        "{\"nameKinds\": \"sound\"}|`nameKinds` holds the wrong kind of value",
        "{\"nameKinds\": [null]}|`nameKinds` holds the wrong kind of value",
        "{\"nameKinds\": [\"two words\"]}|not an identifier",
        "{\"attributes\": [{\"name\": \"A\"}]}|needs a `name` and a `type`",
        "{\"attributes\": [{\"name\": \"A\", \"type\": \"bool\"}]}|`bool` is not one of tag, int",
        "{\"systemMethods\": [{\"name\": \"A\", \"implementation\": \"B\"}]}|not a system name"
      })
  void aMistakeIsNamed(String json, String message) {
    Outcome<Optional<Dialect>> outcome = read(json);
    assertThat(outcome.value()).isEmpty();
    assertThat(outcome.diagnostics().get(0).message()).contains(message);
  }

  private static Outcome<Optional<Dialect>> read(String json) {
    return DialectFile.read(new SourceFile(Path.of("engine.json"), json));
  }
}
