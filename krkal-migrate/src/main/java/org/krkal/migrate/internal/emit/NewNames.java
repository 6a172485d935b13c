package org.krkal.migrate.internal.emit;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.SetMultimap;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.krkal.lexer.token.Version;
import org.krkal.migrate.internal.analyze.Analysis;
import org.krkal.migrate.internal.model.Program;
import org.krkal.migrate.internal.model.QualifiedName;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.tree.NameSyntax;

/**
 * Gives every symbol its name in 3.0. The separate namespaces of 2.0 are one there, so where two
 * collide the KSID name keeps its identifier and the other gets a number. Versions never change.
 */
final class NewNames {
  /** The known name that 3.0 has another use for. */
  static final QualifiedName OBJECT_PARAMETER = QualifiedName.plain("@Object");

  private static final QualifiedName LOAD_CONSTRUCTOR = QualifiedName.plain("@LoadConstructor");

  private final boolean isForEngine;
  private final Map<Symbol, QualifiedName> names = new LinkedHashMap<>();
  private final Map<QualifiedName, QualifiedName> ofKsidNames = new HashMap<>();
  private final Map<Symbol, QualifiedName> helpers = new HashMap<>();
  private final ListMultimap<Slot, Claim> claims = ArrayListMultimap.create();
  private final SetMultimap<Slot, Optional<Version>> versions = HashMultimap.create();

  /** An identifier under a prefix, in all its versions. */
  private record Slot(QualifiedName prefix, String identifier) {
    static Slot of(QualifiedName name) {
      return new Slot(name.prefix(), name.last().identifier());
    }
  }

  /** Only the versions of one 2.0 name may share a slot. */
  private record Claim(String sort, NameSyntax.Part original) {
    boolean admits(Claim other) {
      return sort.equals(other.sort)
          && original.identifier().equals(other.original.identifier())
          && !original.version().equals(other.original.version());
    }
  }

  NewNames(Analysis analysis, boolean isForEngine) {
    this.isForEngine = isForEngine;
    Program program = analysis.program();
    // A shorter name comes first, so that it is settled before it is a prefix.
    program.names().all().stream()
        .sorted(Comparator.comparingInt(name -> name.name().parts().size()))
        .forEach(this::addKsidName);
    program.types().structs().all().forEach(struct -> add(struct, "struct"));
    program.globals().all().forEach(global -> add(global, "global"));
    program.members().attributes().all().forEach(attribute -> add(attribute, "attribute"));
    for (Symbol.Method method : program.members().methods().all()) {
      method
          .selector()
          .ifPresentOrElse(name -> names.put(method, of(name)), () -> add(method, "method"));
    }
    Iterables.filter(program.members().owners().keySet(), Symbol.EditorItem.class)
        .forEach(item -> add(item, "item"));
    program
        .fields()
        .forEach(
            (struct, field) -> names.put(field, claim(of(struct), field.name().last(), "field")));
    for (Symbol.Struct struct : program.types().structs().all()) {
      addHelper(struct, of(struct), "Assign", struct.name().last().version().orElseThrow());
    }
    for (Symbol.Method body : program.bodies()) {
      if (body.syntax().isUniversal()) {
        addHelper(body, of(body.owner()), "Initialise", body.version());
      }
    }
  }

  QualifiedName of(Symbol symbol) {
    return requireNonNull(names.get(symbol));
  }

  /** The direct method that assigns a struct, or that holds the body of a {@code uconstructor}. */
  QualifiedName helperOf(Symbol symbol) {
    return requireNonNull(helpers.get(symbol));
  }

  /** Every symbol with its new name. */
  Map<Symbol, QualifiedName> all() {
    return Collections.unmodifiableMap(names);
  }

  /** Whether some name consists of that of {@code context} and this identifier. */
  boolean isTaken(Symbol context, String identifier) {
    return versions.containsKey(new Slot(of(context), identifier));
  }

  /** Whether the last part of a new name needs its version to be told from another. */
  boolean isAmbiguous(QualifiedName name) {
    return versions.get(Slot.of(name)).size() > 1;
  }

  private void addKsidName(Symbol.Name name) {
    add(name, "name");
    ofKsidNames.put(name.name(), of(name));
  }

  private void add(Symbol symbol, String sort) {
    QualifiedName old = symbol.name();
    if (old.equals(OBJECT_PARAMETER)) {
      names.put(
          symbol,
          QualifiedName.plain("@Param").child(new NameSyntax.Part("Object", Optional.empty())));
    } else if (isForEngine && old.equals(LOAD_CONSTRUCTOR)) {
      // In 3.0 every saved world would run these bodies, which are meant for a level's start.
      names.put(symbol, QualifiedName.plain("@LevelConstructor"));
    } else if (old.isKernels()) {
      names.put(symbol, old);
    } else {
      names.put(symbol, claim(prefix(old.prefix()), old.last(), sort));
    }
  }

  /** A prefix need not be a name itself. */
  private QualifiedName prefix(QualifiedName old) {
    if (old.parts().isEmpty()) {
      return old;
    }
    return Optional.ofNullable(ofKsidNames.get(old))
        .orElseGet(
            () ->
                note(prefix(old.prefix()), Identifiers.legal(old.last().identifier()), old.last()));
  }

  private void addHelper(Symbol symbol, QualifiedName owner, String identifier, Version version) {
    helpers.put(symbol, claim(owner, owner.child(identifier, version).last(), "helper"));
  }

  private QualifiedName claim(QualifiedName prefix, NameSyntax.Part original, String sort) {
    Claim claim = new Claim(sort, original);
    String identifier =
        Identifiers.unique(
            Identifiers.legal(original.identifier()),
            candidate -> !claims.get(new Slot(prefix, candidate)).stream().allMatch(claim::admits));
    claims.put(new Slot(prefix, identifier), claim);
    return note(prefix, identifier, original);
  }

  private QualifiedName note(QualifiedName prefix, String identifier, NameSyntax.Part original) {
    versions.put(new Slot(prefix, identifier), original.version());
    return prefix.child(new NameSyntax.Part(identifier, original.version()));
  }
}
