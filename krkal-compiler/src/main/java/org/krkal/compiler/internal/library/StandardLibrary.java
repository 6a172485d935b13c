package org.krkal.compiler.internal.library;

import com.google.common.base.Ascii;
import java.nio.file.Path;
import java.util.List;
import org.krkal.compiler.internal.builtin.BuiltInProvider;
import org.krkal.filesystem.BundledText;
import org.krkal.filesystem.SourceFile;

/** The components that ship inside the compiler. */
public final class StandardLibrary implements BuiltInProvider {
  private static final String PRELUDE = "Prelude_0000_0000_0000_0000.kc";
  private static final Component STANDARD =
      new Component("System.Standard_6B1E_D47A_90C3_28F5.kc", "3E92_A5C8_17F0_B46D");
  private static final Component SAMPLE =
      new Component("SampleSystem_5615_A57B_A943_7EFF.kc", "1D5B_E586_5718_3379");

  /** What a player sees, hears and does. */
  public static final Component STAGE =
      new Component("System.Stage_7C31_9E5A_D2B8_604F.kc", "A4E8_1B6D_73C9_F025");

  /** The class of checks, which a project gets by using it. */
  public static final Component TEST =
      new Component("System.Test_52D8_E6A1_0B7C_94F3.kc", "9A60_3FD2_C185_7BE4");

  /** The attribute of tests, which a project gets by using it. */
  public static final Component TEST_MARK =
      new Component("System.TestMark_E417_6C9B_A30D_58F2.kc", "2B8F_D054_79E6_A1C3");

  /** What {@link #SAMPLE} was called before it was released. */
  private static final String FIRST_NAME_OF_SAMPLE = "System_5615_A57B_A943_7EFF.kc";

  StandardLibrary() {}

  /** The names that every project has. It is compiled first, and never included. */
  public static SourceFile prelude() {
    return new SourceFile(Path.of(PRELUDE), textOf(PRELUDE));
  }

  /** The file of one of the library's components. */
  public static SourceFile fileOf(Component component) {
    return new SourceFile(Path.of(component.fileName()), textOf(component.fileName()));
  }

  /** The line of {@code #head} that a new project starts with. */
  public static String usualInclude() {
    return ProvidedFile.includeLine(STANDARD);
  }

  /** The name that a file goes by now. */
  public static String currentName(String fileName) {
    return Ascii.equalsIgnoreCase(fileName, FIRST_NAME_OF_SAMPLE) ? SAMPLE.fileName() : fileName;
  }

  static boolean isPrelude(Component component) {
    return Ascii.equalsIgnoreCase(component.fileName(), PRELUDE)
        || component.version().equals("0000_0000_0000_0000");
  }

  @Override
  public String name() {
    return "the standard library";
  }

  @Override
  public List<Component> components() {
    return List.of(
        new Component("System.Root_C8BE_EA99_2682_83E2.kc", "D4AF_B264_72B6_1BB5"),
        new Component("System.Basic_C034_CA74_46A3_FAEE.kc", "FF4C_9AC4_7717_92B5"),
        new Component("System.Engine_A94D_27E0_5BC1_6F38.kc", "8C57_F1A2_D93E_04B6"),
        SAMPLE,
        STANDARD,
        STAGE,
        new Component("System.Figures_3F0D_86B2_E7A5_19C4.kc", "5B97_C0E3_2A48_D6F1"),
        new Component("System.Sound_D68A_42F7_0C9E_B351.kc", "1E4C_7D90_F5B3_8A26"),
        new Component("System.Input_90B5_EC13_6A7F_48D2.kc", "C7F2_58A1_B46E_0D93"),
        TEST,
        TEST_MARK);
  }

  @Override
  public String read(String fileName) {
    return textOf(fileName);
  }

  private static String textOf(String fileName) {
    return BundledText.read(StandardLibrary.class, "/org/krkal/compiler/library/" + fileName);
  }
}
