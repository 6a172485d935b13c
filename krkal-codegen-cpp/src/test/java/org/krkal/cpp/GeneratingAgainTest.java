package org.krkal.cpp;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.krkal.compiler.KrkalCompiler;
import org.krkal.compiler.backend.GeneratorContext;
import org.krkal.compiler.ir.Program;
import org.krkal.cpp.internal.layout.BuildKind;
import org.krkal.cpp.internal.layout.ProgramPlan;
import org.krkal.cpp.internal.unit.FragmentBuilder;
import org.krkal.cpp.internal.unit.FragmentCache;
import org.krkal.filesystem.SourceFile;

/** A generator that is used again keeps a file's code, unless something that it read differs. */
class GeneratingAgainTest {
  private static final String QUIET_UNIT = "krkal-generated/file_quiet.cpp";

  private static final String QUIET =
      """
      #head { version 2000_0000_0000_0001; }
      class Quiet {
        int n = 1;
        string label = "quiet";
        direct void Ask(object other) { other->$Answer(who = this); }
        void $Ping(int by = 2) { Ask(new Quiet()); $Ping() message; if (sender <= $Quiet) n++; }
        void Long() { %s }
      }
      """
          .formatted("n += 1;\n".repeat(500));

  @TempDir Path folder;

  private final KrkalCompiler compiler = new KrkalCompiler();
  private final CppGenerator generator = new CppGenerator();

  @BeforeEach
  void writeTheQuietFile() throws IOException {
    Files.writeString(folder.resolve("Quiet.kc"), QUIET);
  }

  @Test
  void aFileThatAnEditDoesNotAffectIsKept() throws IOException {
    String before = generate(generator, "").get(QUIET_UNIT);
    assertThat(before).contains("m_Quiet_Ask");
    assertThat(generate(generator, "int added = 1;").get(QUIET_UNIT)).isSameInstanceAs(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "void $Answer(object who) { who->$Ping(); }                      | deeper",
        "void $Answer() { sender->Kill(); }                              | Frame frame",
        "} void name Calm; depend Calm << Quiet; class Loud {            | n_Calm"
      })
  void whatOtherFilesDecideReachesIt(String items, String consequence) throws IOException {
    assertThat(generate(generator, "").get(QUIET_UNIT)).doesNotContain(consequence);
    Map<String, String> again = generate(generator, items);
    assertThat(again.get(QUIET_UNIT)).contains(consequence);
    assertThat(again).containsExactlyEntriesIn(generate(new CppGenerator(), items));
  }

  @Test
  void aFragmentIsWrittenAgainOnlyIfItTookTheWholePlan() throws IOException {
    ProgramPlan plan = new ProgramPlan(compile(""), BuildKind.DEFAULT);
    SourceFile file = plan.types().project().file();
    FragmentCache first = new FragmentCache(FragmentCache.Kept.NOTHING);
    first.writeUnlessKept(file, plan, FragmentBuilder::plan);
    FragmentCache second = new FragmentCache(first.keep());
    assertThat(second.writeUnlessKept(file, plan, each -> each.code().write("two")).code())
        .isEqualTo("two\n");
    FragmentCache third = new FragmentCache(second.keep());
    assertThat(third.writeUnlessKept(file, plan, each -> each.code().write("three")).code())
        .isEqualTo("two\n");
  }

  private Map<String, String> generate(CppGenerator backEnd, String items) throws IOException {
    return backEnd.generate(new GeneratorContext(compile(items), false));
  }

  private Program compile(String items) throws IOException {
    String text =
        """
        #head { version 1000_0000_0000_0001; include "Quiet.kc" 2000_0000_0000_0001; }
        class Loud { void $Answer(object who) {} %s }
        """
            .formatted(items);
    Path project = Files.writeString(folder.resolve("Game.kcp"), text);
    return compiler.compile(project, List.of()).program().value().orElseThrow();
  }
}
