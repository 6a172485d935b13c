package org.krkal.inspect;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.krkal.compiler.KrkalCompiler;
import org.krkal.compiler.model.KsidName;
import org.krkal.lexer.diag.Diagnostic;

/** Mutates random games, with the compiler as the judge of which mods each mutation stops. */
class CompatibilityPropertyTest {
  private static final int GAMES = Integer.getInteger("games", 6);
  private static final long SEED = Long.getLong("seed", 1);
  private static final int MUTANTS = 25;
  private static final int MODS = 10;
  private static final String PART_VERSION = "2000_0000_0000_0002";
  private static final String OTHER_VERSION = "7000_0000_0000_0007";

  /** Stands in for the library, which would make each of thousands of compilations slower. */
  private static final String PART =
      "class @Attribute { int Location; int[] Filter; } int @Attribute.Cost;";

  private static final Header FIRST_HEADER =
      new Header("Game.kcp", Release.VERSION, "Part.kc", PART_VERSION);
  private static final List<Header> OTHER_HEADERS =
      List.of(
          new Header("Other.kcp", Release.VERSION, "Part.kc", PART_VERSION),
          new Header("Game.kcp", OTHER_VERSION, "Part.kc", PART_VERSION),
          new Header("Game.kcp", Release.VERSION, "Other.kc", PART_VERSION),
          new Header("Game.kcp", Release.VERSION, "Part.kc", OTHER_VERSION));

  private final KrkalCompiler compiler = new KrkalCompiler();
  private final Random random = new Random(SEED);
  private final RandomLines lines = new RandomLines(random);

  @TempDir Path folder;

  private record Header(String file, String version, String partFile, String partVersion) {}

  private record Game(Header header, List<String> lines) {
    Game with(String line) {
      return new Game(header, Stream.concat(lines.stream(), Stream.of(line)).toList());
    }

    Game without(String line) {
      return new Game(header, lines.stream().filter(other -> !other.equals(line)).toList());
    }

    Map<String, String> files() {
      String head =
          "#head { version %s; include \"%s\" %s; }\n"
              .formatted(header.version, header.partFile, header.partVersion);
      return Map.of(
          header.file,
          head + pins(name -> true, name -> true) + String.join("\n", lines),
          header.partFile,
          "#head { version " + header.partVersion + "; } " + PART);
    }
  }

  /** {@code onlyUses} if the mod declares nothing that touches the game. */
  private record Mod(String text, boolean onlyUses) {}

  @Test
  void whateverStopsAModIsReported() throws IOException {
    Set<String> causes = new TreeSet<>();
    int unreported = 0;
    for (int i = 0; i < GAMES; i++) {
      Game game = randomGame();
      Release published = release(game);
      List<Mod> mods = randomMods(published);
      for (int j = 0; j < MUTANTS; j++) {
        Game mutant = mutate(game);
        Release current = release(mutant);
        if (current.errors().isEmpty()) {
          Compatibility report = published.changesTo(current);
          unreported += report.breaches().isEmpty() ? 1 : 0;
          causes.addAll(checkMods(mods, current, report, game + "\nbecame\n" + mutant));
        }
      }
    }
    // The property says nothing unless mutants do stop mods, in many ways, and others pass.
    assertThat(causes.size()).isAtLeast(10);
    assertThat(unreported).isAtLeast(GAMES);
  }

  /** Gives the codes of the errors that the mods now have. */
  private static Set<String> checkMods(
      List<Mod> mods, Release current, Compatibility report, String change) throws IOException {
    for (Mod mod : mods) {
      List<Diagnostic> errors = current.errorsOfMod(mod.text());
      if (errors.isEmpty()) {
        continue;
      }
      boolean isWarned = !mod.onlyUses() && !report.warnings().isEmpty();
      assertWithMessage("seed %s:\n%s\nwhich stops\n%s\nwith %s", SEED, change, mod.text(), errors)
          .that(!report.breaches().isEmpty() || isWarned)
          .isTrue();
      if (!report.breaches().isEmpty()) {
        return errors.stream().map(error -> error.code().id()).collect(toImmutableSet());
      }
    }
    return Set.of();
  }

