package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.krkal.compiler.KrkalCompiler;
import org.krkal.compiler.ir.Native;
import org.krkal.compiler.ir.Program;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.model.Constant;
import org.krkal.cpp.internal.body.NativeEmitter;

/** The natives that the library declares, against the functions that the C++ runtime defines. */
class NativesTest {
  private static final Pattern VERSION = Pattern.compile("version (\\w+);");

  /** The last line is ambiguous if the function is hidden in an unnamed namespace. */
  private static final String CHECK =
      """
      #line 1 "native_NAME"
      namespace declared { PROTOTYPE; }
      static_assert(std::is_same_v<decltype(declared::NAME), decltype(natives::NAME)>);
      namespace natives { PROTOTYPE; auto* const addressOf_NAME = &NAME; }
      """;

  /** The runtime's copies of the library's constants. */
  private static final ImmutableMap<String, String> COPIES =
      ImmutableMap.<String, String>builder()
          .put("VariableFlags.DontSaveToGame", "kDontSaveToGame")
          .put("VariableFlags.DontSaveToDataObject", "kDontSaveToDataObject")
          .put("SavingFlags.SaveAllNames", "kAllNames")
          .put("SavingFlags.SaveNewNames", "kNewNames")
          .put("SavingFlags.SaveAllDependencies", "kAllDependencies")
          .put("SavingFlags.SaveNewDependencies", "kNewDependencies")
          .put("SavingFlags.SaveAllDataObjects", "kAllDataObjects")
          .put("SavingFlags.SaveNewDataObjects", "kNewDataObjects")
          .put("SavingFlags.SaveGlobalAttributes", "kGlobalAttributes")
          .put("Map.Placed", "KRKAL_MAP_PLACED")
          .put("Map.Moved", "KRKAL_MAP_MOVED")
          .put("Map.Removed", "KRKAL_MAP_REMOVED")
          .put("Map.Resized", "KRKAL_MAP_RESIZED")
          .buildOrThrow();

  @TempDir static Path folder;

  @BeforeAll
  static void emitAProjectThatIncludesTheWholeLibrary() throws IOException {
    Sources.write(
        project(),
        """
        #head { version 1000_0000_0000_0001; INCLUDES }
        class Game {
          static void @Main() {
            @Console.WriteLine(@Text.Format(@Math.Sqrt(2), 3) + @File.ReadText("notes"));
          }
        }
        """
            .replace("INCLUDES", String.join("\n", libraryIncludes())));
    Commands.krkalc(project(), "--emit-only", "-o", folder.resolve("out")).succeeded();
  }

  @Test
  void theRuntimeDefinesEveryNativeAsDeclaredAndAgreesOnTheLibrarysConstants() throws IOException {
    Program program =
        new KrkalCompiler().compile(project(), List.of()).program().value().orElseThrow();
    ImmutableMap<String, String> prototypes = prototypesIn(program);
    assertThat(prototypes).containsEntry("sqrt", "double sqrt(double)");
    assertThat(prototypes).containsKey("endAfterThisTurn");
    compileAfterTheRuntime(checksOf(prototypes) + checksOfCopies(program), "declared.cpp")
        .succeeded();
  }

  @Test
  void aNativeThatIsMissingOrHasAnotherSignatureIsFound() throws IOException {
    Map<String, String> prototypes =
        Map.of(
            "cos", "double cos(double)",
            "neverWritten", "void neverWritten(NativeCall)",
            "sqrt", "Int sqrt(double)",
            "pow", "double pow(double, Int)",
            "turn", "Int turn()",
            "pathOf", "std::string pathOf(const Array*)");
    String errors = compileAfterTheRuntime(checksOf(prototypes), "faulty.cpp").err();
    assertThat(matches("(?m)^native_(\\w+):\\d+:\\d+: error", errors).distinct())
        .containsExactly("neverWritten", "sqrt", "pow", "turn", "pathOf");
  }

  @Test
  void codeThatUsesOnlyTheLibraryIncludesOnlyTheLightestStandardHeaders() throws IOException {
    List<Path> files = new ArrayList<>(Sources.below(folder.resolve("out/krkal-generated"), ""));
    List<String> standard = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      String text = Files.readString(files.get(i));
      matches("(?m)#include <(.*)>$", text).forEach(standard::add);
      matches("#include \"(.*)\"", text)
          .map(folder.resolve("out/krkal-runtime")::resolve)
          .filter(header -> !files.contains(header))
          .forEach(files::add);
    }
    assertThat(standard).containsExactly("cstddef", "cstdint", "cstring");
  }

  private static Path project() {
    return folder.resolve("Game.kcp");
  }

  private static List<String> libraryIncludes() throws IOException {
    List<String> includes = new ArrayList<>();
    for (String module : List.of("krkal-compiler", "krkal-migrate", "krkal-classic")) {
      for (Path file : Sources.below(Commands.ROOT.resolve(module + "/src/main"), ".kc")) {
        Matcher version = VERSION.matcher(Files.readString(file));
        String name = String.valueOf(file.getFileName());
        if (file.endsWith("library/" + name) && !name.startsWith("Prelude") && version.find()) {
          includes.add("include \"" + name + "\" " + version.group(1) + ";");
        }
      }
    }
    return includes;
  }

  /** By the native's name, which must not repeat. */
  private static ImmutableMap<String, String> prototypesIn(Program program) {
    ImmutableMap.Builder<String, String> prototypes = ImmutableMap.builder();
    for (Routine.Extern extern : Iterables.filter(program.routines(), Routine.Extern.class)) {
      Native declared = extern.asNative().orElseThrow();
      prototypes.put(declared.name(), NativeEmitter.prototype(extern.method(), declared));
    }
    return prototypes.buildOrThrow();
  }

  private static String checksOf(Map<String, String> prototypes) {
    return prototypes.entrySet().stream()
        .map(each -> CHECK.replace("NAME", each.getKey()).replace("PROTOTYPE", each.getValue()))
        .collect(joining());
  }

  private static String checksOfCopies(Program program) {
    Map<String, Constant> constants = new HashMap<>();
    program.types().constants().forEach((name, value) -> constants.put(name.shortText(), value));
    assertThat(constants.keySet()).containsAtLeastElementsIn(COPIES.keySet());
    StringBuilder checks = new StringBuilder();
    COPIES.forEach(
        (original, copy) -> {
          int value = ((Constant.Int) constants.get(original)).value();
          checks.append("static_assert(" + copy + " == " + value + ");\n");
        });
    return checks.toString();
  }

  private static Result compileAfterTheRuntime(String checks, String fileName) throws IOException {
    Sources.write(
        folder.resolve(fileName),
        "#include \"services.cpp\"\n#include \"krkal/library/natives_text.cpp\"\n"
            + "#include \"krkal/library/natives_dictionary.cpp\"\n"
            + ("namespace krkal {\n" + checks + "}\n"));
    return Commands.execute(
        folder, "c++", "-std=c++17", "-fsyntax-only", "-Iout/krkal-runtime", fileName);
  }

  private static Stream<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
  }
}
