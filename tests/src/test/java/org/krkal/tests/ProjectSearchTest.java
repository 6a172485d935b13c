package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.krkal.build.BuildCache;
import org.krkal.cli.internal.Krkalc;
import org.krkal.cli.internal.Shell;

/** Commands that name no project, as the compile server does them for a caller's folder. */
class ProjectSearchTest {
  private static final String GAME =
      "#head { version 1000_0000_0000_0001; }\nclass Door { static void @Main() {} }\n";

  @TempDir Path folder;
  private final List<String> gameCommand = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({
    "check, ''",
    "build --emit-only, ''",
    "types, Door",
    "query files, Maze.kcp",
    "query ancestors Door, Object",
    "query Maze.kcp ancestors Door, Object",
    "graph, Door",
    "graph includes, Maze",
    "diff . ., ''"
  })
  void theOnlyProjectIsFound(String command, String shown) throws IOException {
    Sources.write(folder.resolve("Maze.kcp"), GAME);
    assertThat(inFolder(command.split(" ", -1)).succeeded().out()).contains(shown);
  }

  @Test
  void aWordAfterTheDashesIsTheGamesOwn() throws IOException {
    Sources.write(folder.resolve("Maze.kcp"), GAME);
    inFolder("run", "--fast", "--", "input.txt", "more").succeeded();
    assertThat(gameCommand.subList(1, gameCommand.size()))
        .containsExactly("--fast", "--", "input.txt", "more")
        .inOrder();
  }

  @Test
  void withNoneOrSeveralTheMessageSaysWhatToDo() throws IOException {
    Result none = inFolder("check");
    assertThat(none.status()).isEqualTo(2);
    assertThat(none.err()).contains("krkalc new NAME");
    Sources.write(folder.resolve("Maze.kcp"), GAME);
    Sources.write(folder.resolve("Mod.kcp"), GAME);
    Result several = inFolder("query", "files");
    assertThat(several.status()).isEqualTo(2);
    assertThat(several.err()).contains("name one of Maze.kcp, Mod.kcp");
  }

  @Test
  void aMistypedQueryIsNotTakenForAProject() throws IOException {
    Sources.write(folder.resolve("Maze.kcp"), GAME);
    assertThat(inFolder("query", "fils").err()).contains("in place of `fils`");
  }

  private Result inFolder(String... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Shell shell =
        new Shell(
            new PrintWriter(out, true),
            new PrintWriter(err, true),
            Commands.environmentWith(ImmutableMap.of()),
            false,
            Optional.of(new Caller()),
            new BuildCache());
    int status = Krkalc.run(shell, words);
    return new Result(status, out.toString(), err.toString());
  }

  private final class Caller implements Shell.Caller {
    @Override
    public Path folder() {
      return folder;
    }

    @Override
    public void showReports() {}

    @Override
    public void showProgress(String text) {}

    @Override
    public void runGame(List<String> command, Path buildFolder) {
      gameCommand.addAll(command);
    }
  }
}
