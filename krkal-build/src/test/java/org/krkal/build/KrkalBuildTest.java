package org.krkal.build;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.krkal.compiler.backend.BackendOption;
import org.krkal.compiler.backend.BackendSettings;
import org.krkal.compiler.backend.GeneratorContext;
import org.krkal.compiler.backend.ICodeGenerator;
import org.krkal.compiler.backend.Launcher;
import org.krkal.compiler.backend.Linker;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Outcome;
import org.krkal.lexer.diag.UsageException;

class KrkalBuildTest {
  private static final String HEAD = "#head { version 1000_0000_0000_0001; }\n";
  private static final BackendOption TEXT = BackendOption.valued("text", "FILE", "Copy FILE.");

  @TempDir Path folder;

  private final List<String> steps = new ArrayList<>();
  private Path project;

  /** Takes only the required steps. */
  private class Plain implements ICodeGenerator {
    final String text;

    Plain(String text) {
      this.text = text;
    }

    @Override
    public String name() {
      return "copy";
    }

    @Override
    public ImmutableMap<String, String> generate(GeneratorContext context) {
      steps.add("generate");
      return ImmutableMap.of("copy.txt", text);
    }
  }

  /** Takes every step. */
  private final class Whole extends Plain {
    Whole(String text) {
      super(text);
    }

    @Override
    public ImmutableList<BackendOption> options() {
      return ImmutableList.of(TEXT);
    }

    @Override
    public ICodeGenerator configure(BackendSettings settings) throws IOException {
      StringBuilder all = new StringBuilder();
      for (String file : settings.values(TEXT)) {
        settings.inputs().accept(Path.of(file));
        all.append(Files.readString(Path.of(file)));
      }
      return new Whole(all.toString());
    }

    @Override
    public Optional<String> fingerprint() {
      return Optional.of(text);
    }

    @Override
    public Optional<Linker> linker() {
      return Optional.of(
          context -> {
            steps.add("link " + context.files().get("copy.txt"));
            context.progress().accept(1, 1);
            return new Outcome<>(Optional.of(Path.of("product")), ImmutableList.of());
          });
    }

    @Override
    public Optional<Launcher> launcher() {
      return Optional.of(run -> List.of(run.product() + "" + run.options() + run.arguments()));
    }
  }

  @BeforeEach
  void writeProject() throws IOException {
    project = Files.writeString(folder.resolve("Game.kcp"), HEAD + "class Game {}");
  }

  private BuildRequest.Builder request() {
    return BuildRequest.of(project).folder(folder.resolve("out")).backend(new Whole(""));
  }

  private static BuildResult run(BuildRequest.Builder request) throws IOException, UsageException {
    return new KrkalBuild(request.build()).run(BuildListener.NONE);
  }

  @Test
  void aDependencyFileNamesEachInputOfABuildThatSucceeds() throws Exception {
    Path input = Files.writeString(folder.resolve("my $text #1"), "");
    Path rule = folder.resolve("game.d");
    BuildRequest request =
        BuildRequest.of(Path.of("Game.kcp"))
            .workingFolder(folder)
            .backend(
                new Plain("") {
                  @Override
                  public ICodeGenerator configure(BackendSettings settings) {
                    settings.inputs().accept(input);
                    settings.inputs().accept(folder.resolve("absent"));
                    return this;
                  }
                })
            .dependencyFile(Path.of("game.d"))
            .build();
    Files.writeString(folder.resolve("Game.kcp"), "nonsense");
    new KrkalBuild(request).run(BuildListener.NONE);
    assertThat(Files.exists(rule)).isFalse();
    Files.writeString(folder.resolve("Game.kcp"), HEAD);
    new KrkalBuild(request).run(BuildListener.NONE);
    String written = Files.readString(rule);
    assertThat(written).startsWith("game.d: ");
    assertThat(written).contains("/Game.kcp:\n");
    assertThat(written).contains("/my\\ $$text\\ \\#1:\n");
    assertThat(written).doesNotContain("absent");
    BuildRequest slip = request.toBuilder().dependencyFile(Path.of("Game.kcp")).build();
    assertThrows(IOException.class, () -> new KrkalBuild(slip).run(BuildListener.NONE));
    assertThat(Files.readString(folder.resolve("Game.kcp"))).isEqualTo(HEAD);
  }

  @Test
  void aBuildTakesTheStepsThatItsGoalAsksFor() throws Exception {
    assertThat(run(request().goal(Goal.CHECK)).succeeded()).isTrue();
    assertThat(Files.exists(folder.resolve("out"))).isFalse();
    assertThat(run(request().goal(Goal.GENERATE)).product()).hasValue(folder.resolve("out"));
    assertThat(Files.exists(folder.resolve("out/Game.types.json"))).isTrue();
    assertThat(run(request().goal(Goal.RUNNABLE)).command(List.of("--fast"), List.of("x")))
        .hasValue(List.of("product[--fast][x]"));
    assertThat(steps).containsExactly("generate", "link ").inOrder();
  }

