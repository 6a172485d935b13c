package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Nobody should notice the compile server, except by the speed. */
@NeedsLinux
@Slow
class CompileServerTest {
  private static final int EDITS = Integer.getInteger("edits", 30);

  /** Stands for a C++ compiler. Its first step hangs, and each later one makes a program. */
  private static final String SLOW_COMPILER =
      """
      case "$*" in *' -c '*) mkdir first 2>/dev/null && { echo $$ > begun; exec sleep 600; };; esac
      case "$*" in *' -o '*) for last; do :; done; echo 'echo made' > "$last"; chmod +x "$last";; esac
      """;

  @TempDir Path folder;
  @TempDir Path sockets;

  private final Map<String, String> variables = new HashMap<>();
  private Path launcher = Commands.ROOT.resolve("krkalc");

  @BeforeEach
  void allowAServerOfOurOwn() throws IOException {
    variables.putAll(Map.of("KRKALC_SERVER", "on", "XDG_RUNTIME_DIR", sockets.toString()));
    Sources.copyTree(Commands.CASE_LIBRARY, folder.resolve("lib"));
    Sources.game(folder, "$Say(\"first\");");
  }

  @AfterEach
  void stopIt() {
    shell("krkalc server stop").succeeded();
    assertThat(shell("krkalc server status").out()).isEqualTo("not running\n");
  }

  private Result shell(String script) {
    String withLauncher = "krkalc() { \"$0\" \"$@\"; }\n" + script;
    return Commands.executeWith(variables, "typed\n", folder, "sh", "-c", withLauncher, launcher);
  }

  private ProcessHandle server() {
    String status = shell("krkalc server status").out();
    assertThat(status).startsWith("running as process ");
    return ProcessHandle.of(Long.parseLong(status.replaceFirst("(?s)\\D*(\\d+).*", "$1"))).get();
  }

  /** On a crowded machine, the command that starts a server may not wait for it. */
  private void startServer() {
    shell("krkalc check Game.kcp -I lib").succeeded();
    Waiting.until(
        "the server starts", () -> shell("krkalc server status").out().contains("process"));
  }

  private int commandsServed() {
    String status = shell("krkalc server status").out();
    return Integer.parseInt(status.replaceFirst("(?s).*commands served: (\\d+).*", "$1"));
  }

  @Test
  void aCommandDoesWhatItWouldDoAlone() throws IOException {
    Sources.write(folder.resolve("own/glue.h"), "#include \"level.h\"\n#include <unistd.h>\n");
    Sources.write(folder.resolve("own/level.h"), "#define LEVEL 7\n");
    Sources.write(folder.resolve("engine.json"), "{\"version\": 1, \"nameKinds\": [\"sound\"]}");
    Sources.write(
        folder.resolve("deep/Game.kcp"),
        Sources.HEAD
            + """
            sound name Bang;
            class Game {
              int Warned() {}
              static extern direct int Level() { return getchar() == 't' && getenv("MARK") ? LEVEL : 0; }
              static void @Main() { int n = Level(); $Int(n); $Int(1 / (n - 7)); }
            }
            """);
    String game = " deep/Game.kcp -I lib --config engine.json";
    List<String> commands =
        List.of(
            "MARK=1 krkalc run --add own/glue.h" + game,
            "cd deep; krkalc check Game.kcp -I ../lib --diagnostics json",
            "krkalc types" + game,
            "krkalc query" + game + " files > /dev/full",
            "krkalc check Missing.kcp",
            "CXX=nonesuch krkalc build" + game);
    startServer();
    int before = commandsServed();
    List<Result> served = commands.stream().map(this::shell).toList();
    assertThat(served.get(0).out()).startsWith("7\n");
    assertThat(served.get(0).err()).contains("\ndeep/Game.kcp:6: runtime error");
    assertThat(commandsServed()).isEqualTo(before + commands.size());
    variables.put("KRKALC_SERVER", "off");
    assertThat(commands.stream().map(this::shell).toList()).isEqualTo(served);
    assertThat(commandsServed()).isEqualTo(before + commands.size());
  }

  @Test
  void itHoldsNothingOfItsCallersAndServesSeveralAtOnce() throws IOException {
    String script =
        """
        krkalc check Game.kcp -I lib 2>&1 | cat
        for i in 1 2 3; do krkalc Game.kcp -I lib --emit-only -o "./out$((i / 2))" & done; wait
        diff -r out0 out1
        umask 077; krkalc Game.kcp -I lib --emit-only -o private; ls -l private/Game.types.json
        """;
    Result result = shell(script).succeeded();
    assertThat(result.err()).isEmpty();
    assertThat(result.out()).startsWith("-rw-------");
    Waiting.until(
        "each umask has a server", () -> shell("krkalc server status").lines().size() == 2);
    Path process = Path.of("/proc/" + server().pid());
    Commands.requireThat(Files.exists(process), "there is a /proc");
    assertThat(Files.readSymbolicLink(process.resolve("cwd")).toString()).isEqualTo("/");
    assertThat(Commands.execute(folder, "ls", "-l", process.resolve("fd")).out())
        .doesNotContain(folder.toString());
  }

