package org.krkal.cli.internal.server;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.krkal.filesystem.AtomicFiles;

/** Does the jobs of any number of clients, until it is stopped, replaced or left idle. */
public final class Server {
  private static final long LOOK_MILLISECONDS = 250;
  private static final int MEBIBYTE = 1 << 20;

  /** After this long without a job, the memory that the last ones needed goes back. */
  private static final Duration REST = Duration.ofSeconds(30);

  private final Address address;
  private final Worker worker;
  private final Duration idleLimit;
  private final BooleanSupplier isOutdated;
  private final long process = ProcessHandle.current().pid();
  private final AtomicInteger running = new AtomicInteger();
  private final AtomicInteger served = new AtomicInteger();
  private volatile long lastUse = System.nanoTime();
  private volatile boolean hasRested = true;
  private volatile boolean isStopped;

  /** Does one job, and ends early if its thread is interrupted. */
  @FunctionalInterface
  public interface Worker {
    /** {@code notices} takes what the client is to show at once. */
    Answer work(Job job, Consumer<Notice> notices);
  }

  /** A server that also leaves once {@code isOutdated} holds. */
  public Server(Address address, Worker worker, Duration idleLimit, BooleanSupplier isOutdated) {
    this.address = address;
    this.worker = worker;
    this.idleLimit = idleLimit;
    this.isOutdated = isOutdated;
  }

  /** Whether {@code jar} is no longer the file that had this stamp when the server was started. */
  public static boolean hasChanged(Path jar, String stamp) {
    return !Address.stampOf(jar).equals(stamp);
  }

  /** Serves, and returns when the process should end. */
  public void serve() throws IOException {
    Path socket = address.socketOf(process);
    Files.deleteIfExists(socket);
    try (ServerSocketChannel listener = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
        Selector selector = Selector.open()) {
      listener.bind(UnixDomainSocketAddress.of(socket)).configureBlocking(false);
      listener.register(selector, SelectionKey.OP_ACCEPT);
      takeAddress();
      while (!isStopped && (running.get() > 0 || isWanted())) {
        selector.select(LOOK_MILLISECONDS);
        selector.selectedKeys().clear();
        Optional.ofNullable(listener.accept()).ifPresent(this::welcome);
        rest();
      }
    } finally {
      if (holdsAddress()) {
        Files.deleteIfExists(address.link());
      }
      Files.deleteIfExists(socket);
    }
  }

  /** Of two servers that start at once, the later keeps the address and the other leaves. */
  private void takeAddress() throws IOException {
    Optional<Path> previous = address.holder().filter(id -> id != process).map(address::socketOf);
    AtomicFiles.replace(address.link(), draft -> Files.writeString(draft, String.valueOf(process)));
    if (previous.isPresent()) {
      Files.deleteIfExists(previous.get());
    }
  }

  private boolean holdsAddress() {
    return address.holder().equals(Optional.of(process));
  }

  private boolean isWanted() {
    return holdsAddress() && !isOutdated.getAsBoolean() && idleTime().compareTo(idleLimit) < 0;
  }

  private Duration idleTime() {
    return Duration.ofNanos(System.nanoTime() - lastUse);
  }

  private void rest() {
    if (!hasRested && running.get() == 0 && idleTime().compareTo(REST) > 0) {
      hasRested = true;
      System.gc();
    }
  }

  private void welcome(SocketChannel client) {
    running.incrementAndGet();
    Thread thread = new Thread(() -> attend(new Wire(client)), "krkalc-client");
    thread.setDaemon(true);
    thread.start();
  }

  private void attend(Wire wire) {
    try (wire) {
      switch (String.join(" ", wire.read())) {
        case Wire.WORK -> work(wire);
        case Wire.STATUS -> wire.write(List.of(describe()));
        case Wire.STOP -> {
          isStopped = true;
          // The client waits for this connection to end, which it does with the process.
          wire.read();
        }
        default -> {}
      }
    } catch (IOException | InterruptedException clientHasGone) {
      // If it is still there, it does the work itself.
    } finally {
      running.decrementAndGet();
    }
  }

  private void work(Wire wire) throws IOException, InterruptedException {
    try {
      Job job = Job.readFrom(wire);
      served.incrementAndGet();
      new Errand(wire, job, worker).run();
    } finally {
      lastUse = System.nanoTime();
      hasRested = false;
    }
  }

  private String describe() {
    Runtime memory = Runtime.getRuntime();
    return String.format(
        Locale.ROOT,
        "running as process %d; commands served: %d; heap: %d of at most %d MiB",
        process,
        served.get(),
        memory.totalMemory() / MEBIBYTE,
        memory.maxMemory() / MEBIBYTE);
  }
}
