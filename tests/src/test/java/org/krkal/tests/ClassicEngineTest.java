package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.ObjectArrays;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.krkal.classic.internal.library.ClassicLibrary;
import org.krkal.migrate.Migration;

/** The rules of the Krkal 2 engine, as a 2.0 script meets them. All tests share one build. */
@Slow
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ClassicEngineTest {
  private static final Path SCRIPT =
      Commands.ROOT.resolve("tests/classic/Rules_00E0_0000_0000_0002.kc");
  private static final Pattern EXPECTED = Pattern.compile("// expect: (.*)");

  /** The script reads keys from turn 100 on. */
  private static final String KEYS = "z Shift+x x q";

  private static final String BINDINGS =
      """
      // A comment
      _KSID_keyFire_00E0_0000_0000_0002\tZ\t= 44  // with a label
      _KSID_keyRun_00E0_0000_0000_0002 = 45 s
      _KSID_keyPanic_00E0_0000_0000_0002 = 200
      _KSID_keyFail_00E0_0000_0000_0002 = 2
      _KSID_keyOfAnotherScript_0000_0000_0000_0001 = 3
      _KSID_keyUnbound_00E0_0000_0000_0002 = 999
      """;

  private static final String CAMERA_WATCHER =
      """
      class Watcher {
        static double x;

        static void @Classic.TurnEnded() {
          if (!@Classic.Launch.Option("--camera") || @Stage.CameraX == x) return;
          x = @Stage.CameraX;
          @Console.WriteLine("camera " + @Clock.Turn()->ToString() + ": " + x->ToString() + ", " +
              @Stage.CameraY->ToString());
        }
      }
      """;

  private Path folder;
  private Path executable;

  @BeforeAll
  void build(@TempDir Path shared) throws IOException {
    folder = shared;
    Map<String, String> files =
        Migration.forEngine(SCRIPT, ClassicLibrary.ENGINE).value().orElseThrow().files();
    for (Map.Entry<String, String> file : files.entrySet()) {
      String addition = file.getKey().endsWith(".kcp") ? CAMERA_WATCHER : "";
      Sources.write(folder.resolve(file.getKey()), file.getValue() + addition);
    }
    Sources.write(folder.resolve("data/keyboard.cfg"), BINDINGS);
    Sources.write(
        folder.resolve("levels/rules/level.txt"),
        "krkal2 level 1\nobject $Board as $TheBoard\nobject $Scenes as $TheScenes\n");
    executable =
        Commands.build(folder.resolve(SCRIPT.getFileName() + "p"), folder.resolve("build"));
  }

  private Result play(String keys, Object... arguments) throws IOException {
    Path file = Files.writeString(Files.createTempFile(folder, "moves", ".keys"), keys);
    Object[] start = {executable, "--fast", "--keys", file};
    return Commands.execute(folder, ObjectArrays.concat(start, arguments, Object.class));
  }

  private static List<String> expected() throws IOException {
    return EXPECTED.matcher(Files.readString(SCRIPT)).results().map(m -> m.group(1)).toList();
  }

  @Test
  void everySceneFollowsTheRules() throws IOException {
    Result result = play(".*99 " + KEYS, "--turns=200", "--", "rules", "--report", "104");

    assertThat(result.succeeded().lines()).containsExactlyElementsIn(expected()).inOrder();
    assertThat(result.err().lines().toList())
        .containsAtLeast(
            "Krkal2: Piece at 80, 80 cannot move out of the map",
            "Krkal2: Piece at -400, 0 is outside the map, and is not placed",
            "Krkal2: no key is bound to keyUnbound");
    assertThat(result.err()).contains("a line that binds no key: _KSID_keyUnbound");
  }

  @Test
  void aWorldThatIsSavedWhileAGroupGlidesGoesOnAlike() throws IOException {
    Result first = play(".", "--turns=81", "--save=half.save", "--", "rules").succeeded();
    Result second =
        play(".*18 " + KEYS, "--turns=200", "--load=half.save", "--", "rules", "--report", "104");

    assertThat((first.out() + second.succeeded().out()).lines().toList())
        .containsExactlyElementsIn(expected())
        .inOrder();
  }

  @Test
  void theCameraFollowsAndStopsAtTheEdges() throws IOException {
    Result result = play(".*99 " + KEYS, "--turns=200", "--", "rules", "--camera", "yes");

    assertThat(result.succeeded().lines().stream().filter(line -> line.startsWith("camera")))
        .containsExactly(
            "camera 1: -20, -179",
            "camera 95: 488, -179",
            "camera 96: 508, -179",
            "camera 97: 528, -179",
            "camera 99: 762, -179",
            "camera 100: 996, -179")
        .inOrder();
  }

  @Test
  void escapeLeavesTheLevelBeforeItsTurn() throws IOException {
    Result result = play(". Escape", "--turns=200", "--", "rules", "--report", "0,1,2");

    assertThat(result.succeeded().lines())
        .containsExactly(
            "{\"turn\": 0, \"placed\": {\"Piece\": [[0, 0, 0]]}}",
            "{\"turn\": 1, \"placed\": {\"Piece\": [[20, 0, 0]]}}")
        .inOrder();
  }

  @Test
  void aPanicEndsTheRunAtOnceAndSoDoesTheTenthFatalError() throws IOException {
    Result panic = play(".*99 ArrowUp", "--turns=200", "--", "rules");
    assertThat(panic.status()).isEqualTo(3);
    assertThat(panic.out()).endsWith("panic: asked for 1\n");

    Result fatal = play(".*99 1", "--turns=200", "--", "rules");
    assertThat(fatal.status()).isEqualTo(3);
    assertThat(fatal.out()).endsWith("fatal error: 10\n");
  }

  @Test
  void aReportOfSomethingElseThanTurnsIsRefused() throws IOException {
    Result result = play(".", "--turns=1", "--", "rules", "--report", "1,x");

    assertThat(result.status()).isEqualTo(3);
    assertThat(result.err()).contains("--report takes turns such as 0,1,20, and not `1,x`");
  }
}
