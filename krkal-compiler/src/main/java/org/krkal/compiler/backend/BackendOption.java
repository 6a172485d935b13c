package org.krkal.compiler.backend;

/** An option that a back end adds to a build. The command line spells it with two dashes. */
public sealed interface BackendOption {
  /** The name, without dashes before it. */
  String name();

  /** A sentence for {@code --help}. */
  String description();

  /** An option that is either given or not. */
  static BackendOption flag(String name, String description) {
    return new Flag(name, description);
  }

  /** An option with a value, which {@code --help} calls {@code label}. It may be repeated. */
  static BackendOption valued(String name, String label, String description) {
    return new Valued(name, label, description);
  }

  /** See {@link #flag}. */
  record Flag(String name, String description) implements BackendOption {}

  /** See {@link #valued}. */
  record Valued(String name, String label, String description) implements BackendOption {}
}
