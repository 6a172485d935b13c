package org.krkal.cli.internal;

import com.google.common.base.CharMatcher;
import java.io.File;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.krkal.compiler.internal.spelling.Spelling;

/** Tells a mistyped command from a project, which may stand in a command's place. */
final class UnknownCommand {
  private UnknownCommand() {}

  /** What to say if the first word, which is no command, was meant as one. */
  static Optional<String> complaint(List<String> words, Collection<String> commands) {
    String word = words.get(0);
    boolean hasOperand = words.size() > 1 && !words.get(1).startsWith("-");
    File file = new File(word);
    if (word.startsWith("-")
        || CharMatcher.anyOf("./\\").matchesAnyOf(word)
        || (file.exists() && !hasOperand)) {
      return Optional.empty();
    }
    Optional<String> meant =
        Optional.of(word + ".kcp")
            .filter(project -> !hasOperand && new File(project).isFile())
            .or(() -> nearest(word, commands));
    return Optional.of(
        "there is no command `"
            + word
            + "`"
            + meant.map(nearest -> "; did you mean `" + nearest + "`?").orElse("")
            + "\nTry `krkalc --help`.");
  }

  /** The commands are few, so a word may be further from one than from a name in a program. */
  private static Optional<String> nearest(String word, Collection<String> commands) {
    Stream<String> candidates = Stream.concat(commands.stream(), Stream.of("--help", "--version"));
    return Spelling.nearest(word, candidates, (word.length() + 1) / 2)
        .or(() -> commands.stream().filter(name -> sharesStart(name, word)).findFirst());
  }

  private static boolean sharesStart(String command, String word) {
    return !word.isEmpty() && (command.startsWith(word) || word.startsWith(command));
  }
}
