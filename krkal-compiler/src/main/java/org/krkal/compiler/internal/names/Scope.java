package org.krkal.compiler.internal.names;

import org.jspecify.annotations.Nullable;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Origin;
import org.krkal.compiler.model.SourceUnit;

/**
 * Where a name is written.
 *
 * @param context the prefix of a name that has no sign
 * @param fallback a second prefix to try, as attribute values have
 */
public record Scope(SourceUnit unit, KsidName context, @Nullable KsidName fallback) {
  /** The scope outside classes, which is also that of type names. */
  public static Scope global(SourceUnit unit) {
    return new Scope(unit, unit.globalContext(), null);
  }

  /** The scope of the class that holds an item. */
  public static Scope of(Origin origin) {
    return inside(origin.unit(), origin.owner());
  }

  /** The scope of a class, method or enum. */
  public static Scope inside(SourceUnit unit, KsidName context) {
    return new Scope(unit, context, null);
  }
}
