package org.krkal.cpp;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Interners;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.krkal.compiler.ir.Program;
import org.krkal.cpp.internal.body.RoutineEmitter;
import org.krkal.cpp.internal.layout.BuildKind;
import org.krkal.cpp.internal.layout.ProgramPlan;
import org.krkal.cpp.internal.tables.FileTable;
import org.krkal.cpp.internal.unit.FragmentBuilder;
import org.krkal.cpp.internal.unit.TranslationUnit;
import org.krkal.filesystem.SourceFile;

/**
 * Compares the C++ for each program in {@code src/test/golden} with the file beside it. After a
 * change that is meant to alter the output, run {@link #UPDATE} and read the difference.
 */
class GoldenFilesTest {
  private static final Path FOLDER = Path.of("src/test/golden");
  private static final String UPDATE = "mvn test -pl krkal-codegen-cpp -am -Dgolden.update=true";

  @ParameterizedTest
  @ValueSource(strings = {"Statements", "SafeCalls", "Messages"})
  void releaseCode(String name) throws IOException {
    compare(
        name,
        requireNonNull(
            TestPrograms.generate(compile(name), new BuildKind(true, false, false)).get("code")));
  }

  /** A default build's file, without the library's, which would bury the program's own. */
  @Test
  void tables() throws IOException {
    Program program = compile("Tables");
    SourceFile file = program.types().project().file();
    FragmentBuilder fragment = new FragmentBuilder(new ProgramPlan(program, BuildKind.DEFAULT));
    FileTable table = new FileTable(fragment, file);
    program.routines().stream()
        .filter(routine -> routine.origin().span().file().equals(file))
        .forEach(new RoutineEmitter(fragment)::emit);
    table.emit();
    compare("Tables", TranslationUnit.of(List.of(fragment.finish(Interners.newStrongInterner()))));
  }

  private static Program compile(String name) throws IOException {
    return TestPrograms.compile(name + ".kcp", Files.readString(FOLDER.resolve(name + ".kcp")));
  }

  private static void compare(String name, String generated) throws IOException {
    Path golden = FOLDER.resolve(name + ".cpp.golden");
    if (Boolean.getBoolean("golden.update")) {
      Files.writeString(golden, generated);
    }
    assertWithMessage("%s; if the change is meant, run %s", golden, UPDATE)
        .that(generated)
        .isEqualTo(Files.readString(golden).replace("\r\n", "\n"));
  }
}
