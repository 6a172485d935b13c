package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows the tutorial as its reader does: saves each file where it says, and types each command.
 */
class TutorialTest {
  /** A fenced block, and the paragraph before it. */
  private static final Pattern STEP =
      Pattern.compile("(?m)((?:^(?!```).+\n)*)\n^```(\\w+)\n((?s:.*?))^```$");

  private static final Pattern PATH = Pattern.compile("`(\\w+/[\\w.-]+)`");
  private static final Pattern VERSION = Pattern.compile("version (\\w+);");

  @TempDir Path folder;

  /** The reader's own versions, by those that the page shows in their place. */
  private final Map<String, String> ownVersions = new HashMap<>();

  @Test
  void everyStepDoesWhatThePageSays() throws IOException {
    List<String> outputs = new ArrayList<>();
    List<String> shown = new ArrayList<>();
    String latest = "";
    for (MatchResult step : steps()) {
      switch (step.group(2)) {
        case "sh" -> latest = type(step.group(3).lines().filter(line -> !isExport(line)).toList());
        case "text" -> {
          outputs.add(latest);
          shown.add(step.group(3));
        }
        default -> save(step.group(1), step.group(3));
      }
    }
    assertThat(shown).isNotEmpty();
    assertThat(outputs).isEqualTo(shown);
    Commands.krkalc("fmt", "--check", folder).succeeded();
  }

  @Slow
  @Test
  void theLastStepMakesASite() throws IOException {
    Commands.require("em++");
    for (MatchResult step : steps()) {
      switch (step.group(2)) {
        case "sh" ->
            type(step.group(3).lines().filter(line -> isExport(line) || makesFiles(line)).toList());
        case "text" -> {}
        default -> save(step.group(1), step.group(3));
      }
    }
    assertThat(
            Sources.below(folder.resolve("build/Pears-web"), "").stream()
                .map(Path::getFileName)
                .map(Path::toString)
                .toList())
        .containsAtLeast("index.html", "pear.svg", "hedgehog.svg", "munch.wav");
  }

  private static List<MatchResult> steps() throws IOException {
    String page = Files.readString(Commands.ROOT.resolve("docs/tutorial.md"));
    return STEP.matcher(page).results().toList();
  }

  private static boolean isExport(String command) {
    return command.endsWith("--target web");
  }

  private static boolean makesFiles(String command) {
    return command.startsWith("cp ") || command.startsWith("krkalc new ");
  }

  private void save(String instruction, String content) throws IOException {
    Path file =
        folder.resolve(
            Iterables.getOnlyElement(PATH.matcher(instruction).results().toList()).group(1));
    Matcher shown = VERSION.matcher(content);
    if (shown.find()) {
      String own =
          VERSION.matcher(Files.readString(file)).results().findFirst().orElseThrow().group(1);
      ownVersions.put(shown.group(1), own);
    }
    String text = content;
    for (Map.Entry<String, String> version : ownVersions.entrySet()) {
      text = text.replace(version.getKey(), version.getValue());
    }
    Files.writeString(
        file, instruction.contains("to the end of") ? Files.readString(file) + "\n" + text : text);
  }

  /** Gives what the commands print, with paths as they are from the reader's folder. */
  private String type(List<String> commands) throws IOException {
    StringBuilder printed = new StringBuilder();
    for (String command : commands) {
      List<String> words = Splitter.on(' ').splitToList(command);
      if (words.get(0).equals("cp")) {
        Files.copy(folder.resolve(words.get(1)), folder.resolve(words.get(2)));
      } else if (isExport(command)) {
        Commands.launch(folder, words.subList(1, words.size()).toArray()).succeeded();
      } else {
        printed.append(krkalc(words.get(1), words.subList(2, words.size())).succeeded().out());
      }
    }
    return printed.toString().replace(folder + File.separator, "").replace(File.separator, "/");
  }

  /** Works in this JVM, which spares start-ups but has another current folder. */
  private Result krkalc(String verb, List<String> arguments) {
    if (verb.equals("new")) {
      List<Object> words = new ArrayList<>(List.of(verb));
      arguments.forEach(word -> words.add(word.startsWith("-") ? word : folder.resolve(word)));
      return Commands.krkalc(words.toArray());
    }
    String title = arguments.get(0);
    Path project = folder.resolve(title).resolve(title + ".kcp");
    Path output = folder.resolve("build").resolve(title);
    return switch (verb) {
      case "play" -> Commands.krkalc("check", project, "--deny-warnings");
      case "test" ->
          Commands.krkalc("test", project, "-o", output, "--deny-warnings", "--timeout=240");
      case "run" -> {
        List<Object> words = new ArrayList<>(arguments);
        words.set(0, Commands.build(project, output, "--deny-warnings"));
        yield Commands.execute(folder, words.toArray());
      }
      default -> throw new AssertionError("the test cannot type `krkalc " + verb + "`");
    };
  }
}
