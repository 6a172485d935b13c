package org.krkal.compiler.dispatch;

import org.jspecify.annotations.Nullable;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Origin;

/** One routine, or a set of routines that a call can reach. */
sealed interface CallNode {
  /** A routine, by the {@link Origin#order} that it keeps when only code is edited. */
  record Code(int order) implements CallNode {
    Code(Origin origin) {
      this(origin.order());
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Code code && order == code.order;
    }

    @Override
    public int hashCode() {
      return order;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCode(this);
    }
  }

  record SafeMethod(KsidName name, boolean isStatic) implements CallNode {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSafeMethod(this);
    }
  }

  record Creation(KsidName className) implements CallNode {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCreation(this);
    }
  }

  enum Hub implements CallNode {
    ANY_SAFE_METHOD,
    ANY_CREATION,
    ANY_DATA_OBJECT,
    CALL_END,
    HOST,
    ABANDONMENT;

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitHub(this);
    }
  }

  /** Calls the method of {@code visitor} for this kind of node. */
  <R> R accept(Visitor<R> visitor);

  /** An operation with a method for each kind of node, so that none can be forgotten. */
  interface Visitor<R> {
    R visitCode(Code node);

    R visitSafeMethod(SafeMethod node);

    R visitCreation(Creation node);

    R visitHub(Hub node);
  }
}
