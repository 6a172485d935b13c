package org.krkal.migrate;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;

/** Reading the scripts, and writing the project. */
class FilesTest {
  private static final String CZECH = "#head\nauthor Jiří\n#endhead\nvoidname a; // žluťoučký\n";

  @TempDir Path folder;

  private static String including(String version, String... files) {
    return Stream.of(files)
        .map(file -> "include\t" + file + "\n")
        .collect(joining("", "#head\nversion " + version + "\n", "#endhead\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1250", "UTF-16", "UTF-8"})
  void readsAnyEncodingAndLineEnd(String charset) throws IOException {
    String expected = new Scripts(folder).translate(CZECH);
    assertThat(expected).contains("// author: Jiří\n");
    for (String lineEnd : List.of("\r\n", "\r")) {
      byte[] bytes = CZECH.strip().replace("\n", lineEnd).getBytes(Charset.forName(charset));
      Path script = Files.write(folder.resolve("Old.kc"), bytes);
      assertThat(Scripts.project(script).files().values()).contains(expected);
    }
  }

  @Test
  void readsEachIncludeOnceWhateverItsPathOrVersion() throws IOException {
    Scripts scripts = new Scripts(folder);
    String version = "0001_0001_0001_0001";
    scripts.write("lib/Base.kc", including(version, "..\\Old.kc") + "voidname a;");
    scripts.write("More.kc", including(version, "LIB\\base.kc") + "voidname b;");
    MigratedProject project =
        Scripts.project(
            scripts.write(
                "Old.kc", including(version, "More.kc", "lib\\Base.kc") + "depend a << b;"));

    assertThat(project.files().keySet())
        .containsExactly(
            "Old.kcp",
            "Base_" + version + ".kc",
            "More_" + version + ".kc",
            "Old_" + version + ".kc",
            "Old.names.json")
        .inOrder();
  }

  @Test
  void reportsANameThatTwoIncludesDeclare() throws IOException {
    Scripts scripts = new Scripts(folder);
    scripts.write("One.kc", including("0001_0001_0001_0001") + "voidname a;");
    scripts.write("Two.kc", including("0002_0002_0002_0002") + "voidname a;");
    Diagnostic error =
        scripts.errorIn(including("?", "One.kc", "Two.kc") + "depend @Everything << a;");

    assertThat(error.code()).isEqualTo(Code.AMBIGUOUS_NAME);
    assertThat(error.notes()).hasSize(2);
  }

  @Test
  void neverReplacesAnOriginal() throws IOException {
    String text = including("0001_0001_0001_0001");
    Path script = new Scripts(folder).write("Old_0001_0001_0001_0001.kc", text);
    MigratedProject project = Scripts.project(script);

    IOException refusal =
        assertThrows(
            FileAlreadyExistsException.class,
            () -> project.writeTo(folder, MigratedProject.Existing.REPLACE));
    assertThat(refusal).hasMessageThat().contains("one of the 2.0 scripts");
    assertThat(Files.readString(script)).isEqualTo(text);
    assertThat(Files.exists(folder.resolve(project.projectFile()))).isFalse();
  }
}
