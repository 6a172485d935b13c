package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A program large enough for variables that move, for sets beyond the first word of bits, and for
 * shapes of call that hand over to the general path.
 */
class ManyClassesTest {
  private static final int TRAITS = 70;

  private static final String TRAIT =
      """
      class T# {
        double w# = #;
        retadd int $Hit(int p#, ret int seen#) { seen# = w# + 1; return p#; }
        int Go(object o) {
          int seen;
          int given = o->$Hit(p# = 1000, ret seen# = seen);
          o->$Note(q# = 1) message;
          return given + seen + (o <= $T#);
        }
        void $Note(int q#) { $Game.notes += q#; }
      }
      depend T# << All;
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void runs(boolean release) throws IOException {
    String main =
        """
        class All {}
        class Game {
          static int notes;
          static void Report() { $Int(notes); }
          static void @Main() {
            int sum;
            All all = new All();
            %s
            $Int(sum);
            Report() end;
          }
        }
        """
            .formatted(forEachTrait("sum += new T#()->$T#.Go(o = all) + new T#()->w#;\n"));
    Path project =
        Sources.write(folder.resolve("Game.kcp"), Sources.HEAD + forEachTrait(TRAIT) + main);
    Path out = folder.resolve("out");
    Path game = release ? Commands.build(project, out, "--release") : Commands.build(project, out);

    int sum = IntStream.range(0, TRAITS).map(i -> 1000 + (i + 1) + 1 + i).sum();
    assertThat(Commands.execute(folder, game).succeeded().out().lines().toList())
        .containsExactly(String.valueOf(sum), String.valueOf(TRAITS))
        .inOrder();
    assertThat(Files.readString(out.resolve("krkal-generated/tables.cpp")))
        .contains("layout_movingOffsets");
  }

  private static String forEachTrait(String text) {
    return IntStream.range(0, TRAITS)
        .mapToObj(i -> text.replace("#", String.valueOf(i)))
        .collect(joining());
  }
}
