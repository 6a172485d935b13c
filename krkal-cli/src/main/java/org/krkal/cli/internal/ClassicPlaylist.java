package org.krkal.cli.internal;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.krkal.build.BuildRequest;
import org.krkal.cli.internal.platform.OperatingSystem;
import org.krkal.cli.internal.platform.UserFolders;
import org.krkal.filesystem.FileProblems;
import org.krkal.lexer.diag.UsageException;
import org.krkal.viewer.playlist.Playlist;

/**
 * Plays Krkal 2: the chooser, a level, the chooser again. As it ends, each writes the arguments of
 * the next to a file, one a line. The chooser's start with a level, and a level's with an option.
 */
final class ClassicPlaylist implements Playlist {
  private final Programs programs;
  private final List<String> commonArguments;
  private final Path nextFile;
  private final Shell shell;
  private final BuildRequest first;

  /** The level that is being played or built; nothing while the chooser is shown. */
  private Optional<String> level;

  /** Gives the program for each step. */
  interface Programs {
    /** The one that plays a level. */
    BuildRequest forLevel(String id) throws IOException, UsageException;

    /** One that shows the chooser. {@code first} is the program that was played first. */
    default BuildRequest forChooser(BuildRequest first) throws IOException {
      return first;
    }
  }

  private ClassicPlaylist(
      Programs programs,
      BuildRequest first,
      Optional<String> level,
      List<String> ownArguments,
      Shell shell) {
    this.programs = programs;
    this.first = first;
    this.level = level;
    this.shell = shell;
    this.nextFile = first.folder().toAbsolutePath().resolve(".krkalc-next-" + System.nanoTime());
    List<String> words = new ArrayList<>(ownArguments);
    words.addAll(List.of("--next", nextFile.toString()));
    dataFolder().ifPresent(folder -> words.addAll(List.of("--data", folder.toString())));
    words.addAll(ClassicBuilds.argumentsFor(first.project(), shell));
    this.commonArguments = List.copyOf(words);
  }

  /** For a project that {@code migrate} has written. The first argument may name a level. */
  static ClassicPlaylist ofProject(BuildRequest request, List<String> arguments, Shell shell) {
    Optional<String> level = arguments.stream().findFirst().filter(word -> !word.startsWith("--"));
    List<String> others = arguments.subList(level.isPresent() ? 1 : 0, arguments.size());
    return new ClassicPlaylist(id -> request, request, level, others, shell);
  }

  /** For the game's own folder. There is nothing if the first level's script has errors. */
  static Optional<ClassicPlaylist> ofGame(
      ClassicPrograms programs, List<String> arguments, Shell shell) throws IOException {
    List<String> words =
        ImmutableList.<String>builder().add("--all-levels").addAll(arguments).build();
    Optional<String> level = programs.builds().game().level();
    return programs.first().map(first -> new ClassicPlaylist(programs, first, level, words, shell));
  }

  /** What is played first. */
  Entry first() {
    return entry(first, level.stream().toList());
  }

  @Override
  public Optional<Entry> afterEnd() throws IOException, UsageException {
    List<String> words = Files.exists(nextFile) ? Files.readAllLines(nextFile) : List.of();
    Files.deleteIfExists(nextFile);
    if (words.isEmpty()) {
      return afterFailure("The level has stopped with an error, which the console shows.");
    }
    if (words.get(0).startsWith("--")) {
      return Optional.of(chooser(words));
    }
    level = Optional.of(words.get(0));
    return Optional.of(entry(programs.forLevel(words.get(0)), words));
  }

  @Override
  public Optional<Entry> afterFailure(String reason) throws IOException {
    if (level.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(chooser(List.of("--after", level.get(), "--problem", reason)));
  }

  private Entry chooser(List<String> words) throws IOException {
    level = Optional.empty();
    return entry(programs.forChooser(first), words);
  }

  private Entry entry(BuildRequest request, List<String> words) {
    return new Entry(
        request, ImmutableList.<String>builder().addAll(words).addAll(commonArguments).build());
  }

  /** Victories and save points are the player's, and so outlast any build folder. */
  private Optional<Path> dataFolder() {
    Optional<Path> folder =
        new UserFolders(OperatingSystem.current(), shell.environment())
            .data()
            .map(data -> data.resolve("krkal2").toAbsolutePath());
    try {
      Files.createDirectories(folder.orElseThrow(() -> new IOException("set KRKALC_DATA")));
      return folder;
    } catch (IOException problem) {
      shell.say("warning: victories will not be remembered: " + FileProblems.describe(problem));
      return Optional.empty();
    }
  }
}
