package org.krkal.cli.internal.platform;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class UserFoldersTest {
  @Test
  void eachSystemHasItsUsualDataFolder() {
    Map<String, String> usual = Map.of("HOME", "home", "APPDATA", "roaming", "XDG_DATA_HOME", "");
    assertThat(new UserFolders(OperatingSystem.UNIX, usual).data())
        .hasValue(Path.of("home/.local/share/krkalc"));
    assertThat(new UserFolders(OperatingSystem.MACOS, usual).data())
        .hasValue(Path.of("home/Library/Application Support/krkalc"));
    assertThat(new UserFolders(OperatingSystem.WINDOWS, usual).data())
        .hasValue(Path.of("roaming/krkalc"));
    assertThat(new UserFolders(OperatingSystem.UNIX, Map.of()).data()).isEmpty();
  }

  @Test
  void variablesWin() {
    UserFolders folders =
        new UserFolders(
            OperatingSystem.UNIX,
            Map.of("HOME", "home", "KRKALC_DATA", "mine", "XDG_CACHE_HOME", "caches"));
    assertThat(folders.data()).hasValue(Path.of("mine"));
    assertThat(folders.cache()).hasValue(Path.of("caches/krkalc"));
  }
}
