package org.krkal.compiler.internal.declare;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.krkal.compiler.dialect.Dialect;
import org.krkal.compiler.internal.include.ParsedFile;
import org.krkal.compiler.internal.library.Library;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Origin;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Outcome;

/**
 * Works out what a project declares by collecting as few files as it can. It starts with those that
 * were edited or had mistakes. If what they now declare bears on other files, it starts over with
 * those too, until the rest would come out as they did before.
 */
public final class Declarer {
  /** A chain of effects that goes on longer than this is cut short by redoing every file. */
  private static final int MOST_PARTIAL_ROUNDS = 3;

  private final ImmutableList<ParsedFile> files;
  private final Dialect dialect;
  private final Library library;

  /** A declarer of {@code files}, which are in the order of the include search. */
  public Declarer(ImmutableList<ParsedFile> files, Dialect dialect, Library library) {
    this.files = files;
    this.dialect = dialect;
    this.library = library;
  }

  /** The declarations, which share with {@code earlier} all that has not changed. */
  public Outcome<Declarations> declare(Optional<Outcome<Declarations>> earlier) {
    Optional<Declarations> before = earlier.map(Outcome::value);
    if (before.isPresent() && before.get().files().size() == files.size()) {
      BitSet redone = editedOrMistaken(earlier.orElseThrow());
      for (int round = 0;
          round < MOST_PARTIAL_ROUNDS && redone.cardinality() < files.size();
          round++) {
        Outcome<Declarations> result = collect(redone, before);
        BitSet affected = affected(before.get(), result.value(), redone);
        if (affected.isEmpty()) {
          return result;
        }
        affected.or(redone);
        redone = affected;
      }
    }
    BitSet all = new BitSet();
    all.set(0, files.size());
    return collect(all, before);
  }

  /** A report can draw on any declaration, and is not kept, so its files are always redone. */
  private BitSet editedOrMistaken(Outcome<Declarations> earlier) {
    Set<SourceFile> mistaken = new HashSet<>();
    for (Diagnostic report : earlier.diagnostics()) {
      mistaken.add(report.span().file());
      report.notes().forEach(note -> mistaken.add(note.span().file()));
    }
    BitSet redone = new BitSet();
    int order = 0;
    for (int i = 0; i < files.size(); i++) {
      DeclaredFile before = earlier.value().files().get(i);
      ParsedFile file = files.get(i);
      boolean isEdited =
          !before.syntax().unit().equals(file.unit()) || before.firstOrder() != order;
      redone.set(
          i,
          isEdited
              || mistaken.contains(before.source())
              || !file.content().lostIdentifiers().isEmpty()
              || before.mentions().hasMisses());
      order = (isEdited ? new DeclaredFile(file, order) : before).endOrder();
    }
    return redone;
  }

  private Outcome<Declarations> collect(BitSet redone, Optional<Declarations> earlier) {
    List<DeclaredFile> declared = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      int order = i == 0 ? 0 : declared.get(i - 1).endOrder();
      declared.add(
          redone.get(i)
              ? new DeclaredFile(files.get(i), order)
              : earlier.orElseThrow().files().get(i));
    }
    DiagnosticLog log = new DiagnosticLog();
    SymbolTable table =
        new SymbolTable(declared, redone, earlier.map(Declarations::tables), library, log);
    new DeclarationCollector(table, dialect, retiredItems(earlier, declared), log).collect(redone);
    return log.finish(new Declarations(ImmutableList.copyOf(declared), table.close(), library));
  }

  private static Map<Origin, Member> retiredItems(
      Optional<Declarations> earlier, List<DeclaredFile> current) {
    Set<DeclaredFile> kept = Set.copyOf(current);
    Map<Origin, Member> items = new HashMap<>();
    for (DeclaredFile file : earlier.map(Declarations::files).orElse(ImmutableList.of())) {
      if (!kept.contains(file)) {
        file.items().forEach(item -> items.put(item.member().origin(), item.member()));
      }
    }
    return items;
  }

  /**
   * The other files that mention a name which has changed, or compete with a redone file for a
   * slot.
   */
  private BitSet affected(Declarations before, Declarations after, BitSet redone) {
    Set<KsidName> changes = after.tables().changesSince(before.tables());
    Set<DeclaredFile.Slot> slots = new HashSet<>();
    redone.stream()
        .forEach(
            index -> {
              slots.addAll(before.files().get(index).slots());
              slots.addAll(after.files().get(index).slots());
            });
    BitSet affected = new BitSet();
    for (int i = redone.nextClearBit(0); i < files.size(); i = redone.nextClearBit(i + 1)) {
      DeclaredFile file = before.files().get(i);
      affected.set(
          i,
          file.mentions().mayBeAffectedBy(changes) || !Collections.disjoint(slots, file.slots()));
    }
    return affected;
  }
}
