package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.Iterables;
import java.io.File;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The stage without a browser: as a key file, a host and the page's connection meet it. */
@NeedsPosix
class StageTest {
  @TempDir Path folder;

  private static Manual.Section section(String title) throws IOException {
    return Iterables.find(Manual.sections("docs/stage.md"), each -> each.title().equals(title));
  }

  private Result shell(String script) {
    String path = Commands.ROOT + File.pathSeparator + System.getenv("PATH");
    return Commands.executeWith(Map.of("PATH", path), "", folder, "sh", "-ec", script);
  }

  @Test
  void theManualsSceneRunsFromKeysAndFromAHost() throws IOException {
    Manual.Section scene = section("A first scene");
    scene.writeTo(folder);
    Sources.write(folder.resolve("keys.txt"), scene.texts("keys").get(0));
    Result played = shell(scene.texts("sh").get(0)).succeeded();
    assertThat(played.out()).isEqualTo(scene.texts("text").get(0));
    assertThat(played.err()).doesNotContain("warning");

    Manual.Section host = section("From a host");
    Sources.write(folder.resolve("host.c"), host.texts("c").get(0));
    String buildAndRun =
        Iterables.find(Manual.sections("docs/embedding.md"), each -> each.title().equals("A host"))
            .texts("sh")
            .get(0);
    assertThat(shell(buildAndRun).succeeded().out()).isEqualTo(host.texts("text").get(0));

    Sources.write(folder.resolve("keys.txt"), "a\nclick:1");
    assertThat(shell("build/Game/Game --keys keys.txt").err())
        .contains("keys.txt:2: `click:1` needs a point");
  }

  @Test
  @Slow
  void onlyWhatHasChangedCrossesToThePage() throws IOException, InterruptedException {
    Path project =
        Files.copy(Commands.ROOT.resolve("tests/playing/Scene.kcp"), folder.resolve("Scene.kcp"));
    try (Play play = Play.start(folder, project)) {
      play.commandUntilAnswered("pause");
      try (Stream<String> lines = events(play)) {
        Iterator<String> frames = lines.filter(line -> line.contains("\"stage\"")).iterator();
        JsonNode first = next(frames);
        assertThat(first.path("turnMilliseconds").asInt()).isEqualTo(20);
        assertThat(first.at("/stage/whole").asInt()).isEqualTo(1);
        assertThat(first.at("/stage/settings/width").asInt()).isEqualTo(640);
        assertThat(first.at("/stage/figures").findValuesAsText("kind"))
            .containsExactly("sprite", "label");

        play.command("step");
        JsonNode still = next(frames);
        assertThat(still.path("turn").asInt()).isEqualTo(0);
        assertThat(still.path("stage"))
            .isEqualTo(json("{'whole':0,'settings':{},'figures':[],'removed':[],'sounds':[]}"));

        changeAndLoad(play, frames);

        play.command("key", "@KeyPressed", "a", "KeyQ");
        play.command("key", "@KeyReleased", "a", "KeyQ");
        play.command("pointer", "press", 10, 0, 0);
        play.command("step");
        assertThat(next(frames).at("/stage/removed")).isEqualTo(json("[1]"));
      }
    }
  }

  private static void changeAndLoad(Play play, Iterator<String> frames)
      throws IOException, InterruptedException {
    play.command("call", 0, "$Game.Change");
    assertThat(next(frames).path("stage"))
        .isEqualTo(
            json(
                """
                {'whole': 0, 'settings': {'cameraX': 9}, 'removed': [],
                 'figures': [
                   {'id': 1, 'x': 2.5, 'y': 0,
                    'animation': {'pictures': ['a', 'b'], 'times': [100, 100], 'loops': 0}},
                   {'id': 2, 'text': '\\"01'}],
                 'sounds': [{'name': 'ping', 'volume': 0.5, 'pan': -1}]}
                """));

    play.command("save");
    play.command("load");
    JsonNode loaded = next(frames).path("stage");
    assertThat(loaded.path("whole").asInt()).isEqualTo(1);
    assertThat(loaded.at("/figures/0/animation/pictures/1").asText()).isEqualTo("b");
    assertThat(loaded.path("sounds")).isEmpty();
  }

  private static Stream<String> events(Play play) throws IOException, InterruptedException {
    HttpRequest request = HttpRequest.newBuilder(play.url().resolve("events")).build();
    return HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofLines()).body();
  }

  private static JsonNode next(Iterator<String> frames) throws IOException {
    return new ObjectMapper().readTree(frames.next().substring("data:".length()));
  }

  private static JsonNode json(String singleQuoted) throws IOException {
    return new ObjectMapper().readTree(singleQuoted.replace('\'', '"'));
  }
}
