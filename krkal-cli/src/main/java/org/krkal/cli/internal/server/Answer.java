package org.krkal.cli.internal.server;

import java.io.IOException;
import java.util.List;

/**
 * What a command would have done in its caller's process, besides its {@link Notice}s. It crosses
 * all at once, so that a server which fails half way has written nothing to standard output.
 *
 * @param game the command that the caller is to run as its own child; empty if there is none
 * @param buildFolder where that game was built
 */
public record Answer(int status, String out, String err, List<String> game, String buildFolder) {
  void writeTo(Wire wire) throws IOException {
    wire.write(List.of(String.valueOf(status), out, err, buildFolder));
    wire.write(game);
  }

  static Answer readFrom(Wire wire) throws IOException {
    List<String> texts = wire.read();
    return new Answer(
        Integer.parseInt(texts.get(0)), texts.get(1), texts.get(2), wire.read(), texts.get(3));
  }
}
