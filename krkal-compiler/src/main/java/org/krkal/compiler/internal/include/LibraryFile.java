package org.krkal.compiler.internal.include;

import com.google.common.base.Ascii;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.krkal.filesystem.BundledText;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.token.Version;

/** The components that ship inside the compiler. */
public enum LibraryFile {
  /** The names that every project has. It is compiled first, and never included. */
  PRELUDE("Prelude_0000_0000_0000_0000.kc", "0000_0000_0000_0000"),
  ROOT("System.Root_C8BE_EA99_2682_83E2.kc", "D4AF_B264_72B6_1BB5"),
  BASIC("System.Basic_C034_CA74_46A3_FAEE.kc", "FF4C_9AC4_7717_92B5"),
  ENGINE("System.Engine_A94D_27E0_5BC1_6F38.kc", "8C57_F1A2_D93E_04B6"),
  SAMPLE("SampleSystem_5615_A57B_A943_7EFF.kc", "1D5B_E586_5718_3379"),
  STANDARD("System.Standard_6B1E_D47A_90C3_28F5.kc", "3E92_A5C8_17F0_B46D"),
  KRKAL2_SUPPORT("Krkal2.Support_41D8_9C27_E6B0_5A13.kc", "B7E4_20A9_6D15_C38F"),
  KRKAL2_ENGINE("Krkal2.Engine_8F36_B15D_02CA_7E94.kc", "5C0B_E972_A84F_1D36"),
  KRKAL2_NO_ENGINE("Krkal2.NoEngine_73E0_A4C9_1F68_B25D.kc", "E18D_35B7_C902_6AF4"),
  KRKAL2_STREAMS("Krkal2.Streams_D259_6E8B_73F1_0C4A.kc", "92A6_4FD3_1B7C_E805"),
  KRKAL2("Krkal2_2C74_F0A3_59DE_B861.kc", "6A1F_83C5_D407_29EB");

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
    return new SourceFile(
        Path.of(fileName),
        BundledText.read(LibraryFile.class, "/org/krkal/compiler/library/" + fileName));
  }
}
