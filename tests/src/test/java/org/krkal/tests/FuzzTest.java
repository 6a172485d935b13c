package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toCollection;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multiset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.krkal.compiler.KrkalCompiler;
import org.krkal.compiler.backend.GeneratorContext;
import org.krkal.compiler.dialect.Dialect;
import org.krkal.compiler.dialect.DialectFile;
import org.krkal.compiler.ir.Program;
import org.krkal.cpp.CppGenerator;
import org.krkal.cpp.NativeBuild;
import org.krkal.cpp.ToolchainException;
import org.krkal.filesystem.OutputFolder;
import org.krkal.filesystem.SourceFile;
import org.krkal.filesystem.SourceReader;
import org.krkal.inspect.TypesFile;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Outcome;
import org.krkal.tests.random.Dice;

/** Damages valid files, with a fixed seed. {@code -Dmutants=N} makes a long run. */
class FuzzTest {
  private static final int MUTANTS = Integer.getInteger("mutants", 600);
  private static final Pattern PIECE = Pattern.compile("[\\w$@.]+|\\s+|.", Pattern.DOTALL);
  private static final String ODD_PIECES =
      "{ } ( ) [ ] ; , \" ' /* -> = & $ @ . 0 1 2 15 4294967295 18446744073709551615 1e999 null"
          + " this new class static direct override ret void string name enum constv const1 \0"
          + " \uD800 ž #head";

  private final Dice dice = new Dice(Long.getLong("seed", 0));

  @TempDir Path folder;

  private String mutate(String text) {
    List<String> pieces =
        PIECE.matcher(text).results().map(MatchResult::group).collect(toCollection(ArrayList::new));
    for (int changes = 1 + dice.below(3); changes > 0 && !pieces.isEmpty(); changes--) {
      int at = dice.below(pieces.size());
      switch (dice.below(8)) {
        case 0 ->
            pieces
                .subList(at, Math.min(pieces.size(), at + 1 + dice.below(dice.oneIn(8) ? 1000 : 3)))
                .clear();
        case 1 -> pieces.add(at, " " + dice.word(ODD_PIECES) + " ");
        case 2 -> pieces.set(at, dice.word(ODD_PIECES));
        default -> pieces.set(at, similarTo(pieces.get(at), pieces));
      }
    }
    return String.join("", pieces);
  }

  /** A word for a word and a sign for a sign, which gets past the parser more often. */
  private String similarTo(String piece, List<String> pieces) {
    Function<String, String> sort =
        text ->
            text.isBlank()
                ? " "
                : text.replaceAll("(?s)^\\d.*", "0")
                    .replaceAll("(?s)^[A-Za-z_$@].*", "a")
                    .replaceAll("[^0a]", "+");
    String wanted = sort.apply(piece);
    return Stream.generate(() -> dice.pick(pieces))
        .limit(50)
        .filter(other -> sort.apply(other).equals(wanted))
        .findFirst()
        .orElse(piece);
  }

  private static void assertLocated(List<Diagnostic> diagnostics) {
    for (Diagnostic report : diagnostics) {
      assertThat(report.span().end()).isAtMost(report.span().file().text().length());
      assertThat(report.toString()).containsMatch(":[1-9]\\d*:[1-9]\\d*: (error|warning)\\[");
    }
  }

  /** With {@code -Dbuild=true}, what is accepted must also compile as C++. */
  @Test
  void aDamagedSourceIsReportedOrTranslated() throws IOException {
    List<Path> samples = Sources.below(Commands.ROOT.resolve("tests/conformance/cases"), ".kcp");
    KrkalCompiler compiler = new KrkalCompiler();
    Multiset<Boolean> accepted = HashMultiset.create();
    for (int i = 0; i < MUTANTS; i++) {
      Path sample = dice.pick(samples);
      String original = SourceReader.disk().read(sample).text();
      String text = mutate(original.replaceAll("(?m)//.*$", ""));
      try {
        Outcome<Optional<Program>> outcome =
            compiler
                .compile(
                    sample,
                    List.of(Commands.CASE_LIBRARY),
                    SourceReader.disk().withOverlay(sample, text))
                .program();
        assertLocated(outcome.diagnostics());
        assertThat(outcome.value().isPresent()).isEqualTo(!outcome.hasErrors());
        accepted.add(outcome.value().isPresent());
        if (outcome.value().isPresent()) {
          translate(
              outcome.value().get(), Boolean.getBoolean("build") && !original.contains("extern"));
        }
      } catch (RuntimeException | AssertionError | ToolchainException failure) {
        throw new AssertionError("a mutant of " + sample + ":\n" + text, failure);
      }
    }
    assertThat(accepted.elementSet()).containsExactly(true, false);
  }

