package org.krkal.cli.internal.server;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.krkal.cli.internal.platform.OperatingSystem;

/** A server and its clients in one process. */
@Timeout(300)
@EnabledOnOs(value = OS.LINUX, disabledReason = "elsewhere its folder is too long for a socket")
class ServerTest {
  private static final Duration LONG = Duration.ofMinutes(4);
  private static final Job JOB = new Job(List.of("kůň", ""), Path.of("/a"), Map.of("A", ""), true);

  @TempDir Path folder;

  private final BlockingQueue<Notice> notices = new LinkedBlockingQueue<>();
  private final List<Future<?>> servers = new ArrayList<>();
  private final AtomicBoolean isOutdated = new AtomicBoolean();
  private Address address;

  @BeforeEach
  void chooseAddress() throws IOException {
    address = addressUnder("umask");
  }

  @AfterEach
  void sendAway() throws Exception {
    isOutdated.set(true);
    for (Future<?> server : servers) {
      assertThat(server.get()).isEqualTo(true);
    }
  }

  private Address addressUnder(String inherited) throws IOException {
    return Address.of(
        OperatingSystem.UNIX,
        Map.of("TMPDIR", folder.toString()),
        folder.resolve("k.jar"),
        inherited);
  }

  private Future<?> start(Server.Worker worker, Duration idleLimit) throws InterruptedException {
    FutureTask<?> serving =
        new FutureTask<>(
            () -> {
              new Server(address, worker, idleLimit, isOutdated::get).serve();
              return true;
            });
    new Thread(serving).start();
    servers.add(serving);
    while (address.holder().isEmpty() && !serving.isDone()) {
      Thread.sleep(5);
    }
    return serving;
  }

  private Optional<Answer> ask() {
    Starter broken = new Starter(OperatingSystem.UNIX, folder.resolve("k.jar"), "Missing", "");
    return new Client(address, LONG).ask(JOB, broken, notices::add);
  }

  private static Answer answer(String out) {
    return new Answer(1, out, "err", List.of("game", ""), "build");
  }

  @Test
  void twoJobsAndTheirAnswersCrossWholeAndAtOnce() throws Exception {
    CountDownLatch both = new CountDownLatch(2);
    Future<?> unused =
        start(
            (job, progress) -> {
              progress.accept(new Notice("#", true));
              both.countDown();
              Uninterruptibles.awaitUninterruptibly(both);
              return answer(job.equals(JOB) ? "x".repeat(1 << 20) : "another job");
            },
            LONG);
    CompletableFuture<Optional<Answer>> other =
        CompletableFuture.supplyAsync(this::ask, work -> new Thread(work).start());
    assertThat(ask()).hasValue(answer("x".repeat(1 << 20)));
    assertThat(other.get()).hasValue(answer("x".repeat(1 << 20)));
    assertThat(Collections.frequency(notices, new Notice("#", true))).isEqualTo(2);
  }

  @Test
  void aJobEndsWithItsClient() throws Exception {
    CountDownLatch interrupted = new CountDownLatch(1);
    Future<?> unused =
        start(
            (job, progress) -> {
              progress.accept(new Notice("begun", false));
              assertThrows(InterruptedException.class, () -> Thread.sleep(LONG.toMillis()));
              interrupted.countDown();
              return answer("");
            },
            LONG);
    try (Wire wire = address.connect().get()) {
      wire.write(List.of(Wire.WORK));
      JOB.writeTo(wire);
      assertThat(wire.read().get(0)).isEqualTo(Wire.PROGRESS);
    }
    interrupted.await();
    assertThat(new Client(address, LONG).status()).isPresent();
  }

  @Test
  void anIdleServerLeavesNothingBehind() throws Exception {
    start((job, progress) -> answer(""), Duration.ofMillis(300)).get();
    assertThat(address.link().getParent().toFile().list()).isEmpty();
  }

  @Test
  void aServerLeavesWhenItsAddressIsGone() throws Exception {
    Future<?> serving = start((job, progress) -> answer(""), LONG.multipliedBy(9));
    Files.delete(address.link());
    assertThat(serving.get()).isEqualTo(true);
  }

  @Test
  void aServerThatCannotStartGivesNoAnswer() {
    assertThat(
            new Client(address, Duration.ofSeconds(1))
                .ask(JOB, new Starter(OperatingSystem.UNIX, folder, "None", ""), notices::add))
        .isEmpty();
  }

  @Test
  void eachJarAndUmaskHasAServerOfItsOwn() throws IOException {
    assertThat(addressUnder("umask")).isEqualTo(address);
    assertThat(addressUnder("another")).isNotEqualTo(address);
    Files.writeString(folder.resolve("k.jar"), "new");
    assertThat(addressUnder("umask")).isNotEqualTo(address);
  }

  @Test
  void onWindowsTheAddressIsInTheProfile() throws IOException {
    Path jar = folder.resolve("k.jar");
    Map<String, String> profile = Map.of("LOCALAPPDATA", folder.toString());
    assertThat(Address.of(OperatingSystem.WINDOWS, profile, jar, "").link().getParent())
        .isEqualTo(folder.resolve("krkalc-server"));
    assertThrows(IOException.class, () -> Address.of(OperatingSystem.WINDOWS, Map.of(), jar, ""));
  }

  @Test
  void aCopyOfTheJarReplacesThoseOfEarlierBuilds() throws IOException {
    Path jar = Files.writeString(folder.resolve("k.jar"), "old");
    Path old = addressUnder("").copyOf(jar);
    Files.writeString(jar, "newer");
    assertThat(Files.readString(addressUnder("").copyOf(jar))).isEqualTo("newer");
    assertThat(Files.exists(old)).isFalse();
  }

  @Test
  void aFolderThatOthersCanEnterIsNotUsed() throws IOException {
    Path sockets = address.link().getParent();
    Files.setPosixFilePermissions(sockets, PosixFilePermissions.fromString("rwxrwx---"));
    assertThrows(IOException.class, () -> addressUnder("umask"));
  }
}
