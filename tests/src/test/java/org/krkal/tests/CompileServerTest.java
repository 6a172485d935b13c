package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Nobody should notice the compile server, except by the speed. */
@NeedsLinux
class CompileServerTest {
  /** Stands for a C++ compiler. Its first step hangs, and each later one makes a program. */
  private static final String SLOW_COMPILER =
      """
      case "$*" in *' -c '*) [ -e begun ] || { echo $$ > begun; sleep 600; };; esac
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

  private static void await(String what, BooleanSupplier condition) throws InterruptedException {
    for (int look = 0; !condition.getAsBoolean(); look++) {
      assertWithMessage("%s", what).that(look).isLessThan(2400);
      Thread.sleep(50);
    }
  }

  /** A process whose parent has gone may wait long to be reaped, and then has no command. */
  private static boolean hasEnded(ProcessHandle process) {
    return !process.isAlive() || process.info().command().isEmpty();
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
    List<Result> served = commands.stream().map(this::shell).toList();
    assertThat(served.get(0).out()).startsWith("7\n");
    assertThat(served.get(0).err()).contains("\ndeep/Game.kcp:6: runtime error");
    assertThat(shell("krkalc server status").out()).contains("commands served: 6;");
    variables.put("KRKALC_SERVER", "off");
    assertThat(commands.stream().map(this::shell).toList()).isEqualTo(served);
    assertThat(shell("krkalc server status").out()).contains("commands served: 6;");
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
    assertThat(shell("krkalc server status").lines()).hasSize(2);
    Path process = Path.of("/proc/" + server().pid());
    Commands.requireThat(Files.exists(process), "there is a /proc");
    assertThat(Files.readSymbolicLink(process.resolve("cwd")).toString()).isEqualTo("/");
    assertThat(Commands.execute(folder, "ls", "-l", process.resolve("fd")).out())
        .doesNotContain(folder.toString());
  }

  private CompletableFuture<Result> beginSlowRun() throws Exception {
    Sources.write(folder.resolve("slow.sh"), SLOW_COMPILER);
    variables.putAll(Map.of("CXX", "sh slow.sh", "KRKALC_CACHE", "cache"));
    CompletableFuture<Result> run =
        CompletableFuture.supplyAsync(
            () -> shell("echo $$ > client; exec \"$0\" run Game.kcp -I lib"),
            work -> new Thread(work).start());
    await("the compiler starts", () -> folder.resolve("begun").toFile().length() > 0);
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
    await("the compiler ends", () -> hasEnded(compiler));
    assertThat(run.get().status()).isNotEqualTo(0);
    assertThat(shell("krkalc run Game.kcp -I lib").out()).isEqualTo("made\n");
    assertThat(server()).isEqualTo(server);
  }

  @Test
  void theClientFinishesWhatAKilledServerBegan() throws Exception {
    CompletableFuture<Result> run = beginSlowRun();
    ProcessHandle server = server();
    List<ProcessHandle> orphans = server.descendants().toList();
    server.destroyForcibly();
    orphans.forEach(ProcessHandle::destroyForcibly);
    assertThat(run.get()).isEqualTo(new Result(0, "made\n", ""));
    shell("krkalc check Game.kcp -I lib").succeeded();
    assertThat(server()).isNotEqualTo(server);
  }

  @Test
  void aStuckServerIsEndedAndItsFolderTakenOver() throws Exception {
    CompletableFuture<Result> run = beginSlowRun();
    ProcessHandle server = server();
    shell("kill -STOP " + server.pid()).succeeded();
    assertThat(run.get(2, TimeUnit.MINUTES)).isEqualTo(new Result(0, "made\n", ""));
    await("the server ends", () -> hasEnded(server));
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
    shell("install draft start; krkalc check Game.kcp -I lib").succeeded();
    ProcessHandle old = server();
    shell("cp k.jar copy; : > k.jar; cat copy > k.jar; krkalc types Game.kcp -I lib").succeeded();
    await("the old server ends", () -> hasEnded(old));
    assertThat(server()).isNotEqualTo(old);
  }
}
