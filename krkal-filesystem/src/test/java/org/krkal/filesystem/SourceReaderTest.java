package org.krkal.filesystem;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceReaderTest {
  private static final String TEXT = "žluťoučký\r\nkůň";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-32LE,true",
    "windows-1250,false"
  })
  void readsEachEncoding(Charset charset, boolean marked) throws IOException {
    Path file =
        Files.write(folder.resolve("a.kc"), ((marked ? "\uFEFF" : "") + TEXT).getBytes(charset));
    assertThat(SourceReader.disk().read(file).text()).isEqualTo(TEXT);
  }

  @Test
  void refusesBytesThatContradictTheirMark() throws IOException {
    Path file = Files.write(folder.resolve("a.kc"), HexFormat.of().parseHex("FFFE41"));
    assertThat(assertThrows(IOException.class, () -> SourceReader.disk().read(file)))
        .hasMessageThat()
        .contains("not valid UTF-16");
  }

  @Test
  void anOverlayHidesOneFile() throws IOException {
    SourceReader reader =
        SourceReader.disk()
            .withOverlay(Files.writeString(folder.resolve("a.kc"), "saved"), "unsaved");
    assertThat(reader.read(folder.resolve("./a.kc")).text()).isEqualTo("unsaved");
    assertThat(reader.read(Files.writeString(folder.resolve("b.kc"), "other")).text())
        .isEqualTo("other");
  }

  @Test
  void countsLinesWhateverEndsThem() {
    SourceFile file = new SourceFile(Path.of("a.kc"), "a\nb\r\nc\rde");
    assertThat(IntStream.of(0, 2, 5, 8).map(file::lineOf).toArray())
        .isEqualTo(new int[] {1, 2, 3, 4});
    assertThat(file.columnOf(8)).isEqualTo(2);
    assertThat(file.line(2)).isEqualTo("b");
  }

  @Test
  void editingKeepsBytesThatHaveNoCharacter() throws IOException {
    Path file = Files.write(folder.resolve("a.kc"), HexFormat.of().parseHex("41814281"));
    SourceEditor.rewrite(SourceReader.disk().read(file), List.of(new TextEdit(2, 3, "ž")));
    assertThat(HexFormat.of().formatHex(Files.readAllBytes(file))).isEqualTo("41819e81");
  }

  @Test
  void editingKeepsStrayBytesAndTheUtf8AroundThem() throws IOException {
    Path file = Files.write(folder.resolve("a.kc"), HexFormat.of().parseHex("EFBBBFE981C5BE41E9"));
    SourceFile source = SourceReader.disk().read(file);
    assertThat(source.strayBytes())
        .containsExactly(new StrayBytes(0, 2, 0xE9), new StrayBytes(4, 5, 0xE9));
    SourceEditor.rewrite(source, List.of(TextEdit.insert(1, "."), new TextEdit(3, 4, "č")));
    assertThat(HexFormat.of().formatHex(Files.readAllBytes(file)))
        .isEqualTo("efbbbfe92e81c5bec48de9");
  }

  @Test
  void editingRefusesToTipAFileIntoAnotherEncoding() throws IOException {
    byte[] bytes = HexFormat.of().parseHex("C5BE20CEA920E920E9");
    SourceFile source = SourceReader.disk().read(Files.write(folder.resolve("a.kc"), bytes));
    assertThrows(
        IOException.class, () -> SourceEditor.rewrite(source, List.of(new TextEdit(0, 1, "z"))));
    assertThat(Files.readAllBytes(source.path())).isEqualTo(bytes);
  }

  @Test
  void mendingAStrayByteChangesTheFileThoughNotItsText() throws IOException {
    Path file = Files.write(folder.resolve("a.kc"), HexFormat.of().parseHex("C5BEE9"));
    SourceFile before = SourceReader.disk().read(file);
    assertThat(SourceReader.disk().read(Files.writeString(file, before.text())))
        .isNotEqualTo(before);
  }

  @Test
  void editingRefusesAFileThatHasChanged() throws IOException {
    SourceFile read = SourceReader.disk().read(Files.writeString(folder.resolve("a.kc"), "old"));
    Files.writeString(read.path(), "new");
    assertThrows(
        IOException.class, () -> SourceEditor.rewrite(read, List.of(TextEdit.insert(0, "x"))));
    assertThat(Files.readString(read.path())).isEqualTo("new");
  }
}
