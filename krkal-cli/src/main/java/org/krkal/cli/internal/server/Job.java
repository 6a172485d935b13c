package org.krkal.cli.internal.server;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A command, with all of its caller that it may depend on.
 *
 * @param folder the caller's working folder
 * @param isTerminal whether a person is watching the caller's standard error
 */
public record Job(
    List<String> words, Path folder, Map<String, String> environment, boolean isTerminal) {
  void writeTo(Wire wire) throws IOException {
    List<String> variables = new ArrayList<>();
    for (Map.Entry<String, String> variable : environment.entrySet()) {
      variables.add(variable.getKey());
      variables.add(variable.getValue());
    }
    wire.write(words);
    wire.write(List.of(folder.toString(), String.valueOf(isTerminal)));
    wire.write(variables);
  }

  static Job readFrom(Wire wire) throws IOException {
    List<String> words = wire.read();
    List<String> caller = wire.read();
    List<String> variables = wire.read();
    Map<String, String> environment = new HashMap<>();
    for (int i = 0; i + 1 < variables.size(); i += 2) {
      environment.put(variables.get(i), variables.get(i + 1));
    }
    return new Job(words, Path.of(caller.get(0)), environment, Boolean.parseBoolean(caller.get(1)));
  }
}
