package org.krkal.migrate.internal.bind;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.migrate.internal.model.Program;
import org.krkal.migrate.internal.model.Site;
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
    Site site,
    Optional<Symbol.Method> body,
    Map<String, Symbol.Variable> locals,
    Map<String, Symbol.Variable> endedCounters) {

  /** The scope of a block inside this one. */
  Scope nested() {
    return at(site);
  }

  Scope at(Site other) {
    return new Scope(program, bindings, log, other, body, new HashMap<>(locals), endedCounters);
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
    return Optional.ofNullable(local).or(() -> attribute(written)).or(() -> global(written));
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

  /** An attribute of this class, or else the nearest that it inherits. */
  Optional<Symbol.Variable> attribute(NameSyntax written) {
    Stream<Symbol.Variable> reaching =
        program.members().attributes().endingIn(written.last()).filter(this::reachesThisClass);
    List<Symbol.Variable> nearest = nearest(fittingPrefix(reaching, written));
    // A known attribute is one and the same, whichever class declares it.
    return written.last().identifier().startsWith("@")
        ? nearest.stream().findFirst()
        : site.choose(nearest, written, log);
  }

  /** A direct method of this class, or else the nearest that it inherits. */
  Optional<Symbol.Method> ownDirectMethod(NameSyntax written) {
    Stream<Symbol.Method> reaching = directMethods(written).filter(this::reachesThisClass);
    return site.choose(nearest(fittingPrefix(reaching, written)), written, log);
  }

  /** A direct method of any class, by preference one that is related to this. */
  Optional<Symbol.Method> anyDirectMethod(NameSyntax written) {
    List<Symbol.Method> all = fittingPrefix(directMethods(written), written);
    List<Symbol.Method> related = Site.prefer(all, method -> isThisClassOrAbove(method.owner()));
    return site.choose(nearest(related), written, log);
  }

  /** The nearest safe method that this class or an ancestor has named {@code ::written}. */
  Optional<Symbol.Name> methodOfAncestor(NameSyntax written) {
    List<Symbol.Method> bodies =
        program
            .members()
            .methods()
            .endingIn(written.last())
            .filter(body -> written.parts().size() == 1 && reachesThisClass(body))
            .filter(body -> body.name().prefix().equals(body.owner().name()))
            .toList();
    return nearest(bodies).stream().findFirst().flatMap(Symbol.Method::selector);
  }

  Optional<Symbol.Method> service(NameSyntax written) {
    return program.members().methods().matching(site.expand(written)).stream()
        .filter(Symbol.Method::isService)
        .findFirst();
  }

  private Stream<Symbol.Method> directMethods(NameSyntax written) {
    return program
        .members()
        .methods()
        .endingIn(written.last())
        .filter(method -> method.selector().isEmpty() && !method.isService());
  }

  private boolean reachesThisClass(Symbol member) {
    return site.owner().filter(owner -> program.reaches(member, owner)).isPresent();
  }

  private boolean isThisClassOrAbove(Symbol.Name other) {
    return site.owner().filter(owner -> program.hierarchy().isAtOrBelow(owner, other)).isPresent();
  }

  /** Those members that the class in front of the name has, if a class is written there. */
  private <T extends Symbol> List<T> fittingPrefix(Stream<T> members, NameSyntax written) {
    if (written.isBare()) {
      return members.toList();
    }
    List<NameSyntax.Part> parts = site.expand(written);
    List<Symbol.Name> classes =
        parts.size() == 1
            ? List.of()
            : program.names().matching(parts.subList(0, parts.size() - 1));
    return members
        .filter(member -> classes.stream().anyMatch(name -> program.reaches(member, name)))
        .toList();
  }

  private <T extends Symbol> List<T> nearest(List<T> members) {
    return program.hierarchy().lowest(members, program.members()::ownerOf);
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
