package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The two {@code krkalc.cmd}, under Wine's interpreter and with stand-ins for Java and Maven. */
@Slow
class WindowsLauncherTest {
  private static final String BUILDING = "building the compiler; this happens once";

  @TempDir Path folder;

  @BeforeEach
  void installJava() throws IOException {
    Wine.require();
    Wine.compile(
        "fake_java.c", Files.createDirectories(folder.resolve("my jdk/bin")).resolve("java.exe"));
  }

  private void copy(String source, String targetFolder) throws IOException {
    Path from = Commands.ROOT.resolve(source);
    Path target = Files.createDirectories(folder.resolve(targetFolder));
    for (Path file : Files.isDirectory(from) ? MoreFiles.listFiles(from) : List.of(from)) {
      Files.copy(file, target.resolve(file.getFileName()));
    }
  }

  private Result start(String jdk, String launcher, String... words) {
    String home = "Z:" + folder.resolve(jdk).toString().replace('/', '\\');
    List<String> command = new ArrayList<>(List.of("cmd", "/c", launcher));
    command.addAll(List.of(words));
    return Wine.runWith(Map.of("JAVA_HOME", home, "WINEPATH", home), "", folder, command.toArray());
  }

  @Test
  void theInstalledOnePassesOnFlagsWordsAndStatus() throws IOException {
    copy("dist/src/bin/krkalc.cmd", "home/bin");
    copy("dist/src/lib", "home/lib");
    Result result = start("my jdk", "home\\bin\\krkalc.cmd", "run", "a b", "x=1,2");
    assertThat(result.status()).isEqualTo(7);
    assertThat(result.lines().get(0)).matches("@Z:.*\\\\lib\\\\jvm.options");
    assertThat(result.lines())
        .containsAtLeast("-Dkrkalc.words=KRKALC_WORDS", "-jar", "run", "a b", "x=1,2")
        .inOrder();

    Result withoutJava = start("no jdk", "home\\bin\\krkalc.cmd");
    assertThat(withoutJava.status()).isEqualTo(2);
    assertThat(withoutJava.err()).contains("Java was not found");
  }

  @Test
  void thatOfACheckoutBuildsTheJarOnce() throws IOException {
    copy("krkalc.cmd", "checkout");
    copy("dist/src/lib", "checkout/dist/src/lib");
    Path maven = Files.writeString(folder.resolve("my jdk/mvn.cmd"), "@echo broken\r\n@exit /b 1");
    Result failed = start("my jdk", "checkout\\krkalc.cmd", "check");
    assertThat(failed.status()).isEqualTo(2);
    assertThat(failed.err()).contains("broken");

    Files.writeString(maven, "@echo jar>krkal-cli\\target\\krkalc.jar\r\n@exit /b 0");
    Result first = start("my jdk", "checkout\\krkalc.cmd", "check");
    assertThat(first.err()).contains(BUILDING);
    assertThat(first.lines()).containsAtLeast("-jar", "check").inOrder();
    assertThat(Files.exists(folder.resolve("checkout/krkal-cli/target/unfinished"))).isFalse();

    Result second = start("my jdk", "checkout\\krkalc.cmd", "Jiří猫");
    assertThat(second.status()).isEqualTo(7);
    assertThat(second.err()).doesNotContain(BUILDING);
    assertThat(second.lines().get(second.lines().size() - 1)).isEqualTo("Jiří猫");
  }
}
