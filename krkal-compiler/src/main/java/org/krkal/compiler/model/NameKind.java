package org.krkal.compiler.model;

import com.google.common.base.Ascii;

/** What a name is the name of. The order is that of the library's enum {@code @NameType}. */
public enum NameKind {
  VARIABLE,
  STATIC_VARIABLE,
  SAFE_METHOD,
  DIRECT_METHOD,
  STATIC_SAFE_METHOD,
  STATIC_DIRECT_METHOD,
  VOID,
  CLASS,
  PARAM,
  GROUP,
  CONTROL,
  ENUM,
  /** One of the kinds that the dialect adds, such as {@code level}. */
  CONFIGURED;

  /**
   * The kind's value in {@code @NameType}; for {@link #CONFIGURED}, that of the first such kind.
   */
  @SuppressWarnings("EnumOrdinal") // The constants are declared in that order for this purpose.
  public int number() {
    return ordinal();
  }

  /** The kind in words, such as "static safe method". */
  public String description() {
    return switch (this) {
      case VOID -> "void name";
      case PARAM -> "parameter name";
      case VARIABLE,
          STATIC_VARIABLE,
          SAFE_METHOD,
          DIRECT_METHOD,
          STATIC_SAFE_METHOD,
          STATIC_DIRECT_METHOD,
          CLASS,
          GROUP,
          CONTROL,
          ENUM,
          CONFIGURED ->
          Ascii.toLowerCase(name()).replace('_', ' ');
    };
  }
}
