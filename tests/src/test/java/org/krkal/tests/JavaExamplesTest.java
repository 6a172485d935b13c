package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.collect.Iterables;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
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

  private static void runTool(String tool, Object... arguments) {
    StringWriter printed = new StringWriter();
    PrintWriter out = new PrintWriter(printed);
    int status =
        ToolProvider.findFirst(tool)
            .orElseThrow()
            .run(out, out, Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    assertWithMessage("%s", printed).that(status).isEqualTo(0);
  }

  private Path compile(String className, String source) throws IOException {
    Path classes = folder.resolve("classes");
    runTool(
        "javac",
        "-cp",
        JAR,
        "-d",
        classes,
        Sources.write(folder.resolve(className + ".java"), source));
    return classes;
  }

  private Path plugin(String source) throws IOException {
    Path classes = compile("Census", source);
    Sources.write(
        classes.resolve("META-INF/services/org.krkal.compiler.backend.ICodeGenerator"), "Census\n");
    runTool("jar", "cf", folder.resolve("census.jar"), "-C", classes, ".");
    return folder.resolve("census.jar");
  }

  @Test
  void theLibraryExamplePrintsWhatTheManualShows() throws IOException {
    Manual.Section example = section("An example");
    Path classes = compile("Items", example.texts("java").get(0));
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Result result =
        Commands.execute(
            Commands.ROOT,
            java,
            "-cp",
            JAR + File.pathSeparator + classes,
            "Items",
            "games/meadow/Meadow.kcp",
            "Rabbit");
    assertThat(result.succeeded().out()).isEqualTo(example.texts("text").get(0));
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
