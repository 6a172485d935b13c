package org.krkal.inspect;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Random declarations over a handful of names, so that those of a game and of a mod often meet.
 * Many do not compile where they are put; the caller tries them.
 */
final class RandomLines {
  /** Every name that the lines can declare, each after its prefix. */
  static final List<String> NAMES =
      Splitter.on(' ').splitToList("A B C D M N S T O E E.X E.Y E.Z R F G H x y K L p User");

  private static final Pattern CHOICE = Pattern.compile("‹([^‹›]*)›");

  private static final Map<String, String> WORDS =
      Map.of(
          "class", "A|B|C|D|M|N",
          "set", "S|T",
          "any", "‹class›|‹class›|‹set›",
          "digit", "0|1|2|3",
          "type", "int|int|int|double|string|const1 string|E|A|consto A",
          "value", "1|2|\"a\"|null",
          "attribute", "UserName = \"‹a|b›\"|@Attribute.Cost = ‹digit›|InMap");

  /** What a game can declare. */
  private static final List<String> DECLARATIONS =
      List.of(
          "class name ‹class›;",
          "void name ‹set|O|D›;",
          "depend ‹any› << ‹any›;",
          "depend ‹class› << ‹class›;",
          "class ‹class› { ‹|override› void $F() {} }",
          "class ‹class› { ‹|override› void $F(‹|int $p|name $p|ret int $p›) {} }",
          "class ‹class› { ‹|override|static|constm|retadd› int $G() { return 1; } }",
          "class ‹class› { ‹|static› direct void $H(‹|int a|int a = 1|ret int a|string a›) {} }",
          "class ‹class› { int $x; }",
          "class ‹class› { ‹|static› ‹type› $y; }",
          "class ‹class› { constv int $‹K|L› = ‹digit›; }",
          "‹void F()|int x|direct void H()|constv int L|static int y|param name p›;",
          "‹|flags› enum E { ‹X|X, Y|Y, X|X = 2, Y|X, Y, Z|Z = 3› }",
          "name enum R ‹|= S|= T|= A›;",
          "class ‹class› [‹attribute›] {}",
          "class ‹class› { int $x [‹attribute›]; }",
          "new ‹class› O {}",
          "new @Attribute @Attribute.Cost { Location = ‹0|1|2|17›; }",
          "new @Attribute @Attribute.Cost { Filter = {‹0|7|0, 7›}; }");

  /** Statements that only use names. */
  private static final List<String> USES =
      List.of(
          "new ‹class›()->$F(‹|$p = 1›);",
          "new ‹class›()->$F() message;",
          "int n = ‹new ‹class›()->|›$G();",
          "consto ‹class› o; o->$G();",
          "int n; ‹new ‹class›()->|›$H(‹|1|n|\"a\"›);",
          "new ‹class›()->$x++;",
          "‹new ‹class›()->|›$y = ‹value›;",
          "‹type› v = ‹new ‹class›()->|›$y;",
          "switch (1) { case $‹K|L|E.X|E.Y›: case ‹digit›: break; }",
          "switch (1) { case 6 / $‹K|L|E.Y›: break; }",
          "E e = ‹digit›;",
          "R r = $‹any›;",
          "name n = $‹any|O|F›;");

  private final Random random;

  RandomLines(Random random) {
    this.random = random;
  }

  String declaration() {
    return expand(pick(DECLARATIONS));
  }

  /**
   * A mod that restricts an attribute of the game can be stopped by any use of it, so none does.
   */
  String declarationOfMod() {
    String line = declaration();
    return restrictsAttribute(line) ? declarationOfMod() : line;
  }

  static boolean restrictsAttribute(String line) {
    return line.startsWith("new @Attribute");
  }

  /** A declaration of the same sort as {@code line}, if one turns up. */
  String relativeOf(String line) {
    return Stream.generate(this::declaration)
        .limit(60)
        .filter(other -> !other.equals(line))
        .max(Comparator.comparingInt(other -> likeness(line, other)))
        .orElse(line);
  }

  private static int likeness(String first, String second) {
    return Strings.commonPrefix(first, second).length()
        + Strings.commonSuffix(first, second).length();
  }

  String use() {
    return "class User { static void @Main() { " + expand(pick(USES)) + " } }";
  }

  /** A change that the manual calls safe. Its new names end in {@code number}. */
  String harmlessAddition(int number) {
    return expand(
            pick(
                List.of(
                    "// A comment.",
                    "class New# [UserName = \"n\"] { int v; override void Go() {} }",
                    "class name New#; depend ‹any› << New#;",
                    "void name New#; depend New# << ‹any›;",
                    "class New# { int v; void Go() {} } depend New# << ‹A|B|C›;",
                    "class New# { ‹int $x;|override void $F() {}› } depend ‹class› << New#;",
                    "class ‹class› { ‹int v#;|static int v#;|constv int V# = 1;› }",
                    "class ‹class› { ‹|override|direct|static› void Go#(int n) {} }",
                    "class ‹class› { static void @Main() {} }",
                    "enum New# { First, Second }",
                    "new void name ‹class› New# {}")))
        .replace("#", String.valueOf(number));
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Replaces each {@code ‹a|b›}, the innermost first, by a choice; a word stands for its own. */
  private String expand(String template) {
    Matcher choice = CHOICE.matcher(template);
    if (!choice.find()) {
      return template;
    }
    String chosen = pick(Splitter.on('|').splitToList(choice.group(1)));
    String text = WORDS.containsKey(chosen) ? "‹" + WORDS.get(chosen) + "›" : chosen;
    return expand(template.substring(0, choice.start()) + text + template.substring(choice.end()));
  }
}
