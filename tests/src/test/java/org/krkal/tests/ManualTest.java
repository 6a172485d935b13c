package org.krkal.tests;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the programs in the manual. Each says in comments what it prints. */
class ManualTest {
  static List<Manual.Section> examples() throws IOException {
    List<Manual.Section> examples = new ArrayList<>();
    for (String page :
        List.of(
            "README.md",
            "docs/language.md",
            "docs/library.md",
            "docs/saves.md",
            "docs/formatting.md",
            "docs/command-line.md")) {
      Manual.sections(page).stream()
          .filter(section -> !section.texts("krkal").isEmpty())
          .forEach(examples::add);
    }
    return examples;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("examples")
  void runsAsShownAndDrawsNoWarning(Manual.Section example, @TempDir Path folder)
      throws IOException {
    Path project = example.writeTo(folder);
    List<String> options = new ArrayList<>(List.of("--deny-warnings"));
    if (!example.texts("json").isEmpty()) {
      options.add("--config=" + folder.resolve("engine.json"));
    }
    new Expectations(List.of(project))
        .verify(project, folder.resolve("out"), options.toArray(String[]::new));
  }
}
