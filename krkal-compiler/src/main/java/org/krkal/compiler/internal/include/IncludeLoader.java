package org.krkal.compiler.internal.include;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.krkal.compiler.internal.library.Library;
import org.krkal.compiler.internal.library.ProvidedFile;
import org.krkal.filesystem.FileFinder;
import org.krkal.filesystem.FileProblems;
import org.krkal.filesystem.FileTooLargeException;
import org.krkal.filesystem.SourceFile;
import org.krkal.filesystem.SourceReader;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.HeaderSyntax;

/** Gives the file that an include names: from the library, or from disk. */
public final class IncludeLoader {
  private final Library library;
  private final FileFinder finder;
  private final SourceReader reader;

  /** Whose a file is. */
  enum Owner {
    USER,
    ENGINE,
    KRKALC
  }

  record Loaded(SourceFile file, Owner owner) {}

  /**
   * Looks in {@code library}, then finds files with {@code finder} and reads them with {@code
   * reader}.
   */
  public IncludeLoader(Library library, FileFinder finder, SourceReader reader) {
    this.library = library;
    this.finder = finder;
    this.reader = reader;
  }

  /** Whether two includes of one component mean the same file. Opens neither. */
  boolean sameFile(HeaderSyntax.Include first, HeaderSyntax.Include second) {
    return identity(first).equals(identity(second));
  }

  private String identity(HeaderSyntax.Include include) {
    return FileFinder.keyOf(
        provided(include).map(ProvidedFile::fileName).orElse(include.fileName()));
  }

  private Optional<ProvidedFile> provided(HeaderSyntax.Include include) {
    return library
        .named(include.fileName())
        .or(
            () ->
                library
                    .ofComponent(include.component())
                    .filter(unused -> finder.find(include.fileName()).isEmpty()));
  }

  Optional<Loaded> load(HeaderSyntax.Include include, Consumer<Diagnostic> report) {
    Optional<ProvidedFile> provided = provided(include);
    if (provided.isEmpty()) {
      return read(include.fileName(), include.span(), report)
          .map(file -> new Loaded(file, Owner.USER));
    }
    ProvidedFile file = provided.get();
    try {
      return Optional.of(new Loaded(file.read(), file.isBuiltIn() ? Owner.KRKALC : Owner.ENGINE));
    } catch (IOException problem) {
      report.accept(
          Diagnostic.of(
              Code.UNREADABLE_FILE,
              include.span(),
              "cannot read \""
                  + file.fileName()
                  + "\" from "
                  + file.origin()
                  + ": "
                  + problem.getMessage()));
      return Optional.empty();
    }
  }

  /** The file of this name on disk. A failure is reported at {@code line}. */
  Optional<SourceFile> read(String fileName, Span line, Consumer<Diagnostic> report) {
    ImmutableList<Path> found = finder.find(fileName);
    if (found.size() != 1) {
      report.accept(found.isEmpty() ? notFound(fileName, line) : ambiguous(line, found));
      return Optional.empty();
    }
    try {
      return Optional.of(reader.read(found.get(0)));
    } catch (IOException problem) {
      report.accept(
          Diagnostic.of(
              problem instanceof FileTooLargeException ? Code.LIMIT_EXCEEDED : Code.UNREADABLE_FILE,
              line,
              "cannot read " + found.get(0) + ": " + FileProblems.reason(problem)));
      return Optional.empty();
    }
  }

  private static Diagnostic notFound(String fileName, Span line) {
    boolean hasFolder = CharMatcher.anyOf("/\\").matchesAnyOf(fileName);
    return Diagnostic.of(Code.FILE_NOT_FOUND, line, "cannot find \"" + fileName + "\"")
        .withHelp(
            hasFolder
                ? "name the file without its folder; subfolders are searched"
                : "put it in or below the project's folder, or add its folder with -I");
  }

  private static Diagnostic ambiguous(Span line, List<Path> found) {
    String paths = found.stream().map(Path::toString).collect(joining(" and "));
    return Diagnostic.of(Code.INCLUDE_CONFLICT, line, "different files have this name: " + paths)
        .withHelp("delete or rename all but one, or put the right one beside the project");
  }
}
