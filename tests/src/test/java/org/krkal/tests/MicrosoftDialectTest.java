package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The nearest thing to Visual C++ that Linux has: Clang with Microsoft's layout of objects, on the
 * branches that Visual C++ takes, and with every extension of GCC an error.
 */
@Slow
@NeedsLinux
class MicrosoftDialectTest {
  private static final Pattern STANDARD_HEADER =
      Pattern.compile("#include <(\\w+|windows\\.h|io\\.h|fcntl\\.h|math\\.h|time\\.h)>");

  /**
   * MinGW's headers stand in for Microsoft's, and are read while the compiler is still GCC's kin.
   */
  private static final String PRELUDE =
      """
      #pragma clang system_header
      #undef _MSC_VER
      #define __MINGW32__
      #define __MINGW64__
      #define __MSVCRT__
      #include <_mingw.h>
      #define __MINGW_IMPORT extern
      #define NOMINMAX
      #define WIN32_LEAN_AND_MEAN
      %s
      #undef __GNUC__
      #undef __clang__
      #undef __MINGW32__
      #define _MSC_VER 1920
      """;

  @TempDir Path folder;

  private String printedBy(Object... command) {
    return Commands.execute(folder, command).succeeded().out();
  }

  private void writePrelude() throws IOException {
    Set<String> includes = new TreeSet<>();
    for (Path file : Sources.below(folder.resolve("out/krkal-runtime"), "")) {
      STANDARD_HEADER
          .matcher(Files.readString(file))
          .results()
          .forEach(found -> includes.add(found.group()));
    }
    Sources.write(folder.resolve("prelude.h"), PRELUDE.formatted(String.join("\n", includes)));
  }

  private String compile(Path source, String... flags) {
    Path mingw = Commands.require("x86_64-w64-mingw32-g++-posix");
    String library = printedBy(mingw, "-print-file-name=include/c++").strip();
    Path system = Path.of(printedBy(mingw, "-print-file-name=libkernel32.a").strip());
    List<Object> command = Lists.newArrayList(Commands.require("clang++"), source);
    command.addAll(List.of("--target=x86_64-pc-windows-msvc", "-std=c++17", "-fgnuc-version=12"));
    command.addAll(List.of("-fno-ms-compatibility", "-fno-delayed-template-parsing", "-D__STDC__"));
    command.addAll(List.of("-isystem" + library, "-isystem" + library + "/x86_64-w64-mingw32"));
    command.add("-idirafter" + system.resolveSibling("../include"));
    command.addAll(List.of("-include", "prelude.h", "-Iout/krkal-runtime"));
    command.addAll(List.of("-pedantic", "-Wgnu", "-Wmismatched-tags", "-Werror"));
    command.addAll(List.of(flags));
    return printedBy(command.toArray());
  }

  @Test
  void aGameCompilesAndItsRecursionStaysOne() throws IOException {
    new Embedding(folder).build(Map.of(), "--emit-only", "--release");
    writePrelude();
    for (Path source : Sources.below(folder.resolve("out"), ".cpp")) {
      if (!source.startsWith(folder.resolve("out/krkal-runtime/krkal"))) {
        compile(source, "-fsyntax-only");
      }
    }
    Path endless =
        Sources.write(
            folder.resolve("endless.cpp"),
            """
            #include "krkal/generated.h"
            void endless(krkal::World& w) { endless(krkal::deeper(w, {})); }
            """);
    assertThat(compile(endless, "-O2", "-S", "-o", "-")).containsMatch("call\\w*\\s+\"\\?endless");
  }
}
