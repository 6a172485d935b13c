package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.ObjectArrays;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.krkal.filesystem.SourceFile;
import org.krkal.filesystem.SourceReader;
import org.krkal.lexer.diag.UsageException;

/** What the comments in a program say that it must do. The format is in the cases' README. */
final class Expectations {
  private static final Pattern COMMENT =
      Pattern.compile(
          "// expect( error anywhere| error| warning anywhere| warning| runtime| no errors)?(?::"
              + " ?(.*))?$");
  private static final Splitter BEFORE_COMMENT = Splitter.onPattern(" +(?=// expect)");
  private static final Pattern REPORT =
      Pattern.compile(
          "(?m)^(?:.*[/\\\\])?([^/\\\\\n"
              + "]+?):(\\d+)(?::\\d+)?: (error|warning|runtime error)\\[([a-z0-9-]+)]");

  private static final Pattern CODE = Pattern.compile("([a-z0-9-]+)(?: \\((\\d+) times\\))?");
  private static final Pattern NOTICES_A_LOAD =
      Pattern.compile("LoadConstructor|GameLoaded|WorldLoaded|DontSaveToGame|Process.Exit");

  private final List<String> output = new ArrayList<>();
  private final Multiset<String> errors = HashMultiset.create();
  private final Multiset<String> warnings = HashMultiset.create();
  private final Multiset<String> errorsAnywhere = HashMultiset.create();
  private final Multiset<String> warningsAnywhere = HashMultiset.create();
  private final Multiset<String> runtimeErrors = HashMultiset.create();
  private boolean saysAnything;
  private boolean canBeInterrupted = true;

  Expectations(List<Path> sources) throws IOException {
    for (Path path : sources) {
      SourceFile source = SourceReader.disk().read(path);
      canBeInterrupted &= !NOTICES_A_LOAD.matcher(source.text()).find();
      List<String> lines = source.text().lines().toList();
      for (int i = 0; i < lines.size(); i++) {
        for (String part : BEFORE_COMMENT.split(lines.get(i))) {
          Matcher comment = COMMENT.matcher(part);
          if (comment.find()) {
            add(
                Strings.nullToEmpty(comment.group(1)).strip(),
                comment.group(2),
                source.name() + ":" + (i + 1));
          }
        }
      }
    }
    assertWithMessage("%s expects something", sources).that(saysAnything).isTrue();
  }

  private void add(String kind, String value, String place) {
    saysAnything = true;
    switch (kind) {
      case "" -> output.add(value);
      case "error" -> addCodes(value, place + " ", errors);
      case "error anywhere" -> addCodes(value, "", errorsAnywhere);
      case "warning anywhere" -> addCodes(value, "", warningsAnywhere);
      case "warning" -> addCodes(value, place + " ", warnings);
      case "runtime" -> addCodes(value, place + " ", runtimeErrors);
      default -> {}
    }
  }

  private static void addCodes(String codes, String prefix, Multiset<String> reports) {
    for (MatchResult code : CODE.matcher(codes).results().toList()) {
      reports.add(
          prefix + code.group(1), code.group(2) == null ? 1 : Integer.parseInt(code.group(2)));
    }
  }

  /** Checks, or builds and runs, {@code project} in {@code scratch}. */
  void verify(Path project, Path scratch, String... buildOptions) {
    if (!errors.isEmpty() || !errorsAnywhere.isEmpty()) {
      verifyErrors(Commands.krkalc("check", project, "-I", Commands.CASE_LIBRARY));
      return;
    }
    Stream<Object> build = Stream.of("build", project, "-o", scratch, "-I", Commands.CASE_LIBRARY);
    verifyWarnings(
        Commands.krkalc(Stream.concat(build, Stream.of(buildOptions)).toArray()).succeeded());
    verifyRuns(scratch, Commands.executable(project, scratch));
  }

  /** Builds and runs {@code project} as WebAssembly, unless it is not meant to compile. */
  void verifyUnderNode(Path project, Path scratch) throws IOException, UsageException {
    assumeTrue(errors.isEmpty() && errorsAnywhere.isEmpty(), "this case has nothing to run");
    verifyRuns(scratch, "node", Web.buildForNode(project, scratch));
  }

  private void verifyRuns(Path scratch, Object... program) {
    Object[] fast = ObjectArrays.concat(program, (Object) "--fast");
    verifyRun(Commands.execute(scratch, fast));
    verifyRun(Commands.executeWith(Map.of("KRKAL_COLLECT_ALWAYS", "1"), "", scratch, fast));
    if (canBeInterrupted) {
      verifyRun(runInTwoParts(fast, scratch));
    }
  }

  /** A run that is saved after its first turn and then loaded must do just the same. */
  private static Result runInTwoParts(Object[] command, Path scratch) {
    Result first = runWith(command, scratch, "--turns=1", "--save=half.save");
    if (!Files.exists(scratch.resolve("half.save"))) {
      return first;
    }
    Result second = runWith(command, scratch, "--load=half.save");
    return new Result(
        Math.max(first.status(), second.status()),
        first.out() + second.out(),
        first.err() + second.err());
  }

  private static Result runWith(Object[] command, Path scratch, Object... options) {
    return Commands.execute(scratch, ObjectArrays.concat(command, options, Object.class));
  }

  private void verifyErrors(Result result) {
    verifyWarnings(result);
    verifyReports(result, "error", errors, errorsAnywhere);
    assertThat(result.status()).isEqualTo(1);
  }

  private void verifyWarnings(Result result) {
    verifyReports(result, "warning", warnings, warningsAnywhere);
  }

  private static void verifyReports(
      Result result, String kind, Multiset<String> placed, Multiset<String> anywhere) {
    List<String> reported = reports(result, kind);
    List<String> codes =
        reported.stream().map(report -> report.substring(report.lastIndexOf(' ') + 1)).toList();
    assertWithMessage("%s", result.err())
        .that(anywhere.isEmpty() ? reported : codes)
        .containsExactlyElementsIn(anywhere.isEmpty() ? placed : anywhere);
  }

  private void verifyRun(Result result) {
    assertThat(result.err()).doesNotContain(": warning[");
    assertWithMessage("%s", result.err())
        .that(result.lines())
        .containsExactlyElementsIn(output)
        .inOrder();
    assertWithMessage("%s", result.err())
        .that(reports(result, "runtime error"))
        .containsExactlyElementsIn(runtimeErrors);
    assertWithMessage("%s", result.err())
        .that(result.status())
        .isEqualTo(runtimeErrors.isEmpty() ? 0 : 3);
  }

  private static List<String> reports(Result result, String kind) {
    return REPORT
        .matcher(result.err())
        .results()
        .filter(report -> report.group(3).equals(kind))
        .map(report -> report.group(1) + ":" + report.group(2) + " " + report.group(4))
        .toList();
  }
}
