package org.krkal.compiler.model;

import static com.google.common.base.Preconditions.checkState;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.token.Version;

/**
 * A file that takes part in a compilation.
 *
 * @param fileVersion the version that names new in this file take
 * @param isSystem whether the file's global context is {@code @}
 * @param isLibrary whether a provider supplies the file or the compiler generates it, so that it is
 *     not the user's to edit
 * @param isBuiltIn whether it is moreover part of krkalc, and not an engine's; run-time errors in
 *     such a file are reported at the line that called into it
 */
public record SourceUnit(
    SourceFile file,
    Version fileVersion,
    Version componentVersion,
    boolean isSystem,
    boolean isLibrary,
    boolean isBuiltIn) {
  private static final Pattern FILE_NAME =
      Pattern.compile("(.*?)(?:_(" + Version.PATTERN + "))?(?:\\.[^.]*)?", Pattern.DOTALL);

  /** A file that is either the user's or built in. */
  public SourceUnit(
      SourceFile file,
      Version fileVersion,
      Version componentVersion,
      boolean isSystem,
      boolean isLibrary) {
    this(file, fileVersion, componentVersion, isSystem, isLibrary, isLibrary);
  }

  /** A file's name without its version and extension. */
  public static String titleOf(String fileName) {
    String title = split(fileName).group(1);
    return title.isEmpty() ? fileName : title;
  }

  /** The version at the end of a file's name, if it has one. */
  public static Optional<Version> versionOf(String fileName) {
    return Optional.ofNullable(split(fileName).group(2)).map(Version::parse);
  }

  private static Matcher split(String fileName) {
    Matcher parts = FILE_NAME.matcher(fileName);
    checkState(parts.matches(), "every name has a title");
    return parts;
  }

  /** This file's name without its version and extension. */
  public String title() {
    return titleOf(file.name());
  }

  /** The prefix of the names that this file writes without a sign, outside classes. */
  public KsidName globalContext() {
    return isSystem ? KsidName.SYSTEM_ROOT : KsidName.USER_ROOT;
  }
}
