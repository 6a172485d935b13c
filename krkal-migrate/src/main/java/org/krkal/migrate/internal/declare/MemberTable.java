package org.krkal.migrate.internal.declare;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.migrate.internal.model.Members;
import org.krkal.migrate.internal.model.Mistakes;
import org.krkal.migrate.internal.model.Namespace;
import org.krkal.migrate.internal.model.NamingSite;
import org.krkal.migrate.internal.model.Symbol;

/** The members so far. The unclean operations change it. */
final class MemberTable {
  private final DiagnosticLog log;
  private final Map<Symbol, Symbol.Name> owners = new LinkedHashMap<>();
  private final Set<Symbol> inherited = new HashSet<>();
  private final Set<Symbol> inInheritedBlocks = new HashSet<>();

  MemberTable(DiagnosticLog log) {
    this.log = log;
  }

  /** The block that members are added from. */
  record Block(NamingSite site, Symbol.Name owner, boolean isInherited) {
    Block inheritedIf(boolean condition) {
      return new Block(site, owner, isInherited || condition);
    }
  }

  void add(Symbol member, Block block, boolean saysInherit) {
    Optional<Symbol> rival =
        owners.keySet().stream().filter(other -> clash(member, block.owner(), other)).findFirst();
    if (rival.isEmpty()) {
      owners.put(member, block.owner());
    } else if (!isKnownAttribute(member)) {
      log.report(Mistakes.duplicate(member, rival.get()));
    }
    if (saysInherit || block.isInherited()) {
      inherit(rival.orElse(member));
    }
    if (block.isInherited()) {
      inInheritedBlocks.add(member);
    }
  }

  /** A class has a known attribute once, however often it declares it. */
  private static boolean isKnownAttribute(Symbol member) {
    return member instanceof Symbol.Variable && member.name().isKernels();
  }

  private boolean clash(Symbol member, Symbol.Name owner, Symbol other) {
    return other.name().equals(member.name())
        && other.getClass() == member.getClass()
        && isSole(member)
        && isSole(other)
        && ownerOf(other).equals(owner);
  }

  private static boolean isSole(Symbol member) {
    return member instanceof Symbol.Variable
        || (member instanceof Symbol.Method method && method.selector().isEmpty());
  }

  void inherit(Symbol member) {
    inherited.add(member);
  }

  void remove(Symbol member) {
    owners.remove(member);
  }

  /** The block in which a replacement of this member stands, as if written at {@code site}. */
  Block blockOf(Symbol member, NamingSite site) {
    return new Block(
        site.inside(ownerOf(member)), ownerOf(member), inInheritedBlocks.contains(member));
  }

  Symbol.Name ownerOf(Symbol member) {
    return requireNonNull(owners.get(member));
  }

  Stream<Symbol> all() {
    return owners.keySet().stream();
  }

  Members finish() {
    return new Members(
        new Namespace<>(Iterables.filter(owners.keySet(), Symbol.Variable.class)),
        new Namespace<>(Iterables.filter(owners.keySet(), Symbol.Method.class)),
        ImmutableMap.copyOf(owners),
        ImmutableSet.copyOf(inherited));
  }
}
