package org.krkal.classic.internal.intro;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.krkal.classic.internal.assets.ConvertedFiles;
import org.krkal.classic.internal.assets.ConvertedNames;
import org.krkal.classic.internal.assets.Image;
import org.krkal.classic.internal.files.GameFile;
import org.krkal.classic.internal.files.GameFileException;
import org.krkal.classic.internal.files.GameFolder;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** Converts the XML files of a level, which hold its story in each language. */
public final class Intros {
  private static final String HEADER = "krkal-intro 1";
  private static final CharMatcher BLANK = CharMatcher.breakingWhitespace();

  private final GameFolder game;
  private final GameFile file;
  private final ConvertedFiles converted;
  private final List<String> lines = new ArrayList<>(List.of(HEADER));

  private Intros(GameFolder game, GameFile file, ConvertedFiles converted) {
    this.game = game;
    this.file = file;
    this.converted = converted;
  }

  /** Adds a text in {@code folder} for each XML file of {@code level}, and their pictures. */
  public static void convert(
      GameFolder game, GameFile level, String folder, ConvertedFiles converted)
      throws GameFileException {
    for (GameFile file : level.list()) {
      if (file.hasSuffix(".xml")) {
        try {
          String path = folder + "/" + ConvertedNames.safe(file.name()) + ".intro.txt";
          converted.addText(path, new Intros(game, file, converted).describe());
        } catch (GameFileException e) {
          converted.leaveOut(e);
        }
      }
    }
  }

  private List<String> describe() throws GameFileException {
    Element root = XmlFiles.read(file);
    if (!root.getTagName().equals("LevelIntro")) {
      throw file.damaged("its outermost element is not LevelIntro");
    }
    for (Node child : XmlFiles.children(root)) {
      if (child instanceof Element language && language.getTagName().equals("Language")) {
        lines.add("language " + ConvertedNames.word(language.getAttribute("name")));
        XmlFiles.children(language).forEach(this::describePart);
      }
    }
    return lines;
  }

  private void describePart(Node part) {
    if (part instanceof Element element) {
      switch (element.getTagName()) {
        case "Text" -> describeText(element);
        case "Image" -> describeImage(element);
        default -> {}
      }
    }
  }

  private void describeText(Element element) {
    StringBuilder text = new StringBuilder();
    for (Node child : XmlFiles.children(element)) {
      if (child instanceof Text words) {
        text.append(BLANK.replaceFrom(words.getData(), ' '));
      } else if (child instanceof Element key && key.getTagName().equals("key")) {
        appendKey(text, key);
      } else if (child.getNodeName().equals("br")) {
        text.append('\n');
      }
    }
    lines.add("  text " + numbers(element, "x1", "y1", "x2", "y2"));
    for (String paragraph : Splitter.on('\n').split(text)) {
      lines.add(("    line " + BLANK.trimAndCollapseFrom(paragraph, ' ')).stripTrailing());
    }
  }

  /** A key is a word of its own, even if no space stands before it. */
  private static void appendKey(StringBuilder text, Element key) {
    if (!text.isEmpty() && Character.isLetter(text.charAt(text.length() - 1))) {
      text.append(' ');
    }
    String label = BLANK.replaceFrom(key.getAttribute("default"), ' ');
    text.append("{key " + ConvertedNames.word(key.getAttribute("name")) + " " + label + "}");
  }

  private void describeImage(Element element) {
    try {
      Image image = Image.read(game.get(element.getTextContent().strip(), file));
      String name = ConvertedNames.ofFile(image.file());
      converted.addAsset(name, () -> image.copyAs(name));
      String place = numbers(element, "x1", "y1", "x2", "y2", "hAlign", "vAlign");
      lines.add("  image " + place + " " + name + " " + image.width() + " " + image.height());
    } catch (GameFileException e) {
      converted.leaveOut(e);
    }
  }

  private static String numbers(Element element, String... attributes) {
    return Stream.of(attributes)
        .map(attribute -> number(element.getAttribute(attribute)))
        .collect(Collectors.joining(" "));
  }

  /** What is missing, or is no number, counts as 0. */
  private static String number(String text) {
    Double number = Doubles.tryParse(text.strip());
    if (number == null || !Double.isFinite(number)) {
      return "0";
    }
    return number == number.intValue() ? String.valueOf(number.intValue()) : number.toString();
  }
}
