package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The jars that other projects depend on. */
class LibraryJarsTest {
  private static List<String> found(String pattern, String file) throws IOException {
    String text = Files.readString(Commands.ROOT.resolve(file));
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }

  static List<String> modules() throws IOException {
    return found("<module>(krkal-(?!bom).*)</module>", "pom.xml");
  }

  private static String versionOf(String pom) throws IOException {
    return found("<version>(.*)</version>", pom).get(0);
  }

  private static Path jarOf(String module) throws IOException {
    return Commands.ROOT.resolve(
        module + "/target/" + module + "-" + versionOf("pom.xml") + ".jar");
  }

  @Test
  void theBomListsEveryModuleAtThisVersion() throws IOException {
    assertThat(found("<artifactId>(krkal-(?!bom).*)</artifactId>", "krkal-bom/pom.xml"))
        .containsExactlyElementsIn(modules());
    assertThat(versionOf("krkal-bom/pom.xml")).isEqualTo(versionOf("pom.xml"));
  }

  @ParameterizedTest
  @MethodSource("modules")
  void aModuleIsNamedAfterThePackagesThatItAloneHolds(String module) throws IOException {
    String name = "org.krkal." + module.substring(module.lastIndexOf('-') + 1);
    ModuleReference jar = ModuleFinder.of(jarOf(module)).find(name).orElseThrow();
    for (String held : jar.descriptor().packages()) {
      assertThat(held).startsWith(name);
    }
  }

  @ParameterizedTest
  @MethodSource("modules")
  void aJarDoesNotRecordWhenItWasBuilt(String module) throws IOException {
    String fixed = found("<project.build.outputTimestamp>(.*?)T", "pom.xml").get(0);
    try (ZipFile jar = new ZipFile(jarOf(module).toFile())) {
      for (ZipEntry entry : jar.stream().toList()) {
        assertWithMessage("%s", entry).that(entry.getTimeLocal().toString()).startsWith(fixed);
      }
    }
  }
}
