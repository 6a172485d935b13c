package org.krkal.cli.internal.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;

/** Drains a stream of a test's process. It keeps the start, and what comes last. */
final class CapturedStream {
  private static final int KEPT_BYTES = 16 * 1024;

  /** A process that the test has started and left behind may hold the stream open. */
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  private final ByteArrayOutputStream start = new ByteArrayOutputStream();
  private final byte[] ring = new byte[KEPT_BYTES];
  private final Thread reader;
  private long laterBytes;

  private CapturedStream(InputStream stream) {
    reader = new Thread(() -> drain(stream), "krkalc-test-output");
    reader.setDaemon(true);
  }

  static CapturedStream of(InputStream stream) {
    CapturedStream captured = new CapturedStream(stream);
    captured.reader.start();
    return captured;
  }

  private void drain(InputStream stream) {
    byte[] buffer = new byte[KEPT_BYTES];
    try (stream) {
      for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
        keep(buffer, count);
      }
    } catch (IOException closedByStopping) {
      // What has been read is all there is.
    }
  }

  private synchronized void keep(byte[] bytes, int count) {
    int early = Math.min(count, KEPT_BYTES - start.size());
    start.write(bytes, 0, early);
    for (int i = early; i < count; i++) {
      ring[(int) (laterBytes++ % KEPT_BYTES)] = bytes[i];
    }
  }

  /** The text in whole lines, once the process has ended. */
  String await() throws InterruptedException {
    reader.join(PATIENCE.toMillis());
    String text = text();
    return text.isEmpty() || text.endsWith("\n") ? text : text + "\n";
  }

  private synchronized String text() {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    all.writeBytes(start.toByteArray());
    long lost = Math.max(0, laterBytes - KEPT_BYTES);
    if (lost > 0) {
      all.writeBytes(("\n[" + lost + " bytes are left out]\n").getBytes(UTF_8));
    }
    for (long i = lost; i < laterBytes; i++) {
      all.write(ring[(int) (i % KEPT_BYTES)]);
    }
    return all.toString(UTF_8);
  }
}
