package org.krkal.migrate.internal.load;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSetMultimap;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.krkal.filesystem.FileFinder;
import org.krkal.filesystem.FileProblems;
import org.krkal.filesystem.SourceFile;
import org.krkal.filesystem.SourceReader;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Outcome;
import org.krkal.lexer.diag.Span;
import org.krkal.migrate.internal.parse.Macros;
import org.krkal.migrate.internal.parse.ScriptParser;
import org.krkal.migrate.internal.tree.Script;

/** Reads a script and all that it includes, each file once. */
public final class ScriptLoader {
  private final Path root;
  private final DiagnosticLog log = new DiagnosticLog();
  private final Macros macros = new Macros();
  private final Set<Path> started = new HashSet<>();
  private final Map<Path, Script> finished = new LinkedHashMap<>();
  private final ImmutableSetMultimap.Builder<SourceFile, SourceFile> includes =
      ImmutableSetMultimap.builder();

  private ScriptLoader(Path root) {
    this.root = root;
  }

  /**
   * Loads the program whose outermost script is {@code root}.
   *
   * @throws IOException if that script cannot be read; trouble with an include is a diagnostic
   */
  public static Outcome<Sources> load(Path root) throws IOException {
    ScriptLoader loader = new ScriptLoader(root);
    try {
      loader.read(root);
    } catch (IOException problem) {
      throw new IOException("cannot read " + root + ": " + FileProblems.reason(problem), problem);
    }
    return loader.log.finish(
        new Sources(ImmutableList.copyOf(loader.finished.values()), loader.includes.build()));
  }

  /** The script at {@code path}, or nothing if it is still waiting for its own includes. */
  @CanIgnoreReturnValue
  private Optional<Script> read(Path path) throws IOException {
    Path identity = path.toRealPath();
    if (started.add(identity)) {
      SourceFile file = SourceReader.disk().read(path);
      log.reportStrayBytes(file);
      ScriptParser parser = new ScriptParser(file, log);
      for (Span include : parser.header().includes()) {
        follow(include).ifPresent(included -> includes.put(file, included.file()));
      }
      finished.put(identity, parser.parse(macros));
    }
    return Optional.ofNullable(finished.get(identity));
  }

  private Optional<Script> follow(Span include) {
    Optional<Path> found = find(include);
    if (found.isEmpty()) {
      log.report(
          Diagnostic.of(Code.FILE_NOT_FOUND, include, "cannot find `" + include.text() + "`")
              .withHelp("an included script lies beside its includer, or is named with its path"));
      return Optional.empty();
    }
    try {
      return read(found.get());
    } catch (IOException problem) {
      log.report(
          Code.UNREADABLE_FILE,
          include,
          "cannot read " + found.get() + ": " + FileProblems.reason(problem));
      return Optional.empty();
    }
  }

  /**
   * The scripts come from Windows, where a path has backslashes and letter case does not matter.
   */
  private Optional<Path> find(Span include) {
    String written = include.text().replace('\\', '/');
    return Stream.of(include.file().path(), root)
        .flatMap(neighbour -> findBeside(neighbour, written).stream())
        .findFirst();
  }

  private static Optional<Path> findBeside(Path neighbour, String written) {
    try {
      Path exact = neighbour.resolveSibling(written).normalize();
      if (Files.isRegularFile(exact)) {
        return Optional.of(exact);
      }
    } catch (InvalidPathException notAFileName) {
      return Optional.empty();
    }
    String fileName = written.substring(written.lastIndexOf('/') + 1);
    List<Path> found = new FileFinder(neighbour, List.of()).find(fileName);
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }
}
