package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.ImmutableListMultimap;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.krkal.compiler.backend.BackendSettings;
import org.krkal.compiler.backend.Linker;
import org.krkal.cpp.CppGenerator;
import org.krkal.cpp.ToolchainException;
import org.krkal.filesystem.OutputFolder;

/**
 * Whatever the C++ compiler and the linker read is an input of the build. A few lines of C++ stand
 * in for the runtime, which each change of compiler would build again.
 */
@NeedsLinux
class NativeInputsTest {
  private static final String MAIN =
      "#include <stdio.h>\nint value();\nint main() { printf(\"%d\", value()); }\n";

  @TempDir Path folder;

  private final Map<String, String> variables = new HashMap<>(System.getenv());
  private final Set<Path> inputs = ConcurrentHashMap.newKeySet();
  private ImmutableListMultimap<String, String> options = ImmutableListMultimap.of();
  private String unit = "#include <level.h>\nint value() { return LEVEL; }\n";
  private Path output;
  private volatile int steps;

  @BeforeEach
  void keepToThisFolder() {
    variables.put("KRKALC_CACHE", folder.resolve("cache").toString());
    variables.put("CXXFLAGS", "");
    variables.remove("CXX");
    output = folder.resolve("out");
  }

  /** Builds, and gives what the program prints. */
  private String run() throws Exception {
    Map<String, String> files =
        Map.of(
            CppGenerator.MAIN_FILE,
            MAIN,
            "krkal-runtime/exports.map",
            "{ local: *; };",
            "krkal-generated/code.cpp",
            unit);
    try (OutputFolder target = OutputFolder.open(output)) {
      target.update(files);
    }
    steps = 0;
    inputs.clear();
    Linker.Context context =
        new Linker.Context(
            "G",
            false,
            false,
            output,
            files,
            folder,
            variables,
            StandInGame::anyProgram,
            inputs::add,
            (done, total) -> steps = total);
    Linker linker =
        new CppGenerator()
            .configure(new BackendSettings(options, folder, inputs::add))
            .linker()
            .get();
    return Commands.execute(folder, linker.link(context).value().get()).succeeded().out();
  }

  @CanIgnoreReturnValue
  private Path write(String path, String text) throws IOException {
    return Sources.write(folder.resolve(path), text + "\n");
  }

  @CanIgnoreReturnValue
  private Path script(String path, String text) throws IOException {
    return Sources.script(folder.resolve(path), text);
  }

  private void archive(String path, int value) throws IOException {
    write("score.cpp", "int score() { return " + value + "; }");
    Files.createDirectories(folder.resolve(path).getParent());
    Commands.execute(folder, "sh", "-ec", "c++ -fPIC -c score.cpp; ar rcs \"$0\" score.o", path)
        .succeeded();
  }

  @ParameterizedTest
  @ValueSource(strings = {"-I", "-isystem", "CPATH", "CPLUS_INCLUDE_PATH"})
  void aNestedHeaderCountsHoweverItIsFound(String way) throws Exception {
    Path sdk = write("my $dk #1/level.h", "#include \"deep/inner.h\"").getParent();
    Path inner = write("my $dk #1/deep/inner.h", "#define LEVEL 1");
    boolean isFlag = way.startsWith("-");
    variables.put(isFlag ? "CXXFLAGS" : way, isFlag ? way + " '" + sdk + "'" : sdk.toString());
    assertThat(run()).isEqualTo("1");
    FileTime time = Files.getLastModifiedTime(inner);
    Files.setLastModifiedTime(write("my $dk #1/deep/inner.h", "#define LEVEL 2"), time);
    assertThat(run()).isEqualTo("2");
    write("my $dk #1/deep/inner.h", "#define LEVEL 2");
    assertThat(run()).isEqualTo("2");
    assertThat(steps).isEqualTo(0);
    assertThat(inputs).contains(inner);
  }

  @Test
  void aHeaderThatAppearsEarlierInTheSearchCounts() throws Exception {
    write(
        "late/level.h",
        "#if __has_include(<extra/more.h>)\n#define LEVEL 2\n#else\n#define LEVEL 1\n#endif");
    variables.put("CXXFLAGS", "-I" + folder.resolve("early") + " -I" + folder.resolve("late"));
    assertThat(run()).isEqualTo("1");
    write("late/extra/more.h", "");
    assertThat(run()).isEqualTo("2");
    Path early = write("early/level.h", "#define LEVEL 3");
    assertThat(run()).isEqualTo("3");
    Files.delete(early);
    assertThat(run()).isEqualTo("2");
  }

