package org.krkal.migrate.internal.bind;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.migrate.internal.model.NamingSite;
import org.krkal.migrate.internal.model.Program;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.tree.NameSyntax;

/** Finds the attribute or method that a name means at one site. */
record MemberLookup(Program program, NamingSite site, DiagnosticLog log) {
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
    List<Symbol.Method> related =
        NamingSite.prefer(all, method -> isThisClassOrAbove(method.owner()));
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
}
