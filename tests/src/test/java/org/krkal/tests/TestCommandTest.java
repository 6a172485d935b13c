package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.w3c.dom.Element;

/** These share one build folder, whose lock makes other processes wait but not other threads. */
@Execution(ExecutionMode.SAME_THREAD)
@Slow
class TestCommandTest {
  private static final Path SAMPLES = Commands.ROOT.resolve("tests/testing");
  private static final Path DOORS = SAMPLES.resolve("Doors.kcp");
  private static final String AMPLE_TIME = "--timeout=240";

  @TempDir static Path built;
  @TempDir Path folder;

  @BeforeAll
  static void buildTheSample() {
    Commands.build(DOORS, built);
  }

  private static Result test(Object... words) {
    return Commands.krkalc(
        Stream.concat(Stream.of("test", DOORS, "-o", built), Stream.of(words)).toArray());
  }

  @Test
  void eachTestHasAFreshWorldAndUsesTheExecutableOfARun() throws IOException {
    FileTime linked = Files.getLastModifiedTime(Commands.executable(DOORS, built));
    assertThat(test("Passing", AMPLE_TIME).succeeded().out())
        .isEqualTo(
            """
            ok     Passing.EvaluatesOnceAndInOrder
            ok     Passing.HasAFreshWorld
            ok     Passing.WaitsForMessages
            ok     Passing.NeverRests (messages still wait after 10000 turns)
            4 passed, 0 failed
            """);
    assertThat(Files.getLastModifiedTime(Commands.executable(DOORS, built))).isEqualTo(linked);
  }

  @Test
  @NeedsPosix
  void everyKindOfFailureIsShownAndWrittenAsXml() throws Exception {
    Path report = folder.resolve("report.xml");
    Result result = test("Failing", AMPLE_TIME, "--max-messages=1000", "--junit", report);
    assertThat(result.status()).isEqualTo(3);
    assertThat(result.out().replace(SAMPLES + "/", "").replace('\u0001', '?'))
        .isEqualTo(Files.readString(SAMPLES.resolve("failures.txt")));

    Element suite =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(report.toFile())
            .getDocumentElement();
    assertThat(List.of(suite.getAttribute("tests"), suite.getAttribute("failures")))
        .containsExactly("6", "6");
    assertThat(suite.getElementsByTagName("failure").item(0).getTextContent())
        .contains("`word` is \"a<\\\"b\\\">&\\n\"");
  }

  @Test
  void aTestThatNeverEndsIsStoppedAndTheNextOneRuns() {
    Result result = test("Hanging", "--timeout=1");
    assertThat(result.status()).isEqualTo(3);
    assertThat(result.out()).containsMatch("(?s)Hanging.Loops.*stopped after 1 s.*Hanging.Follows");
  }

  @Test
  void aFilterThatMatchesNothingIsNoSuccess() {
    Result result = test("Pasing");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("no test's name contains `Pasing`");
  }

  @Test
  void theManualShowsWhatIsPrinted() throws IOException {
    Manual.Section example = Manual.sections("docs/testing.md").get(0);
    Result result =
        Commands.krkalc("test", example.writeTo(folder), "-o", folder.resolve("out"), AMPLE_TIME);
    assertThat(result.out().replace(folder + "/", "")).isEqualTo(example.texts("text").get(0));
  }
}
