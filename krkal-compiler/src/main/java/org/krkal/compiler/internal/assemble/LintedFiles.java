package org.krkal.compiler.internal.assemble;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Streams;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.krkal.compiler.backend.Workers;
import org.krkal.compiler.internal.bind.BoundFile;
import org.krkal.compiler.internal.bind.Changes;
import org.krkal.compiler.internal.lint.CallWarnings;
import org.krkal.compiler.internal.lint.FileFacts;
import org.krkal.compiler.internal.lint.Lints;
import org.krkal.lexer.diag.DiagnosticLog;

/** What the lints have made of each file's code, as far as that still holds. */
final class LintedFiles {
  private final Map<BoundFile, FileFacts> facts = new HashMap<>();
  private final Map<BoundFile, CallWarnings> verdicts = new HashMap<>();

  /** Takes over what {@code changes} leave true; they are absent if no summary has changed. */
  void keep(LintedFiles earlier, List<BoundFile> files, Optional<Changes> changes) {
    for (BoundFile file : files) {
      Optional.ofNullable(earlier.facts.get(file)).ifPresent(known -> facts.put(file, known));
      Optional.ofNullable(earlier.verdicts.get(file))
          .filter(verdict -> stands(verdict, changes))
          .ifPresent(verdict -> verdicts.put(file, verdict));
    }
  }

  /** A warning is always made afresh, since its notes can point into a file that was edited. */
  private static boolean stands(CallWarnings verdict, Optional<Changes> changes) {
    return changes.isEmpty()
        ? verdict.warnings().isEmpty()
        : verdict.witnesses().filter(classes -> !changes.get().touchAnyOf(classes)).isPresent();
  }

  /** Lints the files that need it, and reports the warnings of all. */
  void lint(List<BoundFile> files, Lints lints, DiagnosticLog log) {
    fill(facts, files, file -> new FileFacts(file.code().value()));
    fill(verdicts, files, file -> lints.within(requireNonNull(facts.get(file))));
    files.forEach(file -> requireNonNull(verdicts.get(file)).warnings().forEach(log::report));
    lints.across(files.stream().map(facts::get).toList()).forEach(log::report);
  }

  private static <T> void fill(
      Map<BoundFile, T> results, List<BoundFile> files, Function<BoundFile, T> work) {
    List<BoundFile> missing = files.stream().filter(file -> !results.containsKey(file)).toList();
    Streams.forEachPair(missing.stream(), Workers.map(missing, work).stream(), results::put);
  }
}
