package org.krkal.cli.internal.platform;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.krkal.cli.internal.platform.OperatingSystem.MACOS;
import static org.krkal.cli.internal.platform.OperatingSystem.UNIX;
import static org.krkal.cli.internal.platform.OperatingSystem.WINDOWS;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.krkal.cli.internal.platform.Terminal.Escapes;

/** Each system's decisions, whichever runs the test. */
class PlatformTest {
  private static final Charset CP852 = Charset.forName("cp852");

  private static Terminal console(Map<String, String> java, String variable, boolean hasConsole) {
    Properties properties = new Properties();
    properties.put("native.encoding", "Cp1250");
    properties.putAll(java);
    return Terminal.ofWindows(properties, Map.of(variable, "1"), hasConsole);
  }

  @Test
  void aWindowsConsoleGetsColourAndItsCodePage() {
    Map<String, String> java17 =
        Map.of("sun.stdout.encoding", "cp852", "sun.stderr.encoding", "cp852");
    assertThat(console(java17, "OS", true))
        .isEqualTo(new Terminal(Escapes.ONCE_SWITCHED_ON, CP852, CP852));
    Map<String, String> piped = Map.of("stdout.encoding", "Cp1250", "stderr.encoding", "cp852");
    assertThat(console(piped, "WT_SESSION", false))
        .isEqualTo(new Terminal(Escapes.YES, UTF_8, CP852));
    Map<String, String> unicode = Map.of("native.encoding", "UTF-8", "stderr.encoding", "UTF-8");
    assertThat(console(unicode, "WT_SESSION", true).escapes()).isEqualTo(Escapes.YES);
  }

  @Test
  void redirectedReportsArePlainUtf8() {
    for (Map<String, String> java :
        List.of(
            Map.of("sun.stdout.encoding", "cp852"),
            Map.of("stdout.encoding", "cp852", "stderr.encoding", "Cp1250"))) {
      assertThat(console(java, "WT_SESSION", true))
          .isEqualTo(new Terminal(Escapes.NO, CP852, UTF_8));
    }
  }

  @Test
  void argumentsOutsideTheCodePageAreRecovered() {
    assertThat(WindowsWords.recover(List.of("--save", "Jirí ?"), " --save\t\"Jiří 猫\" "))
        .containsExactly("--save", "Jiří 猫")
        .inOrder();
    assertThat(WindowsWords.recover(List.of("a.kc"), "*.kc")).containsExactly("a.kc");
    assertThat(WindowsWords.split("a\\\\b \"\" c\\\"d \"e\\\\\" \"f\"\"g h\" \"open "))
        .containsExactly("a\\\\b", "", "c\"d", "e\\", "f\"g h", "open ")
        .inOrder();
  }

  @Test
  void eachSystemOpensTheBrowserItsOwnWay() {
    URI page = URI.create("http://127.0.0.1:1/a/");
    assertThat(Browser.command(WINDOWS, Map.of(), page))
        .containsExactly("cmd.exe", "/d", "/c", "start", "", page.toString())
        .inOrder();
    assertThat(Browser.command(WINDOWS, Map.of("BROWSER", "firefox"), page)).contains("firefox");
    assertThat(Browser.command(MACOS, Map.of("BROWSER", ""), page)).contains("open");
    assertThat(Browser.command(UNIX, Map.of(), page)).contains("xdg-open");
  }

  @Test
  void eachSystemHasItsOwnStatusesOfACrash() {
    assertThat(Crashes.causeOf(WINDOWS, 0xC0000005)).hasValue("exception 0xC0000005");
    assertThat(Crashes.causeOf(MACOS, 138)).hasValue("signal 10");
    for (int status : List.of(139, -1, 0xC000013A)) {
      assertThat(Crashes.causeOf(WINDOWS, status)).isEmpty();
    }
  }

  @Test
  void aJarIsStaleAfterAnEditOrABrokenBuild(@TempDir Path root) throws IOException {
    Path source = touch(root.resolve("krkal-lexer/src/main/A.java"), 0);
    touch(root.resolve("krkal-cli/target/krkalc.jar"), 1);
    touch(root.resolve("krkal-lexer/src/test/ATest.java"), 2);
    assertThat(JarCheck.isCurrent(root.toFile())).isTrue();
    touch(source, 2);
    assertThat(JarCheck.isCurrent(root.toFile())).isFalse();
    touch(root.resolve("krkal-cli/target/built"), 3);
    assertThat(JarCheck.isCurrent(root.toFile())).isTrue();
    touch(root.resolve("krkal-cli/target/unfinished"), 0);
    assertThat(JarCheck.isCurrent(root.toFile())).isFalse();
  }

  private static Path touch(Path path, long daysAhead) throws IOException {
    Files.createDirectories(path.getParent());
    File file = Files.writeString(path, "").toFile();
    assertThat(file.setLastModified(file.lastModified() + daysAhead * 86_400_000)).isTrue();
    return path;
  }
}
