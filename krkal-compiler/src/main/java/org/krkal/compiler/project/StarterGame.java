package org.krkal.compiler.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.format.SourceFormatter;
import org.krkal.lexer.token.Version;

/** The files of the game that a newcomer starts from. */
final class StarterGame {
  private static final ImmutableList<String> PARTS =
      ImmutableList.of("Things", "Controls", "Screen", "Tests");
  private static final ImmutableList<String> ASSETS =
      ImmutableList.of(
          "art/coin.svg",
          "art/floor.svg",
          "art/hero.svg",
          "art/slime.svg",
          "art/wall.svg",
          "sounds/coin.wav",
          "sounds/ouch.wav",
          "sounds/win.wav");

  private final Supplier<Version> versions;

  StarterGame(Supplier<Version> versions) {
    this.versions = versions;
  }

  /** What each file holds. The project comes first, and the others are in folders beside it. */
  ImmutableMap<Path, byte[]> files(Path project, String title) throws IOException {
    ImmutableMap.Builder<Path, byte[]> others = ImmutableMap.builder();
    StringBuilder includes = new StringBuilder();
    for (String part : PARTS) {
      String name = part + "_" + versions.get() + ".kc";
      Version component = versions.get();
      others.put(
          project.resolveSibling("parts").resolve(name),
          source(part + ".kc", component).getBytes(UTF_8));
      includes.append("include \"" + name + "\" " + component + ";");
    }
    for (String asset : ASSETS) {
      others.put(
          project.resolveSibling(asset),
          Resources.toByteArray(Resources.getResource(StarterGame.class, "game/" + asset)));
    }
    String text =
        source("Game.kcp", versions.get()).replace("@INCLUDE@", includes).replace("@TITLE@", title);
    String formatted = SourceFormatter.format(new SourceFile(project, text)).value();
    return ImmutableMap.<Path, byte[]>builder()
        .put(project, formatted.getBytes(UTF_8))
        .putAll(others.buildOrThrow())
        .buildOrThrow();
  }

  private static String source(String name, Version version) {
    return Scaffolding.template("game/" + name).replace("@VERSION@", version.toString());
  }
}
