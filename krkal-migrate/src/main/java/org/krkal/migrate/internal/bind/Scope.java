package org.krkal.migrate.internal.bind;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.migrate.internal.model.NamingSite;
import org.krkal.migrate.internal.model.Program;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.tree.NameSyntax;

/**
 * All that a name can mean at one point of a body or an edit tag.
 *
 * @param body empty in an edit tag or an initialiser outside methods
 * @param locals the parameters and locals so far, by identifier
 * @param endedCounters the locals of {@code for} loops that have ended, which old C still sees
 */
record Scope(
    Program program,
    Bindings bindings,
    DiagnosticLog log,
    NamingSite site,
    Optional<Symbol.Method> body,
    Map<String, Symbol.Variable> locals,
    Map<String, Symbol.Variable> endedCounters) {

  /** The scope of a block inside this one. */
  Scope nested() {
    return at(site);
  }

  Scope at(NamingSite other) {
    return new Scope(program, bindings, log, other, body, new HashMap<>(locals), endedCounters);
  }

  MemberLookup members() {
    return new MemberLookup(program, site, log);
  }

  void declare(Symbol.Variable local) {
    locals.put(local.name().last().identifier(), local);
    bindings.noteLocal(body.orElseThrow(), local);
  }

  /** What a name means as a value. */
  Optional<Symbol> value(NameSyntax written) {
    if (body.isEmpty() || written.isLocal()) {
      // Neither `::x` nor an edit tag is meant for an attribute, if anything else fits.
      return Optional.<Symbol>empty()
          .or(() -> body.flatMap(method -> global(written)))
          .or(() -> name(written))
          .or(() -> variable(written))
          .or(() -> Optional.ofNullable(locals.get(written.last().identifier())));
    }
    return Optional.<Symbol>empty()
        .or(() -> variable(written))
        .or(() -> name(written))
        .or(() -> endedCounter(written));
  }

  private Optional<Symbol.Variable> endedCounter(NameSyntax written) {
    Optional<Symbol.Variable> counter = Optional.ofNullable(endedCounters.get(written.toString()));
    counter.ifPresent(bindings::noteOutlivesLoop);
    return counter;
  }

  Optional<Symbol.Variable> variable(NameSyntax written) {
    Symbol.Variable local = written.isBare() ? locals.get(written.last().identifier()) : null;
    return Optional.ofNullable(local)
        .or(() -> members().attribute(written))
        .or(() -> global(written));
  }

  private Optional<Symbol.Variable> global(NameSyntax written) {
    return site.choose(program.globals().matching(site.expand(written)), written, log);
  }

  Optional<Symbol.Name> name(NameSyntax written) {
    return name(written, site.expand(written));
  }

  Optional<Symbol.Name> name(NameSyntax written, List<NameSyntax.Part> parts) {
    return site.choose(program.names().matching(parts), written, log);
  }

  /** Reports that a name means nothing here, with the likeliest reason. */
  void reportUndeclared(NameSyntax written) {
    Diagnostic report =
        Diagnostic.of(Code.UNDECLARED_NAME, written.span(), "`" + written + "` is not declared");
    Optional<Symbol.Variable> foreign =
        program.members().attributes().endingIn(written.last()).findFirst();
    Optional<Symbol.Name> similar = program.names().endingIn(written.last()).findFirst();
    if (foreign.isPresent()) {
      report =
          report
              .withNote(foreign.get().span(), "this attribute does not reach here")
              .withHelp("another class has an attribute only by `depend` and `inherit`");
    } else if (similar.isPresent()) {
      report = report.withHelp("`" + similar.get().name() + "` is a different name");
    }
    log.report(report);
  }
}