  private CompletableFuture<Result> beginSlowRun() throws Exception {
    Sources.write(folder.resolve("slow.sh"), SLOW_COMPILER);
    startServer();
    variables.putAll(Map.of("CXX", "sh slow.sh", "KRKALC_CACHE", "cache"));
    CompletableFuture<Result> run =
        CompletableFuture.supplyAsync(
            () -> shell("echo $$ > client; exec \"$0\" run Game.kcp -I lib 2> reports"),
            work -> new Thread(work).start());
    Waiting.until("the compiler starts", () -> folder.resolve("begun").toFile().length() > 0);
    return run;
  }

  private ProcessHandle processIn(String file) throws IOException {
    return ProcessHandle.of(Long.parseLong(Files.readString(folder.resolve(file)).strip())).get();
  }

  @Test
  void stoppingTheClientStopsItsCompilersButNotTheServer() throws Exception {
    CompletableFuture<Result> run = beginSlowRun();
    ProcessHandle compiler = processIn("begun");
    ProcessHandle server = server();
    assertThat(compiler.parent()).hasValue(server);
    processIn("client").destroy();
    Waiting.forEnd("the compiler", compiler);
    assertThat(run.get().status()).isNotEqualTo(0);
    assertThat(shell("krkalc run Game.kcp -I lib").out()).isEqualTo("made\n");
    assertThat(server()).isEqualTo(server);
  }

  private String reports() {
    try {
      return Files.readString(folder.resolve("reports"));
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  @Test
  void reportsAppearBeforeTheBuildEndsAndOnlyOnceIfTheServerIsKilled() throws Exception {
    Sources.write(
        folder.resolve("Game.kcp"),
        Sources.HEAD + "class Game { int Warned() {} static void @Main() {} }");
    String warning = shell("krkalc check Game.kcp -I lib").err();
    assertThat(warning).contains("warning");
    CompletableFuture<Result> run = beginSlowRun();
    Waiting.until("the warning is shown", () -> reports().equals(warning));
    ProcessHandle server = server();
    List<ProcessHandle> orphans = server.descendants().toList();
    server.destroyForcibly();
    orphans.forEach(ProcessHandle::destroyForcibly);
    assertThat(run.get()).isEqualTo(new Result(0, "made\n", ""));
    assertThat(reports()).isEqualTo(warning);
    startServer();
    assertThat(server()).isNotEqualTo(server);
  }

  @Test
  void randomEditsGiveTheFoldersAndReportsOfCleanBuilds() throws IOException {
    EditedProject project =
        new EditedProject(Files.createDirectory(folder.resolve("edited")), Long.getLong("seed", 4));
    startServer();
    int before = commandsServed();
    int built = 0;
    for (int edit = 0; edit < EDITS; edit++) {
      Path clean = folder.resolve("clean" + edit);
      Result expected = Commands.krkalc(project.file(), "--emit-only", "-o", clean);
      Result served =
          Commands.executeWith(
              variables, "", folder, launcher, project.file(), "--emit-only", "-o", "served");
      assertWithMessage("edit %s", edit).that(served).isEqualTo(expected);
      if (served.status() == 0) {
        built++;
        // The stamp also names the class path, which is another one in this process.
        assertWithMessage("edit %s", edit)
            .that(Commands.execute(folder, "diff", "-rq", "-x", ".krkalc-inputs", clean, "served"))
            .isEqualTo(new Result(0, "", ""));
      }
      project.edit(served.status() != 0);
    }
    assertThat(built).isAtLeast(EDITS / 4);
    assertThat(commandsServed()).isEqualTo(before + EDITS);
  }

  @Test
  void aStuckServerIsEndedAndItsFolderTakenOver() throws Exception {
    CompletableFuture<Result> run = beginSlowRun();
    ProcessHandle server = server();
    shell("kill -STOP " + server.pid()).succeeded();
    assertThat(run.get()).isEqualTo(new Result(0, "made\n", ""));
    Waiting.forEnd("the server", server);
  }

  @Test
  void aServerLeavesWhenItsJarIsReplaced() throws Exception {
    Path jar =
        Files.copy(Commands.ROOT.resolve("krkal-cli/target/krkalc.jar"), folder.resolve("k.jar"));
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    launcher = folder.resolve("start");
    Sources.write(
        folder.resolve("draft"),
        "exec '" + java + "' -Dkrkalc.inherited= -jar '" + jar + "' \"$@\"\n");
    shell("install draft start").succeeded();
    startServer();
    ProcessHandle old = server();
    shell("cp k.jar copy; : > k.jar; cat copy > k.jar; krkalc types Game.kcp -I lib").succeeded();
    Waiting.forEnd("the old server", old);
    startServer();
    assertThat(server()).isNotEqualTo(old);
  }
}
