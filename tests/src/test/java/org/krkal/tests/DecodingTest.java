package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.krkal.filesystem.SourceReader;

/** The compiler and the runtime turn the same bytes into the same text. */
class DecodingTest {
  private static final String REFUSED = "REFUSED";
  private static final ImmutableList<String> MARKS =
      ImmutableList.of("", "", "", "", "EFBBBF", "FFFE", "FEFF", "FFFE0000", "0000FEFF");
  private static final List<String> PIECES =
      Splitter.on(' ')
          .splitToList(
              "41 0A 00 0000 C5BE CC8E E19A9D D0BF F09F9880 EFBBBF EFBFBD FFFE FEFF 3DD8 00DE D83D"
                  + " DE00");

  @TempDir Path folder;

  record Case(String name, String hex, String text) {}

  static List<Case> cases() throws IOException {
    return Files.readAllLines(Commands.ROOT.resolve("tests/encodings/cases.txt")).stream()
        .filter(line -> !line.startsWith("#"))
        .map(Splitter.on('|').trimResults()::splitToList)
        .map(row -> new Case(row.get(0), row.get(1), row.get(2).translateEscapes()))
        .toList();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void everyReaderFollowsTheTable(Case example) throws IOException {
    Path file = Files.write(folder.resolve("in"), HexFormat.of().parseHex(example.hex()));
    assertThat(readByCompiler(file)).isEqualTo(example.text());
    StreamsGame.run(folder, "copy", file).succeeded();
    assertThat(readByGame(file)).isEqualTo(example.text());
    if (!example.text().equals(REFUSED)) {
      assertThat(StreamsGame.shell(folder, "\"$0\" all <in").out()).isEqualTo(example.text());
      assertThat(StreamsGame.shell(folder, "\"$0\" lines <in").lines())
          .isEqualTo(example.text().lines().map(line -> "[" + line + "]").toList());
    }
  }

  @Test
  void bothAgreeOnRandomBytes() throws IOException {
    Random dice = new Random(1);
    List<Path> files = new ArrayList<>();
    List<Object> arguments = new ArrayList<>(List.of("copy"));
    for (int i = 0; i < 2000; i++) {
      files.add(Files.write(folder.resolve("f" + i), randomBytes(dice)));
      arguments.add("f" + i);
    }
    StreamsGame.run(folder, arguments.toArray()).succeeded();
    for (Path file : files) {
      assertWithMessage("%s", HexFormat.of().formatHex(Files.readAllBytes(file)))
          .that(readByGame(file))
          .isEqualTo(readByCompiler(file));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1250"})
  void aLineIsAnsweredBeforeTheNextIsTyped(Charset charset) throws IOException {
    Process game = new ProcessBuilder(StreamsGame.executable().toString(), "lines").start();
    CompletableFuture.delayedExecutor(1, TimeUnit.MINUTES).execute(game::destroyForcibly);
    try (BufferedReader answers = game.inputReader(UTF_8);
        OutputStream keyboard = game.getOutputStream()) {
      keyboard.write("\n".getBytes(charset));
      keyboard.flush();
      assertThat(answers.readLine()).isEqualTo("[]");
      keyboard.write("kůň\n".getBytes(charset));
      keyboard.flush();
      assertThat(answers.readLine()).isEqualTo("[kůň]");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-32LE-BOM", "windows-1250"})
  void readAllGoesOnAfterReadLine(Charset charset) throws IOException {
    Files.writeString(folder.resolve("in"), "kůň\r\nVĚŽ\n", charset);
    assertThat(StreamsGame.shell(folder, "\"$0\" line-then-all <in").out()).isEqualTo("kůň|VĚŽ\n");
  }

  @Test
  void inputThatCannotBeReadIsNotTakenForItsEnd() {
    Result result = StreamsGame.shell(folder, "\"$0\" all <.");
    assertThat(result.status()).isEqualTo(3);
    assertThat(result.err()).contains("cannot read standard input");
  }

  @Test
  void aKeyFileIsDecodedOrRefusedWithTheReason() throws IOException {
    Files.writeString(folder.resolve("keys"), "Up", Charset.forName("x-UTF-32LE-BOM"));
    StreamsGame.run(folder, "--fast", "--keys", "keys", "nothing").succeeded();
    Files.writeString(folder.resolve("keys"), "Up", Charset.forName("UTF-32LE"));
    assertThat(StreamsGame.run(folder, "--keys", "keys", "nothing").err())
        .contains("cannot read keys: it is binary");
  }

  @Test
  void aStrayByteIsReportedInEveryKindOfSourceAndSurvivesPin() throws IOException {
    Path project =
        writeWithStrayByte(
            "Game.kcp",
            "// žž?\n#head { version 1000_0000_0000_0001; embed \"a.txt\"; }\nclass Game {}\n");
    writeWithStrayByte("a.txt", "\nž?");
    Result checked = Commands.krkalc("check", project).succeeded();
    assertThat(checked.err().replace(folder + "/", ""))
        .contains(
            """
            Game.kcp:1:6: warning[stray-byte]: the byte 0xE9 is not UTF-8, unlike the rest of the file
             1 | // žžé
               |      ^
               = help: it is read as Windows-1250; type the character again, or delete it
            """);
    assertThat(checked.err()).contains("a.txt:2:2: warning[stray-byte]");

    Path config = writeWithStrayByte("engine.json", "{\"ž?\": 1}");
    assertThat(Commands.krkalc("check", project, "--config", config).err())
        .contains("engine.json:1:4: warning[stray-byte]");
    Path script = writeWithStrayByte("Old.kc", "#head\n#endhead\n// ž?\n");
    assertThat(Commands.krkalc("migrate", script, "-o", folder.resolve("new")).err())
        .contains("Old.kc:3:5: warning[stray-byte]");

    String firstLine = Files.readAllLines(project, ISO_8859_1).get(0);
    Commands.krkalc("pin", project).succeeded();
    assertThat(Files.readString(project, ISO_8859_1)).startsWith(firstLine + "\n#head {");
    assertThat(Files.readString(project, ISO_8859_1)).contains("#names");
  }

  /** Writes UTF-8, with the byte 0xE9 in place of the question mark. */
  private Path writeWithStrayByte(String name, String text) throws IOException {
    String bytes = new String(text.getBytes(UTF_8), ISO_8859_1);
    return Files.writeString(folder.resolve(name), bytes.replace('?', 'é'), ISO_8859_1);
  }

  private static byte[] randomBytes(Random dice) {
    StringBuilder hex = new StringBuilder(MARKS.get(dice.nextInt(MARKS.size())));
    for (int count = dice.nextInt(8); count > 0; count--) {
      hex.append(
          dice.nextInt(3) == 0
              ? Integer.toHexString(dice.nextInt(0x80, 0x100))
              : PIECES.get(dice.nextInt(PIECES.size())));
    }
    return HexFormat.of().parseHex(hex);
  }

  private static String readByGame(Path file) throws IOException {
    return Files.readString(Path.of(file + ".read"));
  }

  private static String readByCompiler(Path file) {
    try {
      return SourceReader.disk().read(file).text();
    } catch (IOException notText) {
      return REFUSED;
    }
  }
}
