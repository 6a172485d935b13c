package org.krkal.cli.internal.server;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Asks the server at one address. Whatever goes wrong there, the caller merely gets no answer. */
public final class Client {
  private static final long LOOK_MILLISECONDS = 10;
  private static final long LOOKS_PER_PATIENCE = 10;

  private final Address address;
  private final Duration patience;

  /** A server that is silent for {@code patience} is stuck; a working one speaks every second. */
  public Client(Address address, Duration patience) {
    this.address = address;
    this.patience = patience;
  }

  /** Has a job done, first starting a server with {@code starter} if none is listening. */
  public Optional<Answer> ask(Job job, Starter starter, Consumer<Notice> notices) {
    try {
      Optional<Wire> connection = address.connect();
      if (connection.isEmpty()) {
        connection = awaitStart(starter.start(address));
      }
      return connection.isEmpty()
          ? Optional.empty()
          : Optional.of(converse(connection.get(), job, notices));
    } catch (IOException | RuntimeException broken) {
      return Optional.empty();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }

  private Optional<Wire> awaitStart(Optional<ProcessHandle> server) throws InterruptedException {
    long deadline = System.nanoTime() + patience.toNanos();
    while (true) {
      boolean isHopeless =
          server.isEmpty() || !server.get().isAlive() || System.nanoTime() - deadline > 0;
      Optional<Wire> connection = address.connect();
      if (connection.isPresent() || isHopeless) {
        return connection;
      }
      Thread.sleep(LOOK_MILLISECONDS);
    }
  }

  private Answer converse(Wire wire, Job job, Consumer<Notice> notices) throws IOException {
    try (wire;
        Watchdog watchdog = new Watchdog(wire)) {
      wire.write(List.of(Wire.WORK));
      job.writeTo(wire);
      for (List<String> message = wire.read(); ; message = wire.read()) {
        if (message.get(0).equals(Wire.ANSWER)) {
          return Answer.readFrom(wire);
        }
        watchdog.feed();
        notices.accept(new Notice(message.get(1), message.get(0).equals(Wire.REPORT)));
      }
    }
  }

  /** A line about the server, if one answers. */
  public Optional<String> status() {
    return address.connect().flatMap(wire -> exchange(wire, Wire.STATUS));
  }

  /** Stops the server and waits until it has let go of everything; false if none was running. */
  public boolean stop() {
    Optional<Wire> connection = address.connect();
    // No reply comes: the connection ends with the server.
    connection.ifPresent(wire -> exchange(wire, Wire.STOP));
    return connection.isPresent();
  }

  @CanIgnoreReturnValue
  private Optional<String> exchange(Wire wire, String message) {
    try (wire;
        Watchdog unused = new Watchdog(wire)) {
      wire.write(List.of(message));
      return wire.read().stream().findFirst();
    } catch (IOException gone) {
      return Optional.empty();
    }
  }

  /** Ends a server that has fallen silent, since it may hold the lock of a build folder. */
  private final class Watchdog extends Thread implements AutoCloseable {
    private final Wire wire;
    private final Optional<Long> server = address.holder();

    /** Counted in looks rather than time, so that a client which was suspended blames nobody. */
    private volatile long silentSince;

    private volatile long looks;

    Watchdog(Wire wire) {
      this.wire = wire;
      setDaemon(true);
      start();
    }

    void feed() {
      silentSince = looks;
    }

    @Override
    public void run() {
      try {
        for (long look = 1; look - silentSince <= LOOKS_PER_PATIENCE; look++) {
          looks = look;
          Thread.sleep(patience.toMillis() / LOOKS_PER_PATIENCE);
        }
        server
            .flatMap(ProcessHandle::of)
            .filter(process -> !process.equals(ProcessHandle.current()))
            .ifPresent(Client::kill);
        wire.close();
      } catch (InterruptedException | IOException over) {
        // The conversation has ended.
      }
    }

    @Override
    public void close() {
      interrupt();
    }
  }

  private static void kill(ProcessHandle server) {
    List<ProcessHandle> compilers = server.descendants().toList();
    server.destroyForcibly();
    compilers.forEach(ProcessHandle::destroyForcibly);
  }
}
