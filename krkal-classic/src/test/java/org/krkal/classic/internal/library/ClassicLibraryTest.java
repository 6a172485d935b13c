package org.krkal.classic.internal.library;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.krkal.compiler.library.ComponentProvider.Component;

class ClassicLibraryTest {
  private final ClassicLibrary library = new ClassicLibrary();

  @Test
  void offersEveryBundledFile() throws IOException {
    Path folder = Path.of("src/main/resources/org/krkal/classic/internal/library");
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(library.components().stream().map(Component::fileName).toList())
          .containsExactlyElementsIn(files.map(file -> file.getFileName().toString()).toList());
    }
  }

  @Test
  void eachFileHasTheVersionThatIsOffered() {
    for (Component component : library.components()) {
      assertThat(library.read(component.fileName())).contains("version " + component.version());
    }
  }
}
