package org.krkal.tests;

import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.base.Ascii;
import com.google.common.collect.Streams;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every link in the manual leads to a file of the checkout, and to a heading that it has. */
class ManualLinksTest {
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#\\s]*)(?:#([^)]+))?\\)");

  static Stream<Path> pages() throws IOException {
    return pagesBelow(Commands.ROOT);
  }

  /** The pages of a checkout, or of an unpacked archive. */
  static Stream<Path> pagesBelow(Path root) throws IOException {
    return Streams.concat(
        Stream.of("README.md", "CONTRIBUTING.md", "CHANGELOG.md").map(root::resolve),
        Sources.below(root.resolve("docs"), ".md").stream(),
        Sources.below(root.resolve("games"), ".md").stream());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) throws IOException {
    verifyLinks(page);
  }

  static void verifyLinks(Path page) throws IOException {
    String prose = Files.readString(page).replaceAll("(?s)```.*?```|`[^`]*`", "");
    for (MatchResult link : LINK.matcher(prose).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertWithMessage("%s exists", target).that(Files.exists(target)).isTrue();
      if (link.group(2) != null) {
        assertWithMessage("the headings of %s", target)
            .that(anchorsOf(target))
            .contains(link.group(2));
      }
    }
  }

  private static List<String> anchorsOf(Path page) throws IOException {
    return Manual.sections(page.toString()).stream()
        .map(section -> Ascii.toLowerCase(section.title()))
        .map(title -> title.replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }
}
