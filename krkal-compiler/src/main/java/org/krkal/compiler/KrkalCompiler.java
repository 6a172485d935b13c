package org.krkal.compiler;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.krkal.compiler.dialect.Dialect;
import org.krkal.compiler.internal.assemble.FrontEnd;
import org.krkal.compiler.internal.include.IncludeSearch;
import org.krkal.compiler.internal.include.ParseCache;
import org.krkal.compiler.internal.library.Library;
import org.krkal.filesystem.SourceReader;

/**
 * Compiles projects. A compiler remembers the latest state of each project, so compiling again
 * after an edit parses only the changed files, and binds only the code that they affect; see {@link
 * org.krkal.compiler.ir.Program}. It can be used from several threads.
 */
public final class KrkalCompiler {
  private final Dialect dialect;
  private final Library library;
  private final boolean allowsExterns;
  private final ParseCache cache = new ParseCache();
  private final ConcurrentMap<Path, FrontEnd> frontEnds = new ConcurrentHashMap<>();

  /** A compiler for the standard dialect. */
  public KrkalCompiler() {
    this(Dialect.STANDARD);
  }

  /** A compiler for an engine's own dialect. */
  public KrkalCompiler(Dialect dialect) {
    this(dialect, Library.installed(), true);
  }

  private KrkalCompiler(Dialect dialect, Library library, boolean allowsExterns) {
    this.dialect = dialect;
    this.library = library;
    this.allowsExterns = allowsExterns;
  }

  /**
   * A compiler for the same dialect, to which an extern body outside the built-in library is an
   * error.
   */
  public KrkalCompiler withoutExterns() {
    return new KrkalCompiler(dialect, library, false);
  }

  /**
   * A compiler like this one, which looks for {@link org.krkal.compiler.library.ComponentProvider}s
   * in {@code loader} instead of its own class loader.
   */
  public KrkalCompiler withProviders(ClassLoader loader) {
    return new KrkalCompiler(dialect, new Library(loader), allowsExterns);
  }

  /**
   * Starts a compilation of files on disk. Only the project file is read now; the rest happens as
   * results are asked for.
   *
   * @throws IOException if the project file cannot be read
   */
  public Compilation compile(Path project, List<Path> includeFolders) throws IOException {
    return compile(project, includeFolders, SourceReader.disk());
  }

  /** As {@link #compile(Path, List)}, but with the text of files from {@code reader}. */
  public Compilation compile(Path project, List<Path> includeFolders, SourceReader reader)
      throws IOException {
    return new Compilation(
        IncludeSearch.start(project, includeFolders, library, dialect, reader, cache),
        frontEnds.computeIfAbsent(project, unused -> new FrontEnd(dialect, library, false)),
        dialect,
        allowsExterns);
  }
}
