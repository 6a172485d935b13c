package org.krkal.lexer.token;

import com.google.common.base.Ascii;

/** The words that may stand before a type. Each constant is named after its keyword. */
public enum Modifier {
  STATIC,
  SAFE,
  DIRECT,
  OVERRIDE,
  EXTERN,
  RET,
  RETOR,
  RETAND,
  RETADD,
  PUBLIC,
  PROTECTED,
  PRIVATE,
  CONSTV,
  CONSTO,
  CONSTM,
  CONST1,
  CONST2,
  CONST3;

  /** The modifier as it is written. */
  public String keyword() {
    return Ascii.toLowerCase(name());
  }
}
