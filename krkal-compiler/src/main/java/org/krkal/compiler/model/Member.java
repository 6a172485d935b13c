package org.krkal.compiler.model;

import com.google.common.collect.ImmutableList;
import java.util.Optional;

/** One item of a class block. Several items may share a name, as the bodies of a safe method do. */
public sealed interface Member {
  /** The item's name. */
  KsidName name();

  /** Where the item is written. */
  Origin origin();

  /** Whether the item hides those of its name in ancestors, and suffers no other beside it. */
  boolean isExclusive();

  /** Whether the item belongs to the program rather than to objects. */
  default boolean isStatic() {
    return false;
  }

  /** The class whose block holds the item. */
  default KsidName owner() {
    return origin().owner();
  }

  /** The definition of a variable or constant. */
  record Variable(Origin origin, Symbol.Variable symbol, Visibility visibility) implements Member {
    @Override
    public KsidName name() {
      return symbol.name();
    }

    @Override
    public boolean isExclusive() {
      return true;
    }

    @Override
    public boolean isStatic() {
      return symbol.isStatic();
    }

    @Override
    public int hashCode() {
      return origin.hashCode();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitVariable(this);
    }
  }

  /** One body of a method. */
  record Method(
      Origin origin,
      Symbol.Method symbol,
      ImmutableList<Parameter> parameters,
      boolean isOverride,
      boolean isExtern,
      Visibility visibility)
      implements Member {
    @Override
    public KsidName name() {
      return symbol.name();
    }

    /** Whether this is the library's {@code @Test.Check}, whose first argument is a condition. */
    public boolean isTestCheck() {
      return origin.unit().isBuiltIn() && name().equals(KnownNames.TEST_CHECK);
    }

    @Override
    public boolean isExclusive() {
      return isOverride || symbol.isDirect();
    }

    @Override
    public boolean isStatic() {
      return symbol.isStatic();
    }

    @Override
    public int hashCode() {
      return origin.hashCode();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitMethod(this);
    }
  }

  /** A group; {@code variety} is the configured word before {@code group}. */
  record Group(Origin origin, KsidName name, Optional<String> variety) implements Member {
    @Override
    public boolean isExclusive() {
      return false;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitGroup(this);
    }
  }

  /** A control; {@code variety} is the configured word before {@code control}. */
  record Control(Origin origin, KsidName name, Optional<String> variety) implements Member {
    @Override
    public boolean isExclusive() {
      return true;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitControl(this);
    }
  }

  /** Calls the method of {@code visitor} for this kind of item. */
  <R> R accept(Visitor<R> visitor);

  /** An operation with a method for each kind of item, so that none can be forgotten. */
  interface Visitor<R> {
    R visitVariable(Variable node);

    R visitMethod(Method node);

    R visitGroup(Group node);

    R visitControl(Control node);
  }
}
