package org.krkal.compiler.internal.bind;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.internal.declare.Declarations;
import org.krkal.compiler.internal.declare.DeclaredFile;
import org.krkal.filesystem.SourceFile;

/** Binds the code of one state of a project, but for the routines that an edit did not affect. */
public final class CodeBinder {
  private final ConstantTable project;
  private final boolean notesLocals;
  private final Optional<Changes> changes;
  private final ImmutableSet<SourceFile> files;

  /**
   * A binder that any thread can use.
   *
   * @param notesLocals whether the uses of locals are to be kept, as those of names always are
   * @param changes absent if the edit left every file's summary as it was, so that no answer of any
   *     kind can have changed
   */
  public CodeBinder(ConstantTable project, boolean notesLocals, Optional<Changes> changes) {
    this.project = project;
    this.notesLocals = notesLocals;
    this.changes = changes;
    this.files =
        project.environment().declarations().files().stream()
            .map(DeclaredFile::source)
            .collect(toImmutableSet());
  }

  /** The code of {@code file}, given what the same text came to before the edit. */
  public BoundFile bind(DeclaredFile file, @Nullable BoundFile earlier) {
    if (earlier != null && earlier.declared().equals(file) && isUnaffected(earlier)) {
      return earlier;
    }
    Map<Object, BoundRoutine> kept = new HashMap<>();
    if (earlier != null) {
      earlier.routines().stream()
          .filter(routine -> holds(routine.evidence()))
          .forEach(routine -> kept.put(routine.declaration(), routine));
    }
    ImmutableList.Builder<BoundRoutine> routines = ImmutableList.builder();
    for (Declarations.Item item : Iterables.filter(file.items(), RoutineBinder::hasCode)) {
      routines.add(
          Objects.requireNonNullElseGet(kept.get(item.member()), () -> newBinder().bind(item)));
    }
    for (Declarations.DataBlock data : file.dataBlocks()) {
      routines.add(
          Objects.requireNonNullElseGet(kept.get(data.block()), () -> newBinder().bind(data)));
    }
    ImmutableList<BoundRoutine> current = routines.build();
    return earlier != null && earlier.declared().equals(file) && kept.size() == current.size()
        ? earlier
        : new BoundFile(file, current);
  }

  /** As {@link #holds} for every routine, but without looking each name up. */
  private boolean isUnaffected(BoundFile file) {
    if (!files.containsAll(file.citedFiles())) {
      return false;
    }
    return changes.isEmpty()
        || (!file.code().hasErrors() && file.reliances().surelyHoldIn(project, changes.get()));
  }

  private boolean holds(Evidence evidence) {
    return files.containsAll(evidence.citedFiles())
        && (changes.isEmpty() || evidence.holdsIn(project));
  }

  private RoutineBinder newBinder() {
    return new RoutineBinder(project, notesLocals);
  }
}
