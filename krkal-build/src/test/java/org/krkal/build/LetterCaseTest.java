package org.krkal.build;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.ImmutableMap;
import com.google.common.io.MoreFiles;
import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.krkal.compiler.backend.GeneratorContext;
import org.krkal.compiler.backend.ICodeGenerator;
import org.krkal.filesystem.OutputFolder;

/** Two spellings of a name are one project exactly where the file system says so. */
class LetterCaseTest {
  private static final String HEAD = "#head { version 1000_0000_0000_0001; }\n";

  private static final class TitleWriter implements ICodeGenerator {
    @Override
    public String name() {
      return "title";
    }

    @Override
    public ImmutableMap<String, String> generate(GeneratorContext context) {
      return ImmutableMap.of("title.txt", context.projectName());
    }
  }

  private static Path folderOn(Configuration system) {
    return Jimfs.newFileSystem(system).getPath("").toAbsolutePath();
  }

  static Stream<Named<Path>> folders() {
    return Stream.of(
        Named.of("Windows", folderOn(Configuration.windows())),
        Named.of("macOS", folderOn(Configuration.osX())));
  }

  private static Path build(Path project) throws Exception {
    BuildRequest request = BuildRequest.of(project).backend(new TitleWriter()).build();
    return new KrkalBuild(request).run(BuildListener.NONE).product().orElseThrow();
  }

  private static List<String> namesIn(Path folder) throws IOException {
    return MoreFiles.listFiles(folder).stream()
        .map(file -> file.getFileName().toString())
        .filter(name -> !name.startsWith("."))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("folders")
  void aProjectIsCalledAsItsFolderListsIt(Path folder) throws Exception {
    build(Files.writeString(folder.resolve("Hello.kcp"), HEAD));
    Path output = build(folder.resolve("hello.KCP"));
    assertThat(output.getFileName().toString()).isEqualTo("Hello");
    assertThat(Files.readString(output.resolve("title.txt"))).isEqualTo("Hello");
    assertThat(namesIn(output)).containsExactly("Hello.types.json", "title.txt");
  }

  @ParameterizedTest
  @MethodSource("folders")
  void aProjectThatIsRespelledKeepsItsBuildFolder(Path folder) throws Exception {
    build(Files.writeString(folder.resolve("Hello.kcp"), HEAD));
    Files.delete(folder.resolve("Hello.kcp"));
    Path output = build(Files.writeString(folder.resolve("hello.kcp"), HEAD));
    assertThat(namesIn(output)).containsExactly("hello.types.json", "title.txt");
  }

  @ParameterizedTest
  @MethodSource("folders")
  void twoOutputsThatWouldBeOneFileAreRefused(Path folder) throws IOException {
    try (OutputFolder output = OutputFolder.open(folder)) {
      assertThat(
              assertThrows(IOException.class, () -> output.update(Map.of("a.h", "1", "A.h", "2"))))
          .hasMessageThat()
          .contains("ignores letter case");
    }
  }

  @Test
  void elsewhereTheyAreTwoProjects() throws Exception {
    Path folder = folderOn(Configuration.unix());
    Files.writeString(folder.resolve("hello.kcp"), HEAD);
    build(Files.writeString(folder.resolve("Hello.kcp"), HEAD));
    build(folder.resolve("hello.kcp"));
    assertThat(namesIn(folder.resolve("build"))).containsExactly("Hello", "hello");
  }
}
