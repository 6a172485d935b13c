package org.krkal.compiler.internal.include;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.krkal.compiler.Compilation;
import org.krkal.compiler.KrkalCompiler;
import org.krkal.filesystem.SourceFile;
import org.krkal.filesystem.SourceReader;

@Timeout(300)
class ReadingAgainTest {
  private static final String PART = "#head { version 2000_0000_0000_0001; } class Part%d {}";

  @TempDir Path folder;
  private final KrkalCompiler compiler = new KrkalCompiler();
  private final List<Path> read = new ArrayList<>();
  private Path project;
  private Path part;

  private final SourceReader counting =
      new SourceReader() {
        @Override
        public SourceFile read(Path path) throws IOException {
          read.add(path);
          return SourceReader.disk().read(path);
        }

        @Override
        public Optional<String> stampOf(Path path) {
          return SourceReader.disk().stampOf(path);
        }
      };

  @BeforeEach
  void writeProject() throws IOException {
    part = Files.writeString(folder.resolve("Part.kc"), PART.formatted(100));
    project =
        Files.writeString(
            folder.resolve("Game.kcp"),
            "#head { version 1000_0000_0000_0001; include \"Part.kc\" 2000_0000_0000_0001; }");
  }

  private String textOfPart(SourceReader reader) throws IOException {
    Compilation compilation = compiler.compile(project, List.of(), reader);
    assertThat(compilation.diagnostics()).isEmpty();
    return compilation.files().value().reverse().get(1).file().text();
  }

  @Test
  void editsWithinOneTickOfTheClockAreSeen() throws IOException {
    for (int edit = 101; edit < 140; edit++) {
      Files.writeString(part, PART.formatted(edit));
      assertThat(textOfPart(counting)).isEqualTo(PART.formatted(edit));
    }
  }

  @Test
  void aFileAtRestIsReadOnlyOnceUntilItIsEditedOrOverlaid() throws Exception {
    while (counting.stampOf(part).isEmpty()) {
      Thread.sleep(20);
    }
    assertThat(textOfPart(counting)).isEqualTo(textOfPart(counting));
    assertThat(Collections.frequency(read, part)).isEqualTo(1);

    assertThat(textOfPart(counting.withOverlay(part, PART.formatted(101)))).contains("Part101");
    assertThat(textOfPart(counting)).contains("Part100");
    Files.writeString(part, PART.formatted(102));
    assertThat(textOfPart(counting)).contains("Part102");
  }
}
