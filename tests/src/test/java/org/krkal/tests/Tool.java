package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.krkal.compiler.model.SourceUnit;

/**
 * A built project under {@code games} that reads a file of some language.
 *
 * @param folder stands for the root of a checkout: it has the examples, and {@code build}
 */
record Tool(Path project, Path folder, Path executable) {
  /** Builds a project, named from the root of the checkout, with no option that helps it. */
  static Tool build(String project, Path folder) throws IOException {
    Path file = Commands.ROOT.resolve(project);
    Path output =
        folder.resolve("build").resolve(SourceUnit.titleOf(file.getFileName().toString()));
    Commands.krkalc("build", file, "-o", output, "--deny-warnings").succeeded();
    Path examples = Files.createDirectories(folder.resolve(project).resolveSibling("examples"));
    for (Path example : MoreFiles.listFiles(file.resolveSibling("examples"))) {
      Files.copy(example, examples.resolve(example.getFileName()));
    }
    return new Tool(file, folder, Commands.executable(file, output));
  }

  Path example(String name) {
    return project.resolveSibling("examples").resolve(name);
  }

  /** Writes a program to a new file. */
  Path write(String program) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "program", ".txt"), program);
  }

  Result run(Object... arguments) {
    return runWithInput("", arguments);
  }

  Result runWithInput(String input, Object... arguments) {
    return Commands.executeWith(
        Map.of(),
        input,
        folder,
        Stream.concat(Stream.of(executable), Stream.of(arguments)).toArray());
  }

  /** Checks that the program is refused at the place of the {@code §} in it, and why. */
  void assertRefuses(String marked, String reason, Object... options) throws IOException {
    String before = marked.substring(0, marked.indexOf('§'));
    long line = before.chars().filter(c -> c == '\n').count() + 1;
    int column = before.length() - before.lastIndexOf('\n');
    Path file = write(marked.replace("§", ""));
    Result result = run(Stream.concat(Stream.of(file), Stream.of(options)).toArray());
    assertThat(result.err()).startsWith(file + ":" + line + ":" + column + ": error: ");
    assertThat(result.err().lines().findFirst().orElseThrow()).contains(reason);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).isEmpty();
  }

  void assertWrongUsage(String reason, Object... arguments) {
    Result result = run(arguments);
    assertThat(result.err()).contains(reason);
    assertThat(result.status()).isEqualTo(2);
  }

  /**
   * Runs the commands of the README that start by building this project, and checks what they
   * print. The build itself has been done.
   */
  Manual.Section runReadme() throws IOException {
    Commands.requirePosix();
    String build = "./krkalc build " + Commands.ROOT.relativize(project);
    List<Manual.Section> sections =
        Manual.sections(project.resolveSibling("README.md").toString()).stream()
            .filter(section -> String.join("", section.texts("sh")).startsWith(build))
            .toList();
    assertThat(sections).hasSize(1);
    Manual.Section section = sections.get(0);
    String script = section.texts("sh").get(0).lines().skip(1).collect(joining("\n"));
    assertThat(Commands.execute(folder, "sh", "-ec", script).succeeded().out())
        .isEqualTo(String.join("", section.texts("text")));
    return section;
  }
}
