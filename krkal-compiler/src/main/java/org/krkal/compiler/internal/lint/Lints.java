package org.krkal.compiler.internal.lint;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.krkal.compiler.dispatch.Dispatcher;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.model.ClassInfo;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.NameGraph;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.lexer.diag.Diagnostic;

/** Finds the warnings about a program without errors. It can be used from several threads. */
public final class Lints {
  private final NameGraph graph;
  private final Bodies bodies;
  private final Supplier<Dispatcher> dispatcher;
  private final Supplier<CallLint> calls;

  /** The lints for a program. They ask for all its {@code types} only if there is a doubt. */
  public Lints(
      NameGraph graph,
      Map<KsidName, ClassInfo> classes,
      Iterable<Member.Method> staticSafeBodies,
      Supplier<TypeInformation> types) {
    dispatcher = Suppliers.memoize(() -> new Dispatcher(types.get()));
    calls = Suppliers.memoize(() -> new CallLint(types.get(), dispatcher.get()));
    this.graph = graph;
    bodies = new Bodies(graph, classes, staticSafeBodies);
  }

  /** The warnings that depend on one file's code and on declarations. */
  public CallWarnings within(FileFacts file) {
    WitnessSearch search = new WitnessSearch(graph, bodies);
    List<Expr> suspects =
        file.callsAndCasts().stream().filter(site -> !search.clear(site)).toList();
    ImmutableList.Builder<Diagnostic> found = ImmutableList.builder();
    suspects.forEach(site -> calls.get().check(site, found::add));
    return new CallWarnings(
        found.build(), suspects.isEmpty() ? search.witnesses() : Optional.empty());
  }

  /** The warnings that depend on the code of all files. */
  public ImmutableList<Diagnostic> across(List<FileFacts> files) {
    return new LostArrayLint(files.stream().map(FileFacts::arrays).toList(), dispatcher)
        .warnings()
        .collect(toImmutableList());
  }
}
