package org.krkal.html;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.krkal.compiler.Compilation;
import org.krkal.compiler.KrkalCompiler;
import org.krkal.compiler.backend.GeneratorContext;
import org.krkal.filesystem.SourceFile;

class HtmlGeneratorTest {
  private static final String SOURCE =
      """
      #head { version 1000_0000_0000_0001; }
      /// <script>alert(1)</script>
      class Base [UserName = "<b>"] { int size; void $Grow(Base like) {} }
      class name Heir, heir;
      depend Base << Heir;
      enum Colour { Red }
      """;

  private final ImmutableMap<String, String> site;

  HtmlGeneratorTest() throws IOException {
    Compilation compilation =
        new KrkalCompiler()
            .compile(Path.of("T.kcp"), List.of(), path -> new SourceFile(path, SOURCE));
    site =
        new HtmlGenerator()
            .generate(new GeneratorContext(compilation.program().value().orElseThrow(), false));
  }

  @Test
  void showsAProgramsTextAsText() {
    assertThat(site.get("user.Base.html")).contains("&lt;script&gt;");
    assertThat(String.join("", site.values())).doesNotContainMatch("<script>|<b>");
  }

  @Test
  void anHeirShowsItsDiagramAndWhatItInherits() {
    assertThat(site.get("user.Heir.html"))
        .containsMatch("(?s)<svg.*\\$Base</text>.*Inherited from.*int \\$Base.size");
  }

  @Test
  void namesThatDifferInCaseAloneGetFilesThatDifferInMore() {
    assertThat(site.keySet().stream().map(Ascii::toLowerCase).toList()).containsNoDuplicates();
  }

  @Test
  void everyLinkLeadsSomewhere() {
    List<MatchResult> links =
        Pattern.compile("(?:href|src)\"?[=:]\"([^\"#]+)#?([^\"]*)\"")
            .matcher(String.join("", site.values()))
            .results()
            .toList();
    assertThat(links).isNotEmpty();
    for (MatchResult link : links) {
      assertThat(site).containsKey(link.group(1));
      if (!link.group(2).isEmpty()) {
        assertThat(site.get(link.group(1))).contains("id=\"" + link.group(2) + "\"");
      }
    }
  }
}
