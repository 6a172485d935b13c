package org.krkal.cli.internal;

import static java.util.stream.Collectors.joining;

import com.google.common.primitives.Booleans;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.project.Scaffolding;
import org.krkal.filesystem.SourceReader;
import org.krkal.lexer.diag.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code krkalc new}. */
@Command(
    description = "Make a project, a game, a component, or a replacement for a file.",
    customSynopsis = {
      "krkalc new [--game] NAME",
      "       krkalc new --component NAME [PROJECT]",
      "       krkalc new --replace FILE [PROJECT] [-I DIR]..."
    })
final class NewCommand implements Callable<Integer> {
  private final Shell shell;

  @Parameters(
      index = "0",
      paramLabel = "NAME",
      description = "What to call the project or component, or the file to replace.")
  private Path subject = Path.of("");

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "PROJECT",
      description = "The project to add to. The default is the only one in this folder.")
  private @Nullable Path project;

  @Option(names = "--game", description = "Make a small game that can be played, with tests.")
  private boolean game;

  @Option(names = "--component", description = "Make an empty file, and include it.")
  private boolean component;

  @Option(
      names = "--replace",
      description = "Copy a file under a new name, and include the copy in its place.")
  private boolean replace;

  @Mixin private CompilerOptions compiler = new CompilerOptions();

  NewCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Integer call() throws IOException, UsageException {
    Optional<Path> made = make(new Scaffolding());
    made.ifPresent(file -> shell.out().println("Created " + file));
    if (game) {
      suggestCommands();
    }
    return ExitStatus.of(made);
  }

  private void suggestCommands() {
    String folder = subject.toString().contains(" ") ? "\"" + subject + "\"" : subject.toString();
    shell.out().println("Play it:     krkalc play " + folder);
    shell.out().println("Test it:     krkalc test " + folder);
    shell.out().println("Publish it:  krkalc build " + folder + " --target web");
  }

  private Optional<Path> make(Scaffolding scaffolding) throws IOException, UsageException {
    String name = String.valueOf(subject.getFileName());
    if (Booleans.countTrue(game, component, replace) > 1) {
      throw new UsageException("choose one of --game, --component and --replace");
    }
    if (component) {
      return compiler.accept(
          scaffolding.newComponent(SourceReader.disk().read(project()), name), shell);
    }
    if (replace) {
      return compiler.accept(
          scaffolding.newReplacement(compiler.compile(project(), shell), name), shell);
    }
    if (project != null) {
      throw new UsageException(
          "a new project takes one name; did you mean --component or --replace?");
    }
    return Optional.of(game ? scaffolding.newGame(subject) : scaffolding.newProject(subject));
  }

  /** The project that is named, or else the only one in the nearest folder that has any. */
  private Path project() throws UsageException {
    if (project != null) {
      return ProjectFiles.at(project, shell);
    }
    for (Path step = subject; step != null; step = step.getParent()) {
      List<Path> found = ProjectFiles.in(step.resolveSibling(""));
      if (found.size() > 1) {
        throw new UsageException(
            "name the project after "
                + subject
                + "; it could be "
                + found.stream().map(Path::toString).collect(joining(" or ")));
      }
      if (found.size() == 1) {
        return found.get(0);
      }
    }
    throw new UsageException("there is no project file here; name one after " + subject);
  }
}
