package org.krkal.compiler.internal.names;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.krkal.compiler.model.KnownNames;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.filesystem.SourceFile;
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
  private final Map<KsidName, Versions> byUnversionedName = new HashMap<>();
  private final Map<KsidName, KsidName> interned = new HashMap<>();

  /** What a written name comes to. */
  public sealed interface Match {}

  /** One name, which need not be declared. */
  public record One(KsidName name) implements Match {}

  /** No table has one of the parts. */
  public record None() implements Match {}

  /** The tables give the part at index {@code part} several versions. */
  public record Several(int part, ImmutableList<KsidName> candidates) implements Match {}

  /** The versions of one identifier under one prefix. */
  private static final class Versions {
    final Map<SourceFile, Set<KsidName>> byFile = new HashMap<>();
    final Set<KsidName> current = new LinkedHashSet<>();
    final Set<KsidName> old = new LinkedHashSet<>();

    Set<KsidName> seenFrom(SourceFile file) {
      return byFile.getOrDefault(file, shared());
    }

    Set<KsidName> shared() {
      return current.isEmpty() ? old : current;
    }

    void add(SourceFile file, KsidName name, boolean isOld) {
      byFile.computeIfAbsent(file, unused -> new LinkedHashSet<>()).add(name);
      (isOld ? old : current).add(name);
    }
  }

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
      name = intern(name.child(part.identifier(), part.version()));
    }
    if (name.version().isPresent()) {
      record(unit, name, pin.oldMark() != null);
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
          intern(
              candidates.isEmpty()
                  ? name.child(part.identifier(), unit.fileVersion())
                  : candidates.iterator().next());
      if (name.version().isPresent()) {
        recordDeclared(unit, name, part);
      }
    }
    return new One(name);
  }

  /** A version that is written out must not unsettle the one that the file already means. */
  private void recordDeclared(SourceUnit unit, KsidName name, NameSyntax.Part part) {
    Versions versions = versionsOf(name);
    if (part.version() != null && versions.byFile.containsKey(unit.file())) {
      versions.current.add(name);
    } else {
      versions.add(unit.file(), name, false);
    }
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
    return byUnversionedName.values().stream()
        .flatMap(versions -> versions.shared().stream())
        .collect(ImmutableSet.toImmutableSet());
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
    return versions == null ? Set.of() : versions.seenFrom(unit.file());
  }

  private void record(SourceUnit unit, KsidName name, boolean isOld) {
    versionsOf(name).add(unit.file(), name, isOld);
  }

  private Versions versionsOf(KsidName name) {
    return byUnversionedName.computeIfAbsent(
        name.prefix().child(name.identifier(), null), unused -> new Versions());
  }

  private KsidName intern(KsidName name) {
    return interned.computeIfAbsent(name, first -> first);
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
