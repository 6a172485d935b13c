package org.krkal.compiler.internal.names;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.model.KnownNames;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.internal.tree.HeaderSyntax;
import org.krkal.lexer.internal.tree.NameSyntax;

/**
 * Gives each part of a name its version.
 *
 * <p>Every file has a table of versions: its {@code #names} section and the names that it declares.
 * A part takes its version from the file's own table; failing that from the other tables, if they
 * agree; failing that, in a declaration, it is new and takes the file's version.
 *
 * <p>Declarations change the table. Once they are all made it is only read, by any thread.
 */
public final class VersionTable {
  private final ReplayedTable<Versions> byUnversionedName;

  /** The names with several versions. The files that mention one are always redone together. */
  private final Set<KsidName> contested = new HashSet<>();

  VersionTable(DeclarationOrder turns, @Nullable VersionTable earlier) {
    byUnversionedName =
        new ReplayedTable<>(turns, earlier == null ? null : earlier.byUnversionedName);
  }

  /** What a written name comes to. */
  public sealed interface Match {}

  /** One name, which need not be declared. */
  public record One(KsidName name) implements Match {}

  /** No table has one of the parts. */
  public record None() implements Match {}

  /** The tables give the part at index {@code part} several versions. */
  public record Several(int part, ImmutableList<KsidName> candidates) implements Match {}

  /** Enters a line of {@code #names} into its file's table, and gives its name. */
  public Optional<KsidName> pin(SourceUnit unit, HeaderSyntax.Pin pin, DiagnosticLog log) {
    KsidName name = start(unit.globalContext(), pin.name());
    for (NameSyntax.Part part : pin.name().parts()) {
      if (takesVersion(name) && part.version() == null) {
        log.report(
            Code.SYNTAX,
            pin.name().span(),
            "`" + part.identifier() + "` needs its version here, as in `Name$1234_5678_9ABC_DEF0`");
        return Optional.empty();
      }
      name = name.child(part.identifier(), part.version());
    }
    if (name.version().isPresent()) {
      name =
          record(
              name,
              (versions, pinned) ->
                  versions.add(unit.file().path(), pinned, pin.oldMark() != null));
    }
    return Optional.of(name);
  }

  /** Resolves a name that {@code unit} declares, giving new parts the file's version. */
  public Match declare(SourceUnit unit, KsidName context, NameSyntax written) {
    KsidName name = start(context, written);
    for (int i = 0; i < written.parts().size(); i++) {
      NameSyntax.Part part = written.parts().get(i);
      Set<KsidName> candidates = candidates(unit, name, part);
      if (candidates.size() > 1) {
        return new Several(i, ImmutableList.copyOf(candidates));
      }
      name =
          candidates.isEmpty()
              ? name.child(part.identifier(), unit.fileVersion())
              : candidates.iterator().next();
      if (name.version().isPresent()) {
        name = recordDeclared(unit, name, part);
      }
    }
    return new One(name);
  }

  private KsidName recordDeclared(SourceUnit unit, KsidName name, NameSyntax.Part part) {
    Path file = unit.file().path();
    return part.version() == null
        ? record(name, (versions, declared) -> versions.add(file, declared, false))
        : record(name, (versions, declared) -> versions.addWrittenOut(file, declared));
  }

  /** Resolves a name that {@code unit} uses. */
  public Match find(SourceUnit unit, KsidName context, NameSyntax written) {
    KsidName name = start(context, written);
    for (int i = 0; i < written.parts().size(); i++) {
      Set<KsidName> candidates = candidates(unit, name, written.parts().get(i));
      if (candidates.size() != 1) {
        return candidates.isEmpty() ? new None() : new Several(i, ImmutableList.copyOf(candidates));
      }
      name = candidates.iterator().next();
    }
    return new One(name);
  }

  /** The versions that the tables offer to a file which has none of its own. */
  ImmutableSet<KsidName> shared() {
    ImmutableSet.Builder<KsidName> names =
        ImmutableSet.builderWithExpectedSize(byUnversionedName.size());
    byUnversionedName.forEach(versions -> names.addAll(versions.shared()));
    return names.build();
  }

  void close() {
    byUnversionedName.forEachOwn(Versions::close);
    byUnversionedName.close();
  }

  /** The names whose versions may not be what they are in {@code other}. */
  Set<KsidName> differences(VersionTable other) {
    return Sets.union(
        byUnversionedName.differences(other.byUnversionedName, Versions::agreeWith),
        Sets.union(contested, other.contested));
  }

  private Set<KsidName> candidates(SourceUnit unit, KsidName prefix, NameSyntax.Part part) {
    if (!takesVersion(prefix)) {
      return Set.of(prefix.child(part.identifier(), null));
    }
    KsidName written = prefix.child(part.identifier(), part.version());
    if (part.version() != null) {
      return Set.of(written);
    }
    Versions versions = byUnversionedName.get(written);
    return versions == null ? Set.of() : versions.seenFrom(unit.file().path());
  }

  /**
   * Lets {@code add} enter a name among its versions, and gives the instance that stands for it.
   */
  private KsidName record(KsidName name, BiConsumer<Versions, KsidName> add) {
    KsidName key = Mentions.keyOf(name);
    Versions versions = byUnversionedName.getOwn(key);
    if (versions == null) {
      Versions kept = byUnversionedName.get(key);
      if (kept != null && kept.isOnly(name)) {
        return kept.intern(name);
      }
      versions = new Versions(name);
      byUnversionedName.put(key, versions);
    }
    KsidName interned = versions.intern(name);
    add.accept(versions, interned);
    if (versions.hasRivals()) {
      contested.add(key);
    }
    return interned;
  }

  /** The prefix of the first part of {@code written}. */
  public static KsidName start(KsidName context, NameSyntax written) {
    return switch (written.root()) {
      case CONTEXT -> context;
      case USER -> KsidName.USER_ROOT;
      case SYSTEM -> KsidName.SYSTEM_ROOT;
    };
  }

  /** Everyone adds parameters to constructors and destructors, so those need versions too. */
  private static boolean takesVersion(KsidName prefix) {
    return prefix.version().isPresent()
        || prefix.equals(KsidName.USER_ROOT)
        || prefix.equals(KnownNames.CONSTRUCTOR)
        || prefix.equals(KnownNames.DESTRUCTOR);
  }
}
