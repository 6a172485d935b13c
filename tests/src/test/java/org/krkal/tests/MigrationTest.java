package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Migrates programs in Krkal C 2.0, builds them and runs them. */
class MigrationTest {
  private static final Path PROGRAMS = Commands.ROOT.resolve("tests/migration");
  private static final String PAGE = "docs/migration.md";

  @TempDir Path folder;

  private Result migrate(Path script) {
    return Commands.krkalc("migrate", script, "-o", folder.resolve("new"));
  }

  private Path projectOf(Path script) {
    return folder.resolve("new").resolve(script.getFileName() + "p");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Expressions.kc",
        "Objects.kc",
        "Lifetime.kc",
        "Pointers.kc",
        "versions/Versions.kc"
      })
  void printsWhatItsCommentsExpect(String name) throws IOException {
    Path script = PROGRAMS.resolve(name);
    assertThat(migrate(script).succeeded().err()).isEmpty();
    new Expectations(List.of(script)).verify(projectOf(script), folder.resolve("out"));
  }

  @Test
  void playsAGameOfSeveralFilesInWindows1250() throws IOException {
    Path script = PROGRAMS.resolve("game/Dul.kc");
    List<String> report = migrate(script).succeeded().lines();
    assertThat(report.get(0)).isEqualTo("Migrated 4 scripts to " + projectOf(script));
    assertThat(report.get(1)).contains("not provided");
    assertThat(report).containsAtLeast("  @AddLight", "  @IsKeyDown", "  @WriteObjCoords");
    assertThat(report).doesNotContain("  @LogDebugInfo");

    Commands.krkalc("fmt", "--check", projectOf(script).getParent()).succeeded();
    Path game = Commands.build(projectOf(script), folder.resolve("out"));
    assertThat(Commands.execute(folder, game, "--fast"))
        .isEqualTo(new Result(0, Files.readString(PROGRAMS.resolve("game/expected.txt")), ""));
  }

  @Test
  void replacesFilesOnlyWhenForced() throws IOException {
    Path script = Sources.write(folder.resolve("Old.kc"), "voidname a;");
    Path project = Sources.write(projectOf(script), "mine");

    Result refused = migrate(script);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains(project + ": it exists already; --force replaces it");
    assertThat(Files.readString(project)).isEqualTo("mine");

    Result forced = Commands.krkalc("migrate", script, "-o", project.getParent(), "--force");
    assertThat(forced.succeeded().lines()).contains("It uses no service of the 2.0 engine.");
    assertThat(Files.readString(project)).contains("#head {");
  }

  @Test
  void namesAScriptThatCannotBeRead() {
    Path script = folder.resolve("Lost.kc");
    assertThat(migrate(script))
        .isEqualTo(new Result(2, "", "krkalc: cannot read " + script + ": no such file\n"));
    assertThat(migrate(folder).err()).contains("is a folder");
  }

  static List<Manual.Section> examples() throws IOException {
    return Manual.sections(PAGE).stream()
        .filter(section -> !section.texts("krkal2").isEmpty())
        .toList();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("examples")
  void doesWhatTheManualShows(Manual.Section example) throws IOException {
    Path script = Sources.write(folder.resolve("Old.kc"), example.texts("krkal2").get(0));
    Result result = migrate(script);
    String reports = String.join("", example.texts("text"));
    assertThat(result.err().replace(folder + "/", "").strip()).isEqualTo(reports.strip());
    assertThat(Files.exists(projectOf(script))).isEqualTo(!reports.contains("error["));
    if (!reports.isEmpty()) {
      return;
    }
    for (String translation : example.texts("krkal")) {
      Path component = Sources.below(folder.resolve("new"), ".kc").get(0);
      assertThat(Files.readString(component)).contains(translation);
    }
    for (String engine : example.texts("engine")) {
      Files.writeString(projectOf(script), engine, StandardOpenOption.APPEND);
    }
    new Expectations(List.of(script))
        .verify(projectOf(script), folder.resolve("out"), "--deny-warnings");
  }
}
