package org.krkal.cli.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.util.ArrayList;
import java.util.List;

/**
 * One connection, which carries lists of texts. The first text of a message says what it is. One
 * thread may read while another writes.
 */
final class Wire implements AutoCloseable {
  /** From the client: a {@link Job} follows. */
  static final String WORK = "work";

  /** From the client: asks for a line about the server. */
  static final String STATUS = "status";

  /** From the client: the server is to leave. */
  static final String STOP = "stop";

  /** From the server: it is alive, and the next text is for the client's terminal. */
  static final String PROGRESS = "progress";

  /** From the server: the next text is a report for the client to show. */
  static final String REPORT = "report";

  /** From the server: an {@link Answer} follows. */
  static final String ANSWER = "answer";

  private static final int LONGEST_MESSAGE = 1 << 29;

  private final SocketChannel channel;

  Wire(SocketChannel channel) {
    this.channel = channel;
  }

  void write(List<String> texts) throws IOException {
    List<byte[]> encoded = new ArrayList<>();
    int length = 0;
    for (String text : texts) {
      byte[] bytes = text.getBytes(UTF_8);
      encoded.add(bytes);
      length += Integer.BYTES + bytes.length;
    }
    ByteBuffer message = ByteBuffer.allocate(Integer.BYTES + length).putInt(length);
    for (byte[] bytes : encoded) {
      message.putInt(bytes.length).put(bytes);
    }
    message.flip();
    while (message.hasRemaining()) {
      channel.write(message);
    }
  }

  List<String> read() throws IOException {
    ByteBuffer message = fill(fill(Integer.BYTES).getInt());
    List<String> texts = new ArrayList<>();
    while (message.hasRemaining()) {
      int length = message.remaining() < Integer.BYTES ? -1 : message.getInt();
      if (length < 0 || length > message.remaining()) {
        throw new IOException("a damaged message");
      }
      byte[] bytes = new byte[length];
      message.get(bytes);
      texts.add(new String(bytes, UTF_8));
    }
    return texts;
  }

  private ByteBuffer fill(int length) throws IOException {
    if (length < 0 || length > LONGEST_MESSAGE) {
      throw new IOException("a damaged message");
    }
    ByteBuffer buffer = ByteBuffer.allocate(length);
    while (buffer.hasRemaining()) {
      if (channel.read(buffer) < 0) {
        throw new EOFException("the other side has gone");
      }
    }
    return buffer.flip();
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
