package org.krkal.lexer.internal.tree;

import com.google.common.collect.ImmutableList;
import org.krkal.lexer.diag.Span;

/**
 * The body of an extern method: foreign code in which only the references to Krkal C names are
 * understood.
 *
 * @param span the whole body, braces included
 * @param parameters the {@code x} of each {@code _KSL_x}
 */
public record ExternSyntax(
    Span span, ImmutableList<Reference> references, ImmutableList<NameSyntax> parameters) {

  /**
   * What a reference stands for. Each constant is named after its macro, such as {@code _KSID_}.
   */
  public enum Macro {
    /** A name. */
    KSID(1),
    /** A static variable. */
    KSG(1),
    /** A class and one of its variables. */
    KSV(2),
    /** A cast from one class to another. */
    KSC(2),
    /** A direct method. */
    KSDM(1);

    private final int arity;

    Macro(int arity) {
      this.arity = arity;
    }

    /** How many names the macro takes. */
    public int arity() {
      return arity;
    }
  }

  /** One use of a macro, from its first underscore to its closing parenthesis. */
  public record Reference(Macro macro, ImmutableList<NameSyntax> names, Span span) {}
}
