package org.krkal.lsp.internal.client;

import static com.google.common.truth.Truth.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "its paths have no drive")
class UrisTest {
  private static Path file(String escaped) {
    return Path.of(URI.create("file://" + escaped));
  }

  @ParameterizedTest
  @CsvSource({
    "file:///a/můj dům/🚪.kc,/a/m%C5%AFj%20d%C5%AFm/%F0%9F%9A%AA.kc",
    "file:///a/m%c5%afj dům.kc,/a/m%C5%AFj%20d%C5%AFm.kc",
    "file:///a/C#/what?/[x]{y}|^.kc,/a/C%23/what%3F/%5Bx%5D%7By%7D%7C%5E.kc",
    "file:///a/100%/1+1%2.kc,/a/100%25/1%2B1%252.kc",
    "file:/a/./b/../c.kc,/a/c.kc",
    "FILE://localhost/a/,/a"
  })
  void readsEverySpellingOfAFile(String uri, String escaped) {
    assertThat(Uris.documentOf(uri)).hasValue(file(escaped));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"git:/a.kc", "jar:file:///a.jar!/b.kc", "/a.kc", "", "file:a", "file:///%00"})
  void anythingElseIsNoDocument(String uri) {
    assertThat(Uris.documentOf(uri)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "file:///a/dům/parts/Door.kc,/a/d%C5%AFm/My%20Game%23.kcp,file:///a/dům/My Game%23.kcp",
    "file:///a/d%c5%afm/,/a/d%C5%AFm/b/My%20Game.kcp,file:///a/d%c5%afm/b/My%20Game.kcp",
    "file:/a/Door.kc,/a/Game.kcp,file:/a/Game.kcp",
    "file:///a/b/../Door.kc,/a/Game.kcp,file:///a/b/../Game.kcp",
    "file:///a/dům/Door.kc,/b/My%20Game.kcp,file:///b/My%20Game.kcp",
    "untitled:/a/b,/a/Game.kcp,file:///a/Game.kcp"
  })
  void spellsAFileLikeItsNeighbour(String given, String escaped, String expected) {
    Map<Path, String> spellings = Map.of(Uris.documentOf(given).orElseThrow(), given);
    assertThat(Uris.spell(file(escaped), spellings)).isEqualTo(expected);
  }
}
