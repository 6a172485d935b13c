package org.krkal.compiler;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.krkal.compiler.ir.Program;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.model.KsidName;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Outcome;

/** What an edit does not affect is the same instance in the next program. */
class ReuseTest {
  private static final String BASE =
      "class Thing { int score; constv int most = 3; void $Wave() { score++; } }";

  @TempDir Path folder;
  private final KrkalCompiler compiler = new KrkalCompiler();

  private Program compile(String base) throws IOException {
    Files.writeString(
        folder.resolve("Base.kc"), "#head { version 2000_0000_0000_0001; component; }" + base);
    Path project =
        Files.writeString(
            folder.resolve("T.kcp"),
            """
            #head { version 2000_0000_0000_0002; include "Base.kc" 2000_0000_0000_0001; }
            class User {
              int Score(Thing thing) { thing->$Wave(); return thing->score; }
              int Most() { return $Thing.most; }
            }
            """);
    Outcome<Optional<Program>> outcome = compiler.compile(project, List.of()).program();
    return outcome.value().orElseThrow(() -> new AssertionError(outcome.diagnostics()));
  }

  /** The names of the methods whose routines are not those of {@code before}. */
  private static List<String> rebound(Program before, Program after) {
    Set<Routine> old = Sets.newIdentityHashSet();
    old.addAll(before.routines());
    return after.routines().stream()
        .filter(routine -> !old.contains(routine))
        .map(routine -> routine.origin().span().text())
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          score++;   ~ score += 2;
          int score; ~ int added; int score;
          class      ~ /* moved */ class
          class      ~ depend Thing << Added; class Added { int x; } class
          """)
  void otherFilesKeepTheirCodeAndDeclarations(String old, String replacement) throws IOException {
    Program before = compile(BASE);
    Program after = compile(BASE.replace(old, replacement));
    assertThat(rebound(before, after)).containsExactly("$Wave");
    KsidName user = Projects.name(after.types(), "$User");
    assertThat(after.types().symbol(user)).isSameInstanceAs(before.types().symbol(user));
    assertThat(after.types().classInfo(user)).isSameInstanceAs(before.types().classInfo(user));
    assertThat(Iterables.getLast(after.types().members()))
        .isSameInstanceAs(Iterables.getLast(before.types().members()));
  }

  @Test
  void onlyTheRoutinesWhoseAnswersChangeAreBoundAgain() throws IOException {
    Program first = compile(BASE);
    Program second = compile(BASE.replace("most = 3", "most = 4"));
    assertThat(rebound(first, second)).containsExactly("$Wave", "Most");
    Program third =
        compile(BASE.replace("most = 3", "most = 4").replace("int score", "char score"));
    assertThat(rebound(second, third)).containsExactly("$Wave", "Score");
    assertThat(third.types().graph()).isSameInstanceAs(first.types().graph());
  }

  @Test
  void withoutAnEditEverythingStays() throws IOException {
    Program before = compile(BASE);
    Program after = compile(BASE);
    assertThat(after.types()).isSameInstanceAs(before.types());
    assertThat(rebound(before, after)).isEmpty();
  }

  @Test
  void theStatesBetweenEditsAreNotKept() throws IOException {
    compile(BASE);
    WeakReference<SourceFile> between =
        new WeakReference<>(
            Iterables.find(
                    compile(BASE + " int added;").types().units(),
                    unit -> unit.title().equals("Base"))
                .file());
    compile(BASE + " int other;");
    for (int attempt = 0; attempt < 10 && !between.refersTo(null); attempt++) {
      System.gc();
    }
    assertThat(between.get()).isNull();
  }
}
