package org.krkal.compiler.internal.names;

import com.google.common.collect.ImmutableList;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.ir.Local;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Symbol;
import org.krkal.lexer.internal.tree.NameSyntax;

/** A name in the source, and what came of it. */
public interface NameUse {
  /** The name as it is written. */
  NameSyntax written();

  /** The name that it stands for, if any. */
  Optional<KsidName> meaning();

  /** What each of its identifiers stands for. */
  default ImmutableList<ResolvedIdentifier> identifiers() {
    return meaning()
        .map(name -> ResolvedIdentifier.partsOf(written(), name, this instanceof Declared))
        .orElse(ImmutableList.of());
  }

  /** The names whose versions it took from a table, and which its file should hold in its own. */
  default ImmutableList<KsidName> unversionedParts() {
    return ImmutableList.of();
  }

  /** Whether it also relies on the absence of some name. */
  default boolean hasMissed() {
    return false;
  }

  /** Whether the same would come of it among other declarations. */
  default boolean holdsIn(NameResolver names) {
    return true;
  }

  /** A name that was looked up, with or without success. */
  record Sought(Scope scope, NameSyntax written, @Nullable Symbol found) implements NameUse {
    @Override
    public Optional<KsidName> meaning() {
      return Optional.ofNullable(found).map(Symbol::name);
    }

    @Override
    public ImmutableList<KsidName> unversionedParts() {
      return found == null ? ImmutableList.of() : withoutWrittenVersion(written, found.name());
    }

    @Override
    public boolean hasMissed() {
      return found == null || scope.fallback() != null;
    }

    @Override
    public boolean holdsIn(NameResolver names) {
      return Objects.equals(found, names.peek(scope, written).orElse(null));
    }
  }

  /** A name that is declared. */
  record Declared(NameSyntax written, KsidName name) implements NameUse {
    @Override
    public Optional<KsidName> meaning() {
      return Optional.of(name);
    }

    @Override
    public ImmutableList<KsidName> unversionedParts() {
      return withoutWrittenVersion(written, name);
    }
  }

  /** A line of {@code #names}. */
  record Pinned(NameSyntax written, KsidName name) implements NameUse {
    @Override
    public Optional<KsidName> meaning() {
      return Optional.of(name);
    }
  }

  /** A local; only a safe parameter has a {@code meaning}. */
  record OfLocal(NameSyntax written, Local local, Optional<KsidName> meaning) implements NameUse {
    @Override
    public ImmutableList<ResolvedIdentifier> identifiers() {
      return ImmutableList.of(ResolvedIdentifier.of(written, local, meaning));
    }
  }

  /** A mistake that went unreported, since an error in a declaration may be its cause. */
  record Excused(NameSyntax written) implements NameUse {
    @Override
    public Optional<KsidName> meaning() {
      return Optional.empty();
    }

    @Override
    public boolean hasMissed() {
      return true;
    }

    @Override
    public boolean holdsIn(NameResolver names) {
      return false;
    }
  }

  private static ImmutableList<KsidName> withoutWrittenVersion(NameSyntax written, KsidName name) {
    ImmutableList.Builder<KsidName> parts = ImmutableList.builder();
    KsidName current = name;
    for (NameSyntax.Part part : written.parts().reverse()) {
      if (part.version() == null && current.version().isPresent()) {
        parts.add(current);
      }
      current = current.prefix();
    }
    return parts.build();
  }
}
