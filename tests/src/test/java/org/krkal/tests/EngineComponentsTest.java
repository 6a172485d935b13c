package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Iterables;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's engine, in a real jar. */
@Slow
class EngineComponentsTest {
  private static final Path KRKALC = Commands.ROOT.resolve("krkal-cli/target/krkalc.jar");

  @TempDir static Path folder;
  private static Manual.Section manual;
  private static Path jar;
  private static Path project;

  @BeforeAll
  static void packTheEngine() throws IOException {
    manual =
        Iterables.find(
            Manual.sections("docs/api.md"),
            section -> section.title().equals("Components in a jar"));
    Path classes = folder.resolve("classes");
    Path provider = Sources.write(folder.resolve("Sparks.java"), manual.texts("java").get(0));
    JdkTools.run("javac", "-cp", KRKALC, "-d", classes, provider);
    Sources.write(
        classes.resolve("META-INF/services/org.krkal.compiler.library.ComponentProvider"),
        "Sparks\n");
    jar = pack("sparks.jar", manual.texts("krkal").get(0));
    project = Sources.write(folder.resolve("game/Game.kcp"), manual.texts("krkal").get(1));
  }

  private static Path pack(String name, String component) throws IOException {
    Sources.write(folder.resolve("classes/Sparks.kc"), component);
    JdkTools.run("jar", "cf", folder.resolve(name), "-C", folder.resolve("classes"), ".");
    return folder.resolve(name);
  }

  @Test
  void theExampleRuns() throws IOException {
    Result result = Commands.launch(folder, "run", project, "--plugin", jar, "-o", "out");
    assertThat(result.succeeded().out()).isEqualTo(manual.texts("text").get(0));
  }

  @Test
  void externBodiesSeeTheSpellingsAndHeadersAndTheirErrorsAreLocated() throws IOException {
    String body = "OPointer none = 0; (void) none; return glow(_KSL_heat) + unknown;";
    Path broken =
        pack("broken.jar", manual.texts("krkal").get(0).replace("return 2 * _KSL_heat;", body));
    Path header =
        Sources.write(folder.resolve("glow.h"), "inline int glow(int heat) { return heat; }\n");
    Result result =
        Commands.krkalc(project, "--plugin", broken, "--add", header, "-o", folder.resolve("out"));
    List<String> errors = result.err().lines().filter(line -> line.contains("error[")).toList();
    assertThat(Iterables.getOnlyElement(errors))
        .containsMatch("^Sparks.kc:3:\\d+: error\\[extern-error\\].*unknown");
  }

  @Test
  void noExternRefusesTheEnginesBodies() {
    assertThat(Commands.krkalc("check", project, "--plugin", jar, "--no-extern").err())
        .startsWith("Sparks.kc:3:28: error[extern-refused]");
  }

  @Test
  void theCommandsThatOnlyAskFindTheComponents() {
    assertThat(Commands.krkalc("check", project).err()).contains("cannot find \"Sparks.kc\"");
    Commands.krkalc("check", project, "--plugin", jar).succeeded();
    Commands.krkalc("diff", project, project, "--plugin", jar).succeeded();
    assertThat(Commands.krkalc("types", project, "--plugin", jar).succeeded().out())
        .contains("@Sparks.Brightness");
    assertThat(
            Commands.krkalc("query", project, "callers", "Brightness", "--plugin", jar)
                .succeeded()
                .out())
        .contains("$Game->@Main");
  }

  @Test
  void pinEditsOnlyTheProject(@TempDir Path copy) throws IOException {
    Path pinned = Files.copy(project, copy.resolve("Game.kcp"));
    Commands.launch(copy, "pin", pinned, "--plugin", jar).succeeded();
    assertThat(Files.readString(pinned)).contains("#names");
    assertThat(Files.exists(copy.resolve("Sparks.kc"))).isFalse();
  }

  @Test
  void theClassPathServesToo() {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    String classPath = KRKALC + File.pathSeparator + jar;
    Result types =
        Commands.execute(
            folder, java, "-cp", classPath, "org.krkal.cli.internal.Main", "types", project);
    assertThat(types.succeeded().out()).contains("@Sparks.Brightness");
  }

  @Test
  void anEditorCanGoToTheEnginesDeclarations() {
    String position = "'position': {'line': 6, 'character': 68}";
    String messages =
        LanguageServerTest.frame("'id': 1, 'method': 'initialize', 'params': {'capabilities': {}}")
            + LanguageServerTest.frame(
                "'id': 2, 'method': 'textDocument/definition', 'params': {'textDocument': {'uri': '"
                    + project.toUri()
                    + "'}, "
                    + position
                    + "}")
            + LanguageServerTest.frame("'id': 3, 'method': 'shutdown'")
            + LanguageServerTest.frame("'method': 'exit'");
    Result session =
        Commands.executeWith(
            Map.of(), messages, folder, Commands.ROOT.resolve("krkalc"), "lsp", "--plugin", jar);
    assertThat(session.succeeded().out()).contains("/Sparks.kc");
  }
}
