package org.krkal.compiler.internal.bind;

import org.krkal.compiler.model.Symbol;

/** The kinds of code, which differ in what they may use. */
enum CodeKind {
  METHOD,
  CONST_METHOD,
  STATIC_METHOD,
  /** It may use static items, but not the object that it is initialising. */
  MEMBER_INITIALIZER,
  /** It may use constants and make objects, but may not use other static items. */
  STATIC_INITIALIZER,
  CONSTANT;

  static CodeKind of(Symbol.Method method) {
    if (method.isStatic()) {
      return STATIC_METHOD;
    }
    return method.isConst() ? CONST_METHOD : METHOD;
  }

  boolean hasThis() {
    return this == METHOD || this == CONST_METHOD;
  }
}