  @Test
  void aBackEndWithoutAFingerprintAlwaysGenerates() throws Exception {
    assertThat(run(request().backend(new Plain(""))).succeeded()).isTrue();
    assertThat(run(request().backend(new Plain("new"))).succeeded()).isTrue();
    assertThat(Files.readString(folder.resolve("out/copy.txt"))).isEqualTo("new");
  }

  @Test
  void theListenerHearsOfReportsAndProgress() throws Exception {
    Files.writeString(project, HEAD + "class Game { int F() {} }");
    BuildListener listener =
        new BuildListener() {
          @Override
          public void reported(List<Diagnostic> reports) {
            steps.add(reports.get(0).code().severity().name());
          }

          @Override
          public void progressed(int done, int total) {
            steps.add(done + "/" + total);
          }
        };
    assertThat(new KrkalBuild(request().build()).run(listener).reports()).hasSize(1);
    assertThat(steps).containsExactly("WARNING", "generate", "link ", "1/1").inOrder();
    assertThat(run(request().allowWarnings(false)).succeeded()).isFalse();
  }

  @Test
  void aBuildWithNothingToDoShowsItsWarningsAgain() throws Exception {

    Files.write(project, (HEAD + "// Å¾Å¾Å¾Å¾ é\nclass Game { int F() {} }").getBytes(ISO_8859_1));
    List<Diagnostic> first = run(request()).reports();
    assertThat(first).hasSize(2);
    assertThat(run(request()).reports()).isEqualTo(first);
    assertThat(run(request().allowWarnings(false)).succeeded()).isFalse();
    assertThat(steps).containsExactly("generate", "link ", "link ").inOrder();
  }

  @Test
  void aMissingMainIsReportedOnlyWhenExpectedEvenIfNothingIsCompiled() throws Exception {
    Files.writeString(project, HEAD + "class Game {}");
    assertThat(run(request()).reports()).isEmpty();
    assertThat(run(request().expectMain(true)).reports().get(0).code().id()).isEqualTo("no-main");
    assertThat(steps).containsExactly("generate", "link ", "link ").inOrder();
  }

  @Test
  void aRequestCanStartFromAnotherFolderAndKeepsItsSpellings() throws Exception {
    Files.writeString(project, HEAD.replace("}", "include \"Part.kc\" 2000_0000_0000_0001; }"));
    Path part = Files.createDirectories(folder.resolve("parts")).resolve("Part.kc");
    Files.writeString(part, HEAD.replace("1000", "2000") + "class Part { int F() {} }");
    BuildResult result =
        run(BuildRequest.of(Path.of("Game.kcp")).workingFolder(folder).backend(new Plain("")));
    assertThat(result.reports().get(0).span().file().path()).isEqualTo(Path.of("parts/Part.kc"));
    assertThat(Files.exists(folder.resolve("build/Game/copy.txt"))).isTrue();
  }

  @Test
  void aMistakeInTheProgramIsAResult() throws Exception {
    Files.writeString(project, HEAD + "class Game { void F() { nonsense; } }");
    BuildResult result = run(request());
    assertThat(result.reports().get(0).code()).isEqualTo(Code.UNDECLARED_NAME);
    assertThat(result.succeeded()).isFalse();
    assertThat(steps).isEmpty();
  }

  @Test
  void aRequestThatMakesNoSenseIsAUsageError() {
    assertRefused(request().backend("lisp"), "there is no back end `lisp`");
    assertRefused(request().option("colour", "red"), "no back end has the option `colour`");
    assertRefused(request().backend(new Plain("")).goal(Goal.RUNNABLE), "nothing that can be run");
    assertRefused(request().includeFolders(List.of(project)), "no such folder");
    assertRefused(request().plugins(List.of(project)), "it is not a jar");
    assertRefused(request().config(project), "the configuration is not valid");
    assertRefused(
        BuildRequest.of(folder.resolve("None.kcp")).goal(Goal.CHECK), "None.kcp: no such file");
  }

  private static void assertRefused(BuildRequest.Builder request, String reason) {
    assertThat(assertThrows(UsageException.class, () -> run(request)))
        .hasMessageThat()
        .contains(reason);
  }

  @Test
  @Timeout(60)
  void aFileThatTheBackEndReadsIsWatchedAndReadAgain() throws Exception {
    Path text = folder.resolve("text.txt");
    KrkalBuild build = new KrkalBuild(request().option("text", text.toString()).build());
    assertThrows(IOException.class, () -> build.run(BuildListener.NONE));
    for (String content : List.of("one", "three")) {
      Files.writeString(text, content);
      build.awaitChange();
      assertThat(build.run(BuildListener.NONE).succeeded()).isTrue();
    }
    assertThat(steps).containsExactly("generate", "link one", "generate", "link three").inOrder();
  }
}
