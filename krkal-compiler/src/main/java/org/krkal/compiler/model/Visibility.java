package org.krkal.compiler.model;

/** The access modifier of a variable or direct method. It is recorded, not enforced. */
public enum Visibility {
  UNSPECIFIED,
  PUBLIC,
  PROTECTED,
  PRIVATE
}
