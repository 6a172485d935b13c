package org.krkal.tests;

import com.google.common.collect.ImmutableListMultimap;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.krkal.compiler.KrkalCompiler;
import org.krkal.compiler.backend.BackendSettings;
import org.krkal.compiler.backend.Linker;
import org.krkal.compiler.ir.Program;
import org.krkal.cpp.Additions;
import org.krkal.cpp.CppGenerator;
import org.krkal.filesystem.OutputFolder;
import org.krkal.lexer.diag.UsageException;

/**
 * A build folder in which a few lines stand in for the runtime and the generated code. They need no
 * header of any system, so they build for each at once. The executable's status is the value.
 */
final class StandInGame {
  /** A host whose status is the value. */
  static final String HOST = "#include \"krkal/krkal.h\"\nint main() { return krkal_value(); }\n";

  private static final String HEADER =
      """
      #ifdef __cplusplus
      extern "C"
      #endif
      #if defined(_WIN32) && defined(KRKAL_BUILDING)
      __declspec(dllexport)
      #elif !defined(_WIN32)
      __attribute__((visibility("default")))
      #endif
      int krkal_value(void);
      """;

  final Map<String, String> variables = new HashMap<>(System.getenv());
  final Map<String, String> files = new HashMap<>();
  final Set<Path> inputs = ConcurrentHashMap.newKeySet();
  final Path folder;
  private final String title;

  StandInGame(Path folder, String title, int value) {
    this.folder = folder;
    this.title = title;
    variables.put("KRKALC_CACHE", folder.resolve("cache").toString());
    variables.put("CXXFLAGS", "");
    variables.remove("CXX");
    files.put(CppGenerator.MAIN_FILE, HOST);
    files.put("krkal-runtime/krkal/krkal.h", HEADER);
    files.put("krkal-runtime/exports.map", "{ global: krkal_*; local: *; };");
    setValue("", String.valueOf(value));
  }

  void setValue(String declarations, String value) {
    files.put(
        "krkal-generated/code.cpp",
        "#define KRKAL_BUILDING\n#include \"krkal/krkal.h\"\n%s\nint krkal_value() { return %s; }\n"
            .formatted(declarations, value));
  }

  /** Writes the folder, with the real {@code CMakeLists.txt}. */
  @CanIgnoreReturnValue
  Map<String, String> write() throws IOException {
    Map<String, String> all = Additions.NONE.addTo(files, title);
    try (OutputFolder output = OutputFolder.open(folder)) {
      output.update(all);
    }
    return all;
  }

  /** Writes and links as a build does, and gives the executable. */
  @CanIgnoreReturnValue
  Path link(boolean onlyToRun, String... flags) throws IOException, UsageException {
    ImmutableListMultimap.Builder<String, String> options = ImmutableListMultimap.builder();
    List.of(flags).forEach(flag -> options.put(flag, "true"));
    Linker.Context context =
        new Linker.Context(
            title,
            false,
            onlyToRun,
            folder,
            write(),
            folder,
            variables,
            StandInGame::anyProgram,
            inputs::add,
            (done, total) -> {});
    return new CppGenerator()
        .configure(new BackendSettings(options.build(), folder, inputs::add))
        .linker()
        .orElseThrow()
        .link(context)
        .value()
        .orElseThrow();
  }

  static Program anyProgram() {
    try {
      Path hello = Commands.ROOT.resolve("games/hello/Hello.kcp");
      return new KrkalCompiler().compile(hello, List.of()).program().value().get();
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }
}
