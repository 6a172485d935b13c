package org.krkal.compiler.internal.assemble;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.krkal.compiler.backend.Workers;
import org.krkal.compiler.internal.bind.BoundFile;
import org.krkal.compiler.internal.bind.Changes;
import org.krkal.compiler.internal.bind.Environment;
import org.krkal.compiler.internal.inherit.InheritedClass;
import org.krkal.compiler.internal.lint.BodyOutlines;
import org.krkal.compiler.internal.lint.CallWarnings;
import org.krkal.compiler.internal.lint.FileFacts;
import org.krkal.compiler.internal.lint.Lints;
import org.krkal.compiler.internal.lint.ProjectFacts;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.NameGraph;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.DiagnosticLog;

/** What the lints have made of each file's code, as far as that still holds. */
final class LintedFiles {
  private final Map<BoundFile, FileFacts> facts = new HashMap<>();
  private final Map<BoundFile, CallWarnings> verdicts = new HashMap<>();

  /** As of the latest state that was linted, which was before any errors since. */
  private Clearance clearance = Clearance.NONE;

  /**
   * What has been found free of warnings.
   *
   * @param wellAnswered the files whose calls suit the {@code outlines}, given the {@code graph}
   * @param plainClasses the classes that are not suspect, by identity
   */
  private record Clearance(
      Optional<NameGraph> graph,
      BodyOutlines outlines,
      Set<FileFacts> wellAnswered,
      Set<InheritedClass> plainClasses) {
    static final Clearance NONE =
        new Clearance(Optional.empty(), BodyOutlines.NONE, ImmutableSet.of(), ImmutableSet.of());
  }

  /** Takes over what {@code changes} leave true; they are absent if no summary has changed. */
  void keep(LintedFiles earlier, List<BoundFile> files, Optional<Changes> changes) {
    clearance = earlier.clearance;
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
  void lint(List<BoundFile> files, TypedProject project, DiagnosticLog log) {
    fill(facts, files, file -> new FileFacts(file.declared(), file.code().value(), file.names()));
    List<FileFacts> all = files.stream().map(facts::get).toList();
    Environment environment = project.environment();
    Lints lints =
        new Lints(
            new ProjectFacts(
                environment.declarations(), environment.graph(), environment.classes(), all),
            project::types);
    fill(verdicts, files, file -> lints.within(requireNonNull(facts.get(file))));
    files.forEach(file -> requireNonNull(verdicts.get(file)).warnings().forEach(log::report));
    lints.across().forEach(log::report);
    BodyOutlines outlines = clearance.outlines().next(all);
    clearance =
        new Clearance(
            Optional.of(environment.graph()),
            outlines,
            lintAnswers(all, environment.graph(), outlines, lints, log),
            lintClasses(project, lints, log));
  }

  private Set<FileFacts> lintAnswers(
      List<FileFacts> files,
      NameGraph graph,
      BodyOutlines outlines,
      Lints lints,
      DiagnosticLog log) {
    Set<FileFacts> cleared =
        clearance.graph().equals(Optional.of(graph)) ? clearance.wellAnswered() : Set.of();
    Set<KsidName> affected = cleared.isEmpty() ? Set.of() : outlines.affectedMethods(graph);
    Set<FileFacts> wellAnswered = new HashSet<>();
    for (FileFacts file : files) {
      List<Diagnostic> warnings =
          cleared.contains(file) && !file.callsAnyOf(affected)
              ? List.of()
              : lints.ofAnswers(file, outlines);
      warnings.forEach(log::report);
      if (warnings.isEmpty()) {
        wellAnswered.add(file);
      }
    }
    return wellAnswered;
  }

  private Set<InheritedClass> lintClasses(TypedProject project, Lints lints, DiagnosticLog log) {
    Set<InheritedClass> plain = Sets.newIdentityHashSet();
    for (InheritedClass heir : project.classes()) {
      if (clearance.plainClasses().contains(heir) || !Lints.isSuspect(heir)) {
        plain.add(heir);
      } else {
        lints.ofClass(heir).forEach(log::report);
      }
    }
    return plain;
  }

  private static <T> void fill(
      Map<BoundFile, T> results, List<BoundFile> files, Function<BoundFile, T> work) {
    List<BoundFile> missing = files.stream().filter(file -> !results.containsKey(file)).toList();
    Streams.forEachPair(missing.stream(), Workers.map(missing, work).stream(), results::put);
  }
}
