package org.krkal.cli.internal.server;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One job in the server. It lasts only as long as its client, so Ctrl-C there ends it too. */
final class Errand {
  private static final long HEARTBEAT_MILLISECONDS = 1000;

  private final Wire wire;
  private final Thread working;
  private final BlockingQueue<Notice> notices = new LinkedBlockingQueue<>();
  private volatile @Nullable Answer answer;
  private volatile boolean isOver;

  Errand(Wire wire, Job job, Server.Worker worker) {
    this.wire = wire;
    // Interrupting a thread closes the channel that it uses, so this one never touches the wire.
    this.working = new Thread(() -> work(job, worker), "krkalc-job");
    working.setDaemon(true);
  }

  private void work(Job job, Server.Worker worker) {
    try {
      answer = worker.work(job, notices::add);
    } finally {
      isOver = true;
      notices.add(Notice.NONE);
    }
  }

  /** Does the job and answers. A job that fails with an exception gets no answer. */
  void run() throws IOException, InterruptedException {
    Thread listening = new Thread(this::awaitHangUp, "krkalc-hang-up");
    listening.setDaemon(true);
    working.start();
    listening.start();
    try {
      while (!isOver || !notices.isEmpty()) {
        Notice notice =
            Objects.requireNonNullElse(
                notices.poll(HEARTBEAT_MILLISECONDS, TimeUnit.MILLISECONDS), Notice.NONE);
        wire.write(List.of(notice.stays() ? Wire.REPORT : Wire.PROGRESS, notice.text()));
      }
      Answer result = answer;
      if (result != null) {
        wire.write(List.of(Wire.ANSWER));
        result.writeTo(wire);
      }
    } finally {
      working.interrupt();
      working.join();
    }
  }

  private void awaitHangUp() {
    try {
      wire.read();
    } catch (IOException gone) {
      working.interrupt();
    }
  }
}
