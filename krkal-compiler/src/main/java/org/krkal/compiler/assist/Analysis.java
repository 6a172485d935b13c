package org.krkal.compiler.assist;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.stream.Stream;
import org.krkal.compiler.internal.assemble.CheckedProject;
import org.krkal.compiler.internal.assemble.TypedProject;
import org.krkal.compiler.internal.include.HeadedFile;
import org.krkal.compiler.internal.include.Inclusions;
import org.krkal.compiler.model.Inclusion;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;

/** What is known about one state of a project's text, however many mistakes it has. */
public final class Analysis {
  private static final ImmutableList<String> SIGNS =
      ImmutableList.of("$", "@", "_KSL_", "_KSId_", "_KSID_");

  private final ImmutableList<HeadedFile> files;
  private final ImmutableList<Diagnostic> diagnostics;
  private final Optional<CheckedProject> checked;
  private final Optional<TypedProject> lastWhole;

  private final ConcurrentMap<SourceFile, ImmutableList<Occurrence>> occurrences =
      new ConcurrentHashMap<>();

  Analysis(
      ImmutableList<HeadedFile> files,
      ImmutableList<Diagnostic> diagnostics,
      Optional<CheckedProject> checked,
      Optional<TypedProject> lastWhole) {
    this.files = files;
    this.diagnostics = diagnostics;
    this.checked = checked;
    this.lastWhole = lastWhole;
  }

  /** The files that were found, each after those it includes. */
  public ImmutableList<SourceUnit> units() {
    return files.stream().map(HeadedFile::unit).collect(toImmutableList());
  }

  /** The {@code include} lines that led to a file. */
  public ImmutableList<Inclusion> inclusions() {
    return Inclusions.of(files);
  }

  /** Every mistake, in no particular order. */
  public ImmutableList<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** What the project declares; empty if its files are not all there. */
  public Optional<TypeInformation> types() {
    return checked.map(state -> state.project().types());
  }

  /** The span itself: those of {@link #types} and of locals are always in the analysed text. */
  public Span current(Span span) {
    return span;
  }

  /** The identifiers of one of {@link #units} that stand for something, in order. */
  public ImmutableList<Occurrence> occurrences(SourceFile file) {
    return occurrences.computeIfAbsent(file, this::findOccurrences);
  }

  private ImmutableList<Occurrence> findOccurrences(SourceFile file) {
    return checked.stream()
        .flatMap(state -> state.identifiers(file).stream())
        .map(
            found ->
                new Occurrence(found.span(), found.name(), found.local(), found.isDeclaration()))
        .collect(toImmutableList());
  }

  /** The identifier that touches {@code cursor}. */
  public Optional<Occurrence> occurrenceAt(Span cursor) {
    return occurrences(cursor.file()).stream()
        .filter(found -> found.span().end() >= cursor.start())
        .findFirst()
        .filter(found -> signedStart(found.span()) <= cursor.start());
  }

  /** Where an identifier starts, counting the sign or the prefix that is written before it. */
  private static int signedStart(Span identifier) {
    String text = identifier.file().text();
    return SIGNS.stream()
        .filter(sign -> text.startsWith(sign, identifier.start() - sign.length()))
        .map(sign -> identifier.start() - sign.length())
        .findFirst()
        .orElse(identifier.start());
  }

  /** Every identifier in the project that means what {@code target} does. */
  public ImmutableList<Occurrence> occurrencesOf(Occurrence target) {
    String identifier = target.span().text();
    return files.stream()
        .map(file -> file.unit().file())
        .filter(file -> file.text().contains(identifier))
        .flatMap(file -> occurrences(file).stream())
        .filter(target::meansTheSameAs)
        .collect(toImmutableList());
  }

  /** An error that may keep a use of {@code target} out of {@link #occurrencesOf}. */
  public Optional<Diagnostic> errorHiding(Occurrence target) {
    return new HiddenUses(this, target).cause();
  }

  /** The declarations in one of {@link #units}. */
  public ImmutableList<Block> outline(SourceFile file) {
    return files.stream()
        .filter(headed -> headed.unit().file().equals(file))
        .flatMap(headed -> Outline.of(headed.parse().value().content()))
        .collect(toImmutableList());
  }

  /**
   * What can be written at {@code cursor}, nearest first. The cursor's text may be newer than this
   * analysis, and need not parse.
   */
  public ImmutableList<Completion> completions(Span cursor) {
    return probe(cursor).map(probe -> new Completer(probe).complete()).orElse(ImmutableList.of());
  }

  /** The call around {@code cursor}, whose text may be newer than this analysis. */
  public Optional<CallHelp> callHelp(Span cursor) {
    return probe(cursor).flatMap(CallHelper::help);
  }

  private Optional<CursorProbe> probe(Span cursor) {
    return Stream.concat(lastWhole.stream(), checked.map(CheckedProject::project).stream())
        .flatMap(project -> CursorProbe.at(cursor, project).stream())
        .findFirst();
  }
}
