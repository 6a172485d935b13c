package org.krkal.cpp.internal.toolchain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Gives the C++ compiler a long command in a file, since Windows may take 8,191 characters. */
final class ResponseFile {
  /** This leaves a wrapper some room for words of its own. */
  private static final int LONGEST_COMMAND = 7000;

  /** A space, and the quotes that a word may need. */
  private static final int AROUND_WORD = 3;

  /** {@code -o FILE} stays last, where a wrapper may look for it. */
  private static final int OUTPUT_WORDS = 2;

  private ResponseFile() {}

  /** Makes one call of {@code compiler}, which ends with its output. */
  static Tools.Reply call(CppCompiler compiler, List<String> command, Tools tools)
      throws IOException {
    if (command.stream().mapToInt(word -> word.length() + AROUND_WORD).sum() <= LONGEST_COMMAND) {
      return tools.call(command);
    }
    List<String> words = new ArrayList<>(command);
    List<String> moved = words.subList(compiler.command().size(), words.size() - OUTPUT_WORDS);
    String text = moved.stream().map(ResponseFile::quoted).collect(joining("\n", "", "\n"));
    Path file = Files.createTempFile("krkalc", ".rsp");
    try {
      Files.write(file, text.getBytes(encodingFor(compiler)));
      moved.clear();
      moved.add("@" + file);
      return tools.call(words);
    } finally {
      Files.deleteIfExists(file);
    }
  }

  private static String quoted(String word) {
    return '"' + word.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  /** GCC reads the file as it does its arguments, which on Windows is in the ANSI code page. */
  private static Charset encodingFor(CppCompiler compiler) {
    return compiler.isClang()
        ? UTF_8
        : Charset.forName(System.getProperty("sun.jnu.encoding", UTF_8.name()));
  }
}
