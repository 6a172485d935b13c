package org.krkal.viewer.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** The stream of server-sent events to each open page. */
public final class Events {
  private static final int LONGEST_BACKLOG = 300;
  private static final int QUIET_SECONDS = 5;

  private final ObjectMapper json = new ObjectMapper();
  private final Set<BlockingQueue<String>> pages = ConcurrentHashMap.newKeySet();

  /** A stream that no page listens to yet. */
  public Events() {}

  /** Never waits. A page that cannot keep up is dropped, and starts afresh when it reconnects. */
  void publish(String type, Object content) {
    String event = "event: " + type + "\ndata: " + json.valueToTree(content) + "\n\n";
    pages.removeIf(backlog -> !backlog.offer(event));
  }

  /** Writes events to one page until it goes away. */
  void stream(OutputStream out, Runnable whenListening) throws IOException, InterruptedException {
    BlockingQueue<String> backlog = new ArrayBlockingQueue<>(LONGEST_BACKLOG);
    pages.add(backlog);
    try {
      whenListening.run();
      while (pages.contains(backlog)) {
        // Only writing shows that a page has closed.
        out.write(
            Objects.requireNonNullElse(backlog.poll(QUIET_SECONDS, TimeUnit.SECONDS), ":\n\n")
                .getBytes(UTF_8));
        out.flush();
      }
    } finally {
      pages.remove(backlog);
    }
  }
}
