package org.krkal.lsp;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.krkal.filesystem.SourceFile;

/** A small game with a component and a mod, and ways to read the answers about it. */
final class Sample {
  static final String HEAD = "#head { version ED17_0000_0000_0009; }\n";
  static final String GAME =
      """
      #head {
        version ED17_0000_0000_0001;
        include "System.Basic_C034_CA74_46A3_FAEE.kc" FF4C_9AC4_7717_92B5;
        include "Door.kc" ED17_0000_0000_0002;
      }

      class Thing {
        /// In kilograms.
        int weight;
        void $Push(int force) { weight -= force; }
      }
      """;
  static final String DOOR =
      """
      #head { version ED17_0000_0000_0002; component; }

      depend Thing << Door;

      class Door {
        int angle;

        void $Push(int force) {
          /* 🚪 */ angle += force / $Thing.weight;
        }

        void Slam() {
          this->$Push(force = @Math.Random(9));
        }
      }
      """;
  static final String MOD =
      """
      #head {
        version ED17_0000_0000_0003;
        include "Game.kcp" ED17_0000_0000_0001;
      }

      class Wind { void Blow(Door door) { door->$Push(force = 1); } }
      """;

  /** The text after which a statement can be typed in {@link #DOOR}. */
  static final String IN_BODY = "/* 🚪 */ ";

  private Sample() {}

  /** Writes the three files, and gives the URI of the component. */
  @CanIgnoreReturnValue
  static String writeTo(Path folder) throws IOException {
    write(folder.resolve("Game.kcp"), GAME);
    write(folder.resolve("Mod.kcp"), MOD);
    return write(folder.resolve("parts/Door.kc"), DOOR);
  }

  /** Writes a file, and gives its URI. */
  @CanIgnoreReturnValue
  static String write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text).toUri().toString();
  }

  /** The text at {@code pointer} in each element. */
  static List<String> each(JsonNode list, String pointer) {
    return Streams.stream(list).map(element -> element.at(pointer).asText()).toList();
  }

  /** Locations as {@code Door.kc:8}. */
  static List<String> places(JsonNode locations) {
    return Streams.stream(locations)
        .map(
            place ->
                place.path("uri").asText().replaceAll(".*/", "")
                    + ":"
                    + (place.at("/range/start/line").asInt() + 1))
        .toList();
  }

  /** {@code text} after these edits. */
  static String edited(String text, Iterable<JsonNode> edits) {
    SourceFile file = new SourceFile(Path.of("edited"), text);
    List<JsonNode> lastFirst = Lists.newArrayList(edits);
    lastFirst.sort(Comparator.comparingInt(edit -> -offset(file, edit.at("/range/start"))));
    StringBuilder result = new StringBuilder(text);
    for (JsonNode edit : lastFirst) {
      result.replace(
          offset(file, edit.at("/range/start")),
          offset(file, edit.at("/range/end")),
          edit.path("newText").asText());
    }
    return result.toString();
  }

  private static int offset(SourceFile file, JsonNode position) {
    return file.startOfLine(position.path("line").asInt() + 1) + position.path("character").asInt();
  }
}
