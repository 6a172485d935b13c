package org.krkal.runtime;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RuntimeSourcesTest {
  @Test
  void shipsEveryFileOfTheRuntime() throws IOException {
    Path sources = Path.of("src/main/cpp");
    try (Stream<Path> files = Files.walk(sources)) {
      List<String> onDisk =
          files
              .filter(Files::isRegularFile)
              .map(file -> sources.relativize(file).toString())
              .toList();
      assertThat(RuntimeSources.all().keySet()).containsExactlyElementsIn(onDisk);
    }
  }
}