  @Test
  void harmlessChangesAreNotReported() throws IOException {
    for (int i = 0; i < GAMES; i++) {
      Game game = randomGame();
      Release published = release(game);
      Game next = rewritten(game);
      for (int j = 0; j < MUTANTS; j++) {
        String addition = lines.harmlessAddition(j);
        Release current = release(next.with(addition));
        if (current.errors().isEmpty()) {
          next = next.with(addition);
          assertWithMessage("seed %s:\n%s\nbecame\n%s", SEED, game, next)
              .that(published.changesTo(current))
              .isEqualTo(new Compatibility(List.of()));
        }
      }
      assertThat(next.lines().size()).isGreaterThan(game.lines().size());
    }
  }

  /**
   * With other bodies and in another order. Restrictions keep theirs, since the last one counts.
   */
  private Game rewritten(Game game) {
    List<String> edited = new ArrayList<>();
    for (String line : game.lines()) {
      int place =
          RandomLines.restrictsAttribute(line) ? edited.size() : random.nextInt(edited.size() + 1);
      edited.add(place, line.replace("return 1;", "return 1 + 1;"));
    }
    return new Game(game.header(), edited);
  }

  private Game randomGame() throws IOException {
    Game game = new Game(FIRST_HEADER, List.of("class name A, B, C;", "void name S, O;"));
    for (int tries = 10 + random.nextInt(25); tries > 0; tries--) {
      Game larger = game.with(lines.declaration());
      game = release(larger).errors().isEmpty() ? larger : game;
    }
    return game;
  }

  private Game mutate(Game game) {
    String line = lines.pick(game.lines());
    return switch (random.nextInt(12)) {
      case 0 -> new Game(lines.pick(OTHER_HEADERS), game.lines());
      case 1 -> game.with("void name " + lines.pick(RandomLines.NAMES) + "$" + OTHER_VERSION + ";");
      case 2, 3 -> game.without(line);
      case 4, 5, 6 -> game.without(line).with(lines.relativeOf(line));
      case 7 -> mutate(mutate(game));
      default -> game.with(lines.declaration());
    };
  }

  /** Each has as many random lines as compile, and has pinned the names that are its own. */
  private List<Mod> randomMods(Release game) throws IOException {
    Set<String> published =
        game.compilation().types().value().orElseThrow().symbols().keySet().stream()
            .map(KsidName::shortText)
            .collect(toImmutableSet());
    List<Mod> mods = new ArrayList<>();
    for (int i = 0; i < MODS; i++) {
      boolean onlyUses = i % 4 == 0;
      String part = i % 2 == 0 ? "include \"Part.kc\" " + PART_VERSION + ";" : "";
      String text =
          "#head { version %s; %s %s }\n".formatted(Release.MOD_VERSION, Release.INCLUDE, part)
              + pins(name -> !published.contains(name), published::contains);
      for (int tries = 0; tries < 25; tries++) {
        String larger = text + (onlyUses ? lines.use() : lines.declarationOfMod()) + "\n";
        text = game.errorsOfMod(larger).isEmpty() ? larger : text;
      }
      mods.add(new Mod(text, onlyUses));
    }
    return mods;
  }

  private static String pins(Predicate<String> isPinned, Predicate<String> isOfGame) {
    return RandomLines.NAMES.stream()
        .filter(isPinned)
        .map(name -> "$" + versioned(name, isOfGame) + "; ")
        .collect(joining("", "#names { ", "}\n"));
  }

  private static String versioned(String name, Predicate<String> isOfGame) {
    int dot = name.lastIndexOf('.');
    String prefix = dot < 0 ? "" : versioned(name.substring(0, dot), isOfGame) + ".";
    String version = isOfGame.test(name) ? Release.VERSION : Release.MOD_VERSION;
    return prefix + name.substring(dot + 1) + "$" + version;
  }

  private Release release(Game game) throws IOException {
    return Release.write(compiler, folder, game.files());
  }
}
