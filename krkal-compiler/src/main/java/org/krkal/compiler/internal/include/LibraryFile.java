package org.krkal.compiler.internal.include;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.token.Version;

/** The components that ship inside the compiler. */
public enum LibraryFile {
  /** The names that every project has. It is compiled first, and never included. */
  PRELUDE("Prelude_0000_0000_0000_0000.kc", "0000_0000_0000_0000"),
  ROOT("System.Root_C8BE_EA99_2682_83E2.kc", "D4AF_B264_72B6_1BB5"),
  BASIC("System.Basic_C034_CA74_46A3_FAEE.kc", "FF4C_9AC4_7717_92B5"),
  SAMPLE("SampleSystem_5615_A57B_A943_7EFF.kc", "1D5B_E586_5718_3379");

  /** What {@link #SAMPLE} was called before it was released. */
  private static final String FIRST_NAME_OF_SAMPLE = "System_5615_A57B_A943_7EFF.kc";

  private final String fileName;
  private final String component;

  LibraryFile(String fileName, String component) {
    this.fileName = fileName;
    this.component = component;
  }

  static Optional<LibraryFile> named(String fileName) {
    if (Ascii.equalsIgnoreCase(fileName, FIRST_NAME_OF_SAMPLE)) {
      return Optional.of(SAMPLE);
    }
    return includable().filter(file -> Ascii.equalsIgnoreCase(file.fileName, fileName)).findFirst();
  }

  static Optional<LibraryFile> ofComponent(Version version) {
    return includable().filter(file -> Version.parse(file.component).equals(version)).findFirst();
  }

  /** The files that a project can include, each after those it includes itself. */
  public static Stream<LibraryFile> includable() {
    return Stream.of(values()).filter(file -> file != PRELUDE);
  }

  /** The line of {@code #head} that includes this file. */
  public String includeLine() {
    return "include \"" + fileName + "\" " + component + ";";
  }

  String fileName() {
    return fileName;
  }

  /** The file's text. */
  public SourceFile source() {
    try (InputStream stream =
        LibraryFile.class.getResourceAsStream("/org/krkal/compiler/library/" + fileName)) {
      return new SourceFile(
          Path.of(fileName), new String(requireNonNull(stream, fileName).readAllBytes(), UTF_8));
    } catch (IOException damagedJar) {
      throw new UncheckedIOException(damagedJar);
    }
  }
}
