package org.krkal.compiler.internal.lint;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.krkal.compiler.dispatch.Dispatcher;
import org.krkal.compiler.internal.inherit.InheritedClass;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.lexer.diag.Diagnostic;

/** Finds the warnings about a program without errors. It can be used from several threads. */
public final class Lints {
  private final ProjectFacts project;
  private final Bodies bodies;
  private final Supplier<Dispatcher> dispatcher;
  private final Supplier<CallLint> calls;

  /** The lints for a program. They ask for all its {@code types} only if there is a doubt. */
  public Lints(ProjectFacts project, Supplier<TypeInformation> types) {
    this.project = project;
    dispatcher = Suppliers.memoize(() -> new Dispatcher(types.get()));
    calls = Suppliers.memoize(() -> new CallLint(types.get(), dispatcher.get()));
    bodies = new Bodies(project);
  }

  /** The warnings that depend on one file's code and on declarations. */
  public CallWarnings within(FileFacts file) {
    WitnessSearch search = new WitnessSearch(project.graph(), bodies);
    List<Expr> suspects =
        file.callsAndCasts().stream().filter(site -> !search.clear(site)).toList();
    ImmutableList.Builder<Diagnostic> found = ImmutableList.builder();
    suspects.forEach(site -> calls.get().check(site, found::add));
    return new CallWarnings(
        found.build(), suspects.isEmpty() ? search.witnesses() : Optional.empty());
  }

  /** The warnings that depend on one file's calls, the graph, and the bodies that it calls. */
  public ImmutableList<Diagnostic> ofAnswers(FileFacts file, BodyOutlines outlines) {
    return new AnswerLint(project, outlines, bodies).warnings(file);
  }

  /** Whether {@link #ofClass} can find anything, whatever the rest of the project is like. */
  public static boolean isSuspect(InheritedClass heir) {
    return SubclassLint.isSuspect(heir);
  }

  /** The warnings about a class's own items. */
  public ImmutableList<Diagnostic> ofClass(InheritedClass heir) {
    return new SubclassLint(project).warnings(heir).collect(toImmutableList());
  }

  /** The warnings that depend on the code of all files. */
  public ImmutableList<Diagnostic> across() {
    List<ArrayUses> arrays = project.files().stream().map(FileFacts::arrays).toList();
    return Stream.concat(
            new LostArrayLint(arrays, dispatcher).warnings(),
            new SystemNameLint(project).warnings().stream())
        .collect(toImmutableList());
  }
}