  private void translate(Program program, boolean builds) throws IOException {
    Map<String, String> files =
        new CppGenerator().generate(new GeneratorContext(program, dice.oneIn(2)));
    assertThat(TypesFile.text(program.types(), List.of())).contains("krkal-types");
    if (builds) {
      try (OutputFolder output = OutputFolder.open(folder)) {
        output.update(files);
        new NativeBuild(System.getenv())
            .build(
                new NativeBuild.Request("Game", false, files, List.of(), folder, () -> program),
                (done, total) -> {});
      }
    }
  }

  @Test
  void aDamagedConfigurationIsReportedOrUsable() throws IOException {
    Manual.Section example =
        Iterables.find(
            Manual.sections("docs/command-line.md"),
            section -> section.title().equals("Configuration"));
    Path project = example.writeTo(folder);
    for (int i = 0; i < MUTANTS; i++) {
      Outcome<Optional<Dialect>> outcome =
          DialectFile.read(
              new SourceFile(Path.of("engine.json"), mutate(example.texts("json").get(0))));
      assertLocated(outcome.diagnostics());
      assertThat(outcome.value().isPresent()).isEqualTo(!outcome.hasErrors());
      if (outcome.value().isPresent()) {
        assertLocated(
            new KrkalCompiler(outcome.value().get()).compile(project, List.of()).diagnostics());
      }
    }
  }

  @Test
  void aDamagedSaveWithTheRightChecksumIsRefusedOrRuns() throws IOException {
    Path game = Commands.build(Commands.ROOT.resolve("tests/saves/Everything.kcp"), folder);
    Commands.execute(folder, game, "--fast", "--turns=100", "--save=a").succeeded();
    List<String> saves =
        List.of(
            Files.readString(folder.resolve("a")),
            Files.readString(Commands.ROOT.resolve("tests/saves/format-1-turn-100.save")));
    Multiset<Integer> statuses = HashMultiset.create();
    for (int i = 0; i < MUTANTS / 4; i++) {
      String save = saves.get(i % saves.size());
      int start = save.indexOf("\nnames");
      String text =
          withChecksum(
              save.substring(0, start)
                  + mutate(save.substring(start, save.lastIndexOf("\nend")))
                  + "\nend");
      Files.write(folder.resolve("a"), text.getBytes(UTF_8));
      Result result =
          Commands.executeWith(
              Map.of("KRKAL_COLLECT_ALWAYS", "1"),
              "",
              folder,
              game,
              "--fast",
              "--load=a",
              "--turns=200",
              "--max-memory=64",
              "--save=b");
      assertWithMessage("%s\n%s", result.err(), text).that(result.status()).isAnyOf(0, 2, 3);
      assertThat(result.err()).doesNotContainMatch("Sanitizer|runtime error:");
      statuses.add(result.status());
    }
    assertThat(statuses.elementSet()).containsAtLeast(0, 2);
  }

  private static String withChecksum(String text) {
    long hash = 0xCBF29CE484222325L;
    for (byte octet : (text.strip().replaceAll("[ \t\r\n]+", " ") + " ").getBytes(UTF_8)) {
      hash = (hash ^ Byte.toUnsignedInt(octet)) * 0x100000001B3L;
    }
    return text + " " + Long.toUnsignedString(hash) + "\n";
  }
}
