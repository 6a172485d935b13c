package org.krkal.compiler.internal.bind;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.function.Supplier;
import org.krkal.compiler.internal.declare.DeclaredFile;
import org.krkal.compiler.internal.names.NameUse;
import org.krkal.compiler.ir.Routine;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Outcome;

/** The code of one file. It stays the same instance through edits that do not affect it. */
public final class BoundFile {
  private final DeclaredFile declared;
  private final ImmutableList<BoundRoutine> routines;
  private final Outcome<ImmutableList<Routine>> code;
  private final ImmutableSet<SourceFile> citedFiles;
  private final Supplier<FileLookups> reliances;

  BoundFile(DeclaredFile declared, ImmutableList<BoundRoutine> routines) {
    this.declared = declared;
    this.routines = routines;
    this.reliances =
        Suppliers.memoize(() -> new FileLookups(Lists.transform(routines, BoundRoutine::evidence)));
    DiagnosticLog log = new DiagnosticLog();
    this.code =
        log.finish(
            routines.stream().map(routine -> log.take(routine.code())).collect(toImmutableList()));
    this.citedFiles =
        routines.stream()
            .flatMap(routine -> routine.evidence().citedFiles().stream())
            .collect(toImmutableSet());
  }

  /** The routines, in order, and their diagnostics. */
  public Outcome<ImmutableList<Routine>> code() {
    return code;
  }

  /** The names that are written in the code. */
  public Iterable<NameUse> names() {
    return Iterables.concat(Lists.transform(routines, routine -> routine.evidence().names()));
  }

  /** The declarations that the code belongs to. */
  public DeclaredFile declared() {
    return declared;
  }

  ImmutableList<BoundRoutine> routines() {
    return routines;
  }

  ImmutableSet<SourceFile> citedFiles() {
    return citedFiles;
  }

  FileLookups reliances() {
    return reliances.get();
  }
}
