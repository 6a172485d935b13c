package org.krkal.migrate.internal.tree;

import com.google.common.base.Ascii;

/** A word that stands beside a type. Each constant is named after its keyword. */
public enum Modifier {
  INHERIT,
  DECL,
  DIRECT,
  SAFE,
  RET,
  RETOR,
  RETAND,
  RETADD;

  /** The word as it is written. */
  public String keyword() {
    return Ascii.toLowerCase(name());
  }

  /** Whether this says how the results of several bodies combine. */
  public boolean combines() {
    return this == RETOR || this == RETAND || this == RETADD;
  }
}
