package org.krkal.viewer.internal;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.krkal.build.BuildRequest;
import org.krkal.lexer.diag.UsageException;

class SiteTest {
  @TempDir Path folder;

  private final List<Path> inputs = new ArrayList<>();

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  private String read(String name) throws IOException {
    return Files.readString(folder.resolve("game/site").resolve(name));
  }

  private Site siteIn(String name) {
    return new Site(
        BuildRequest.of(Path.of("game/Tom & Jerry's.kcp")).workingFolder(folder).build(),
        Path.of(name));
  }

  private void export(Site site) throws IOException {
    write("built/game.js", "script");
    write("built/game.wasm", "code");
    site.write(folder.resolve("built/game.js"), site.findSources(inputs::add), "7");
  }

  @Test
  void itHoldsThePageTheGameAndItsFiles() throws IOException {
    write("game/art/Hero.svg", "<svg/>");
    write("game/levels/1.txt", "one");
    write("game/levels/.swap", "hidden");
    write("game/private.txt", "unlisted");
    write("words.txt", "words");
    write("game/krkal-data.txt", "\uFEFFlevels\r\n\r\n ..\\words.txt \r\n./levels/1.txt");
    export(siteIn("game/site"));
    assertThat(read("index.html")).contains("<title>Tom &amp; Jerry&#39;s</title>");
    assertThat(read("player/player.js")).contains("class Player");
    assertThat(read("game.wasm")).isEqualTo("code");
    assertThat(read("assets/hero.svg")).isEqualTo("<svg/>");
    assertThat(read("game.data")).isEqualTo("wordsone");
    assertThat(read("game.json").replace('"', '`'))
        .isEqualTo(
            "{`version`:1,`identity`:`Tom & Jerry's_7`,`data`:"
                + "[{`path`:`../words.txt`,`size`:5},{`path`:`levels/1.txt`,`size`:3}]}");
    assertThat(inputs)
        .containsAtLeast(folder.resolve("game/art/Hero.svg"), folder.resolve("words.txt"));
  }

  @Test
  void whatHasGoneIsRemovedAndTheUsersOwnFilesStay() throws IOException {
    Site site = siteIn("game/site");
    write("game/old.svg", "<svg/>");
    write("game/site/CNAME", "mine");
    export(site);
    assertThat(site.hasOtherFiles()).isFalse();
    Files.move(folder.resolve("game/old.svg"), folder.resolve("game/new.svg"));
    assertThat(site.hasOtherFiles()).isTrue();
    export(site);
    assertThat(folder.resolve("game/site/assets").toFile().list())
        .asList()
        .containsExactly("new.svg");
    assertThat(read("CNAME")).isEqualTo("mine");
  }

  @Test
  void somebodyElsesPageIsNotOverwritten() throws IOException {
    write("game/site/index.html", "mine");
    assertThat(assertThrows(IOException.class, () -> export(siteIn("game/site"))))
        .hasMessageThat()
        .contains("index.html was not written by krkalc");
    assertThat(read("index.html")).isEqualTo("mine");
    assertThrows(UsageException.class, () -> siteIn("game/.").requireOwnFolder());
  }

  @Test
  void aWrongLineOfTheDataListIsReportedWithItsPlace() throws IOException {
    for (String line : List.of("missing", "/absolute", "zero\0")) {
      write("game/krkal-data.txt", "\n" + line);
      assertThat(assertThrows(IOException.class, () -> export(siteIn("game/site"))))
          .hasMessageThat()
          .contains("krkal-data.txt:2: ");
    }
  }
}
