package org.krkal.lexer.diag;

import com.google.common.base.Ascii;

/** The rule that a diagnostic is about. A code stays the same however specific the advice gets. */
public enum Code {
  SYNTAX,
  BAD_LITERAL,
  FILE_NOT_FOUND,
  UNREADABLE_FILE,
  COMPONENT_MISMATCH,
  INCLUDE_CYCLE,
  INCLUDE_CONFLICT,
  UNDECLARED_NAME,
  AMBIGUOUS_NAME,
  NAME_KIND_MISMATCH,
  TYPE_REDECLARED,
  DEPENDENCY_CYCLE,
  INHERITANCE_CONFLICT,
  DUPLICATE_ITEM,
  DUPLICATE_LOCAL,
  DUPLICATE_CASE,
  NOT_A_MEMBER,
  NO_INSTANCE,
  BAD_INITIALIZER,
  TYPE_MISMATCH,
  UNKNOWN_TYPE,
  CONST_VIOLATION,
  NOT_ASSIGNABLE,
  ARGUMENT_COUNT,
  BAD_MESSAGE,
  BAD_MODIFIER,
  VOID_VALUE,
  BAD_ASSIGNED,
  NO_ENCLOSING_LOOP,
  BAD_CONSTANT,
  NOT_IN_ENUM,
  UNKNOWN_ATTRIBUTE,
  ATTRIBUTE_CONFLICT,
  LIMIT_EXCEEDED,
  EXTERN_ERROR,
  EXTERN_REFUSED,
  BAD_CONFIG,
  NO_TRANSLATION,
  STRAY_BYTE(Severity.WARNING),
  STATIC_THIS(Severity.WARNING),
  MISSING_RETURN(Severity.WARNING),
  UNANSWERED_CALL(Severity.WARNING),
  IGNORED_ARGUMENT(Severity.WARNING),
  MISMATCHED_ARGUMENT(Severity.WARNING),
  IMPOSSIBLE_CAST(Severity.WARNING),
  LOST_ARRAY(Severity.WARNING),
  OLD_NAME(Severity.WARNING),
  CHANGED_MEANING(Severity.WARNING),
  LOST_FRACTION(Severity.WARNING),
  NEVER_EQUAL(Severity.WARNING),
  CONSTANT_CONDITION(Severity.WARNING),
  NO_EFFECT(Severity.WARNING),
  SAME_IDENTIFIER(Severity.WARNING),
  USELESS_OVERRIDE(Severity.WARNING),
  UNKNOWN_SYSTEM_NAME(Severity.WARNING),
  NO_MAIN(Severity.WARNING),
  MISSING_ARGUMENT(Severity.WARNING),
  SEVERAL_RESULTS(Severity.WARNING),
  UNKNOWN_WARNING(Severity.WARNING);

  private final Severity severity;

  Code() {
    this(Severity.ERROR);
  }

  Code(Severity severity) {
    this.severity = severity;
  }

  /** Whether breaking the rule stops a build. */
  public Severity severity() {
    return severity;
  }

  /** The code as reports spell it, such as {@code type-mismatch}. */
  public String id() {
    return Ascii.toLowerCase(name()).replace('_', '-');
  }
}
