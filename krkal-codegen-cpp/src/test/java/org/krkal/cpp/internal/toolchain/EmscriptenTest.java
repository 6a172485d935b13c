package org.krkal.cpp.internal.toolchain;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class EmscriptenTest {
  private final FileSystem disk = Jimfs.newFileSystem(Configuration.unix());
  private final Map<String, String> variables =
      new HashMap<>(Map.of("PATH", "/bin", "EMSDK", "/sdk", "CXXFLAGS", "-march=native"));

  @AfterEach
  void close() throws IOException {
    disk.close();
  }

  @CanIgnoreReturnValue
  private String install(String name) throws IOException {
    Path file = disk.getPath(name);
    Files.createDirectories(file.getParent());
    return Files.createFile(file).toString();
  }

  private Optional<Toolchain> find(Platform host) {
    return Emscripten.find(new Environment(disk.getPath("/work"), variables, host))
        .map(Toolchain.class::cast);
  }

  @Test
  void theOneOnThePathWinsOverThatOfTheSdk() throws IOException {
    assertThat(find(Platform.UNIX)).isEmpty();
    String inSdk = install("/sdk/upstream/emscripten/em++");
    assertThat(find(Platform.UNIX).orElseThrow().compiler().command()).containsExactly(inSdk);
    String onPath = install("/bin/em++");
    CppCompiler compiler = find(Platform.UNIX).orElseThrow().compiler();
    assertThat(compiler.command()).containsExactly(onPath);
    assertThat(compiler.extraFlags()).isEmpty();
  }

  @Test
  void onWindowsItIsABatchFile() throws IOException {
    install("/sdk/upstream/emscripten/em++");
    String batch = install("/sdk/upstream/emscripten/em++.bat");
    assertThat(find(Platform.WINDOWS).orElseThrow().compiler().command()).containsExactly(batch);
  }

  @Test
  void debiansPackagesComeAfterTheUsersOwn() throws IOException {
    install("/bin/em++");
    variables.put("NODE_PATH", "/own");
    assertThat(find(Platform.UNIX).orElseThrow().environment().get("NODE_PATH")).isEqualTo("/own");
    install("/usr/share/nodejs/acorn");
    assertThat(find(Platform.UNIX).orElseThrow().environment().get("NODE_PATH"))
        .isEqualTo("/own:/usr/share/nodejs");
  }
}
