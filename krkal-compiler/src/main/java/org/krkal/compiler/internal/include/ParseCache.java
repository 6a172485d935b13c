package org.krkal.compiler.internal.include;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Supplier;
import org.krkal.compiler.backend.Workers;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Outcome;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.parse.SyntaxParser;
import org.krkal.lexer.internal.tree.DeclarationsSyntax;
import org.krkal.lexer.internal.tree.HeaderSyntax;
import org.krkal.lexer.internal.tree.StmtSyntax;

/**
 * The syntax trees of files. An entry holds for as long as its file's text is the same, and there
 * is one for each path, so editing does not make the cache grow.
 */
public final class ParseCache {
  private final ConcurrentMap<Path, Entry> entries = new ConcurrentHashMap<>();

  /** The header of a file. */
  public Outcome<HeaderSyntax> header(SourceFile file) {
    return entry(file).header.get();
  }

  /** The declarations of each file. */
  public Outcome<ImmutableList<ParsedFile>> declarations(List<HeadedFile> files) {
    DiagnosticLog log = new DiagnosticLog();
    return log.finish(
        Workers.map(files, this::declarations).stream().map(log::take).collect(toImmutableList()));
  }

  /** The declarations of one file. */
  public Outcome<ParsedFile> declarations(HeadedFile file) {
    return entry(file.unit().file())
        .declarations
        .get()
        .map(content -> new ParsedFile(file.unit(), file.header(), content));
  }

  /** The statements of a method or data object. */
  public Outcome<StmtSyntax> body(Span body) {
    Entry entry = entry(body.file());
    return entry.isReused
        ? entry.bodies.computeIfAbsent(body.start(), start -> SyntaxParser.body(body))
        : SyntaxParser.body(body);
  }

  /** The instance of {@code file} that cached trees refer to, which compares equal at no cost. */
  SourceFile canonical(SourceFile file) {
    Entry entry = entry(file);
    entry.isReused = entry.wasOpened;
    entry.wasOpened = true;
    return entry.file;
  }

  private Entry entry(SourceFile file) {
    return entries.compute(
        file.path(),
        (path, known) -> known != null && known.file.equals(file) ? known : new Entry(file));
  }

  private static final class Entry {
    final SourceFile file;
    final Supplier<Outcome<HeaderSyntax>> header;
    final Supplier<Outcome<DeclarationsSyntax>> declarations;
    final ConcurrentMap<Integer, Outcome<StmtSyntax>> bodies = new ConcurrentHashMap<>();

    volatile boolean wasOpened;

    /**
     * Bodies are kept only from the second compilation on, so that a single one needs less memory.
     */
    volatile boolean isReused;

    Entry(SourceFile file) {
      this.file = file;
      this.header = Suppliers.memoize(() -> SyntaxParser.header(file));
      this.declarations =
          Suppliers.memoize(() -> SyntaxParser.declarations(file, header.get().value()));
    }
  }
}
