package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Iterables;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the Java examples of the manual against the packaged jar, as a third party would. */
class JavaExamplesTest {
  private static final Path JAR = Commands.ROOT.resolve("krkal-cli/target/krkalc.jar");
  private static final Path HELLO = Commands.ROOT.resolve("games/hello/Hello.kcp");

  @TempDir Path folder;

  private static Manual.Section section(String title) throws IOException {
    return Iterables.find(Manual.sections("docs/api.md"), section -> section.title().equals(title));
  }

  private Path compile(String className, String source) throws IOException {
    Path classes = folder.resolve("classes");
    JdkTools.run(
        "javac",
        "-cp",
        JAR,
        "-d",
        classes,
        Sources.write(folder.resolve(className + ".java"), source));
    return classes;
  }

  private Path plugin(String source) throws IOException {
    String name = source.replaceFirst("(?s).*?public class (\\w+).*", "$1");
    Path classes = compile(name, source);
    Sources.write(
        classes.resolve("META-INF/services/org.krkal.compiler.backend.ICodeGenerator"),
        name + "\n");
    JdkTools.run("jar", "cf", folder.resolve("plugin.jar"), "-C", classes, ".");
    return folder.resolve("plugin.jar");
  }

  private String runMain(Manual.Section example, String name, Path directory, Object... arguments)
      throws IOException {
    Path classes = compile(name, example.texts("java").get(0));
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Stream<Object> start = Stream.of(java, "-cp", JAR + File.pathSeparator + classes, name);
    return Commands.execute(directory, Stream.concat(start, Stream.of(arguments)).toArray())
        .succeeded()
        .out();
  }

  @Test
  void theLibraryExamplePrintsWhatTheManualShows() throws IOException {
    Manual.Section example = section("An example");
    assertThat(runMain(example, "Items", Commands.ROOT, "games/meadow/Meadow.kcp", "Rabbit"))
        .isEqualTo(example.texts("text").get(0));
  }

  @Test
  void theBuildExampleBuildsAndRunsAGame() throws IOException {
    Manual.Section example = section("Building");
    assertThat(runMain(example, "BuildAndRun", folder, HELLO))
        .isEqualTo(example.texts("text").get(0));
  }

  @Test
  void aPluginWithEveryStepIsRunWithItsOwnOptions() throws IOException {
    Manual.Section example = section("A back end that runs");
    Path jar = plugin(example.texts("java").get(0));
    Result result =
        Commands.launch(
            folder,
            "run",
            HELLO,
            "--greeting",
            "Ahoj",
            "--plugin",
            jar,
            "--backend",
            "roll",
            "--turns",
            "3",
            "--",
            "friend");
    assertThat(result.succeeded().out()).isEqualTo(example.texts("text").get(0));
    assertThat(Commands.krkalc("build", "--plugin=" + jar, "--help").out()).contains("--greeting");
    assertThat(Commands.krkalc("build", HELLO, "--greeting", "Ahoj").status()).isEqualTo(2);
  }

  @Test
  void aBackEndWithoutALauncherIsNotRun() {
    Result result = Commands.krkalc("run", HELLO, "--backend", "html", "-o", folder);
    assertThat(result.err()).contains("the back end `html` makes nothing that can be run");
    assertThat(result.status()).isEqualTo(2);
  }

  @Test
  void thePluginExampleRunsAsABackEnd() throws IOException {
    Manual.Section example = section("Back ends");
    Commands.launch(
            folder,
            HELLO,
            "--plugin",
            plugin(example.texts("java").get(0)),
            "--backend",
            "census",
            "-o",
            "out")
        .succeeded();
    assertThat(Files.readString(folder.resolve("out/Hello.txt")))
        .isEqualTo(example.texts("text").get(0));
    assertThat(Files.readString(folder.resolve("out/Hello.types.json"))).contains("krkal-types");
  }

  @Test
  void aPluginsFailureIsItsOwn() throws IOException {
    Path jar =
        plugin(
            section("Back ends")
                .texts("java")
                .get(0)
                .replace("text.toString()", "text.substring(9999)"));
    Result result =
        Commands.krkalc(HELLO, "--plugin", jar, "--backend", "census", "-o", folder.resolve("out"));
    assertThat(result.err()).startsWith("krkalc: the back end `census` failed: ");
    assertThat(result.status()).isEqualTo(2);
  }

  @Test
  void aFileThatIsNoJarIsRefused() {
    assertThat(Commands.krkalc(HELLO, "--plugin", HELLO).err()).endsWith("it is not a jar\n");
  }
}
