package org.krkal.tests;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The examples in the documentation. */
final class Manual {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```$");
  private static final Pattern FILE_NAME = Pattern.compile("^// File: (.*)");

  private Manual() {}

  /** A fenced block. */
  record Block(String language, String text) {}

  /** The text under one heading, up to the next. */
  record Section(String page, String title, List<Block> blocks) {
    List<String> texts(String language) {
      return blocks.stream()
          .filter(block -> block.language().equals(language))
          .map(Block::text)
          .toList();
    }

    /** Writes the section's files, and gives its project. */
    Path writeTo(Path folder) throws IOException {
      for (String source : texts("krkal")) {
        Matcher name = FILE_NAME.matcher(source);
        Sources.write(folder.resolve(name.find() ? name.group(1) : "Game.kcp"), source);
      }
      for (String configuration : texts("json")) {
        Sources.write(folder.resolve("engine.json"), configuration);
      }
      return folder.resolve("Game.kcp");
    }

    @Override
    public String toString() {
      return page + ": " + title;
    }
  }

  static List<Section> sections(String page) throws IOException {
    List<Section> sections = new ArrayList<>();
    for (String text :
        Splitter.onPattern("(?m)^#+ ")
            .omitEmptyStrings()
            .split(Files.readString(Commands.ROOT.resolve(page)))) {
      List<Block> blocks =
          BLOCK
              .matcher(text)
              .results()
              .map(block -> new Block(block.group(1), block.group(2)))
              .toList();
      sections.add(new Section(page, text.lines().findFirst().orElseThrow(), blocks));
    }
    return sections;
  }
}
