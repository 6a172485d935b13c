package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Numbers are written and read alike in every locale. */
@NeedsLinux
@Slow
class LocaleTest {
  @TempDir Path folder;

  /** The point of the second locale is two bytes long. */
  @ParameterizedTest
  @ValueSource(strings = {"de_DE", "ps_AF"})
  void aGameUsesAPoint(String name) {
    Map<String, String> variables = Map.of("LOCPATH", folder.toString(), "LC_ALL", make(name));
    Result result =
        Commands.executeWith(variables, "", folder, StreamsGame.executable(), "--stats", "numbers");
    assertThat(result.succeeded().out()).isEqualTo("1.5 1025.25\n");
    assertThat(result.err()).containsMatch("pause \\d+\\.\\d\\d ms");
  }

  @Test
  void theHostOfPlayUsesAPoint() throws IOException, InterruptedException {
    make("de_DE");
    Path project =
        Sources.write(
            folder.resolve("Game.kcp"),
            """
            #head { version 1000_0000_0000_0001; }
            class Game {
              static double ratio;
              static void @Main() {}
              static extern void Adopt() {
                setenv("LOCPATH", ".", 1);
                if (!setlocale(LC_NUMERIC, "de_DE.UTF-8")) abort();
              }
            }
            """);
    Process process =
        Commands.start(folder, "play", project, "--no-open", "--add", StreamsGame.HEADER);
    try (Play play = new Play(process, URI.create(process.inputReader().readLine()))) {
      assertThat(play.command("call", 0, "$Game.Adopt").path("error").asText()).isEmpty();
      play.command("set", 0, "$Game.ratio", 0, "real", "2.5");
      assertThat(play.command("set", 0, "$Game.ratio", 0, "real", "3,5").has("error")).isTrue();
      assertThat(play.command("inspect", 0).findValuesAsText("real")).containsExactly("2.5");
    }
  }

  @ParameterizedTest
  @CsvSource({"tr,TR", "ar,EG"})
  void krkalcIgnoresTheLocaleOfJava(String language, String country) {
    String options = "-Duser.language=" + language + " -Duser.country=" + country;
    Result result =
        Commands.executeWith(
            Map.of("JAVA_TOOL_OPTIONS", options),
            "",
            folder,
            Commands.ROOT.resolve("krkalc"),
            "types",
            StreamsGame.PROJECT);
    assertThat(result.succeeded().out())
        .isEqualTo(Commands.krkalc("types", StreamsGame.PROJECT).out());
  }

  /** Compiles a locale into the folder, and gives its full name. */
  @CanIgnoreReturnValue
  private String make(String name) {
    String locale = name + ".UTF-8";
    Path localedef = Commands.require("localedef");
    Result made = Commands.execute(folder, localedef, "-i", name, "-f", "UTF-8", "./" + locale);
    Commands.requireThat(made.status() == 0, "the sources of locales are installed");
    return locale;
  }
}
