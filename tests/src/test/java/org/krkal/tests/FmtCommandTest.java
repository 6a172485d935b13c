package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FmtCommandTest {
  private static final String UNTIDY =
      "#head{version 1000_0000_0000_0001;}\nclass A{string s=\"žluťoučký\";//kůň\n}";
  private static final String TIDY =
      """
      #head {
        version 1000_0000_0000_0001;
      }

      class A {
        string s = "žluťoučký";  //kůň
      }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false,false",
    "UTF-8,true,true",
    "UTF-16LE,true,true",
    "UTF-16BE,true,false",
    "UTF-32LE,true,false",
    "windows-1250,false,true"
  })
  void encodingMarkAndLineEndsStay(Charset charset, boolean marked, boolean crlf)
      throws IOException {
    String mark = marked ? "\uFEFF" : "";
    String lineEnd = crlf ? "\r\n" : "\n";
    Path file =
        Files.write(
            folder.resolve("A.kc"), (mark + UNTIDY.replace("\n", lineEnd)).getBytes(charset));
    Commands.krkalc("fmt", file).succeeded();
    assertThat(Files.readAllBytes(file))
        .isEqualTo((mark + TIDY.replace("\n", lineEnd)).getBytes(charset));
  }

  @Test
  void aBadFileIsLeftAloneWhileTheOthersGoOn() throws IOException {
    Path broken = Sources.write(folder.resolve("A.kc"), UNTIDY + "class");
    Path good = Sources.write(folder.resolve("parts/B.kc"), UNTIDY);
    Result result = Commands.krkalc("fmt", folder);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("A.kc:3:7: error[syntax]");
    assertThat(Files.readString(broken)).isEqualTo(UNTIDY + "class");
    assertThat(Files.readString(good)).isEqualTo(TIDY);

    Files.writeString(good, UNTIDY);
    Result missing = Commands.krkalc("fmt", folder.resolve("Gone.kc"), good);
    assertThat(missing.status()).isEqualTo(2);
    assertThat(missing.err()).contains("Gone.kc: no such file");
    assertThat(Files.readString(good)).isEqualTo(TIDY);
  }

  @Test
  void checkNamesTheFilesAndChangesNone() throws IOException {
    Path untidy = Sources.write(folder.resolve("A.kc"), UNTIDY);
    Path tidy = Sources.write(folder.resolve("B.kc"), TIDY);
    Result result = Commands.krkalc("fmt", "--check", untidy, tidy);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.lines()).containsExactly(untidy + ":1: not formatted");
    assertThat(Files.readString(untidy)).isEqualTo(UNTIDY);
  }

  @Test
  void aFileIsReplacedWholeOrNotTouched() throws IOException {
    Path untidy = Sources.write(folder.resolve("A.kc"), UNTIDY);
    Path oldContent = Files.createLink(folder.resolve("old"), untidy);
    Path tidy = Sources.write(folder.resolve("B.kc"), TIDY);
    Files.setLastModifiedTime(tidy, FileTime.fromMillis(0));
    Commands.krkalc("fmt", folder).succeeded();
    assertThat(Files.readString(oldContent)).isEqualTo(UNTIDY);
    assertThat(Files.getLastModifiedTime(tidy).toMillis()).isEqualTo(0);
    assertThat(Sources.below(folder, "")).containsExactly(untidy, tidy, oldContent);
  }

  @Test
  void aStatementOfVeryManyOperatorsIsFormatted() throws IOException {
    Path file =
        Sources.write(
            folder.resolve("A.kc"), TIDY + "class B { int x = 1" + "+1".repeat(20_000) + "; }");
    Commands.krkalc("fmt", file).succeeded();
    assertThat(Files.readString(file)).contains("  int x = 1 + 1 + 1");
  }

  @Test
  void theLibraryAndTheGamesAreFormatted() {
    Result result =
        Commands.krkalc(
            "fmt",
            "--check",
            Commands.ROOT.resolve("games"),
            Commands.ROOT.resolve("krkal-compiler/src/main/resources"),
            Commands.ROOT.resolve(
                "krkal-classic/src/main/resources/org/krkal/classic/internal/library"),
            Commands.ROOT.resolve(
                "krkal-migrate/src/main/resources/org/krkal/migrate/internal/library"));
    assertThat(result).isEqualTo(new Result(0, "", ""));
  }

  @Test
  void theExampleInTheManualIsFormatted() throws IOException {
    List<String> examples =
        Manual.sections("docs/formatting.md").stream()
            .flatMap(section -> section.texts("krkal").stream())
            .toList();
    Commands.krkalc("fmt", "--check", Sources.write(folder.resolve("A.kc"), examples.get(0)))
        .succeeded();
  }
}