  @Test
  void aHeaderInsideTheBuildFolderCounts() throws Exception {
    output = folder;
    variables.put("CPATH", write("sdk/level.h", "#define LEVEL 1").getParent().toString());
    assertThat(run()).isEqualTo("1");
    write("sdk/level.h", "#define LEVEL 2");
    assertThat(run()).isEqualTo("2");
  }

  @Test
  void aHeaderThatIsEditedDuringItsBuildIsReadAgain() throws Exception {
    Path header = write("sdk/level.h", "#define LEVEL 1");
    variables.put("CPATH", header.getParent().toString());
    String edit = "case \"$*\" in *code.cpp*) echo '#define LEVEL 2' > '" + header + "';; esac";
    variables.put("CXX", script("cxx", "c++ \"$@\" || exit\n" + edit).toString());
    assertThat(run()).isEqualTo("1");
    assertThat(run()).isEqualTo("2");
  }

  @Test
  void aFailedBuildStillNamesWhatCouldMendIt() throws Exception {
    Path header = write("sdk/level.h", "#include \"missing.h\"");
    variables.put("CPATH", header.getParent().toString());
    assertThrows(ToolchainException.class, this::run);
    assertThat(inputs).containsAtLeast(header, header.resolveSibling("missing.h"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aLibraryGivenByNameCounts(boolean throughFlags) throws Exception {
    unit = "int score();\nint value() { return score(); }\n";
    options = ImmutableListMultimap.of("link", "score");
    Path early = Files.createDirectory(folder.resolve("early"));
    Path late = Files.createDirectory(folder.resolve("late"));
    if (throughFlags) {
      variables.putAll(Map.of("CXX", "c++", "CXXFLAGS", "-L" + early + " -L " + late));
    } else {
      variables.put("LIBRARY_PATH", early + File.pathSeparator + late);
    }
    assertThat(assertThrows(ToolchainException.class, this::run))
        .hasMessageThat()
        .doesNotContain("crti.o");
    assertThat(inputs).contains(late.resolve("libscore.a"));
    archive("late/libscore.a", 1);
    assertThat(run()).isEqualTo("1");
    archive("late/libscore.a", 2);
    assertThat(run()).isEqualTo("2");
    archive("early/libscore.a", 3);
    assertThat(run()).isEqualTo("3");
    assertThat(run()).isEqualTo("3");
    assertThat(steps).isEqualTo(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"named", "computed", "ccache", "masquerade"})
  void theCompilerBehindAWrapperCounts(String wrapper) throws Exception {
    unit = "int value() { return LEVEL; }\n";
    Path system = Commands.require("c++").toRealPath();
    String driver = system.toString().contains("clang") ? " --driver-mode=g++" : "";
    Path real = script("real/own-g++", "exec " + system + driver + " -DLEVEL=1 \"$@\"");
    variables.put("PATH", real.getParent() + File.pathSeparator + System.getenv("PATH"));
    variables.put("CCACHE_DIR", folder.resolve("ccache").toString());
    variables.put(
        "CXX",
        switch (wrapper) {
          case "named" -> script("cxx", "exec own-g++ \"$@\"").toString();
          case "computed" -> script("cxx", "k=own\nexec \"$k\"-g++ \"$@\"").toString();
          case "ccache" -> Commands.require("ccache") + " own-g++";
          default ->
              Files.createSymbolicLink(folder.resolve("own-g++"), Commands.require("ccache"))
                  .toString();
        });
    assertThat(run()).isEqualTo("1");
    script("real/own-g++", "exec " + system + driver + " -DLEVEL=22 \"$@\"");
    assertThat(run()).isEqualTo("22");
    assertThat(run()).isEqualTo("22");
    assertThat(steps).isEqualTo(0);
  }

  @Test
  void anotherBuildFolderSharesTheCompiledRuntime() throws Exception {
    unit = "int value() { return 1; }\n";
    assertThat(run()).isEqualTo("1");
    output = folder.resolve("another");
    assertThat(run()).isEqualTo("1");
    assertThat(Sources.below(folder.resolve("cache"), ".o")).hasSize(1);
  }

  @Test
  void damagedNotesOnlyCostWork() throws Exception {
    unit = "int value() { return 1; }\n";
    assertThat(run()).isEqualTo("1");
    for (Path note : Sources.below(output.resolve("krkal-objects"), "")) {
      if (!note.toString().endsWith(".o")) {
        Files.writeString(note, Files.readAllLines(note).get(0) + "\nx\n? ? \0\nend\n");
      }
    }
    assertThat(run()).isEqualTo("1");
    assertThat(steps).isEqualTo(3);
  }
}
