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
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What is found on a Windows machine, which exists only in memory. */
class BuilderSearchTest {
  private static final String STUDIO = "D:\\Nástroje\\VS 2022";

  private final FileSystem disk =
      Jimfs.newFileSystem(Configuration.windows().toBuilder().setRoots("C:\\", "D:\\").build());
  private final Map<String, String> variables =
      new HashMap<>(Map.of("Path", "C:\\Windows;;bad|folder;\"C:\\My Tools\\bin\""));
  private String answer = "";

  @AfterEach
  void close() throws IOException {
    disk.close();
  }

  @CanIgnoreReturnValue
  private Path install(String name) throws IOException {
    Path file = disk.getPath("C:\\My Tools\\bin").resolve(name);
    Files.createDirectories(file.getParent());
    return Files.createFile(file);
  }

  private Environment environment(Platform host) {
    return new Environment(disk.getPath("C:\\work"), variables, host);
  }

  private BuilderSearch search() {
    return new BuilderSearch(environment(Platform.WINDOWS), command -> answer);
  }

  private List<String> directCommand() {
    return ((Toolchain) search().find(false).orElseThrow()).compiler().command();
  }

  private CMakeBuild throughCMake(boolean isAsked) {
    return (CMakeBuild) search().find(isAsked).orElseThrow();
  }

  @Test
  void aCompilerIsFoundOnThePathHoweverThatIsSpelled() throws IOException {
    install("c++");
    Path compiler = install("g++.exe");
    assertThat(directCommand()).containsExactly(compiler.toString());
    assertThat(environment(Platform.UNIX).get("PATH")).isEmpty();
  }

  @Test
  void aNamedCompilerMayBeAScriptOrHaveSpacesInItsPath() throws IOException {
    Path script = install("wrap.cmd");
    Path compiler = install("g++.exe");
    variables.put("cxx", "wrap g++");
    assertThat(directCommand()).containsExactly(script.toString(), "g++").inOrder();
    variables.put("cxx", compiler.toString());
    assertThat(directCommand()).containsExactly(compiler.toString());
    variables.put("cxx", "\"" + compiler + "\" -m64");
    assertThat(directCommand()).containsExactly(compiler.toString(), "-m64").inOrder();
  }

  @Test
  void visualStudioAloneIsDrivenThroughItsOwnCMake() throws IOException {
    variables.put("PROGRAMFILES(X86)", "C:\\Programs");
    install("C:\\Programs\\Microsoft Visual Studio\\Installer\\vswhere.exe");
    install("ninja.exe");
    Path cmake =
        install(
            STUDIO + "\\Common7\\IDE\\CommonExtensions\\Microsoft\\CMake\\CMake\\bin\\cmake.exe");
    assertThat(search().find(false)).isEmpty();
    answer = STUDIO + "\r\n";
    CMakeBuild build = throughCMake(false);
    assertThat((Object) build.cmake()).isEqualTo(cmake);
    NativeProject project =
        new NativeProject(
            "G", false, false, true, disk.getPath("C:\\work\\out"), Map.of(), List.of(), List.of());
    assertThat(build.configureCommand(project)).contains("-DKRKAL_FOLDER=C:/work/out");
    // Ninja would need Visual Studio's own prompt.
    assertThat(build.choices()).isEmpty();
  }

  @Test
  void aNamedVisualCppGetsAGeneratorThatHeedsTheName() throws IOException {
    install("g++.exe");
    install("cl.exe");
    variables.put("CXX", "CL.EXE");
    assertThat(search().find(false)).isEmpty();
    assertThat(search().whyMissing(false)).contains("needs CMake, which was not found");
    install("cmake.exe");
    install("nmake.exe");
    assertThat(throughCMake(false).choices()).containsExactly("-G", "NMake Makefiles");
    install("ninja.exe");
    assertThat(throughCMake(false).choices()).containsExactly("-G", "Ninja");
    variables.put("CMAKE_GENERATOR", "Visual Studio 17 2022");
    assertThat(throughCMake(false).choices()).isEmpty();
  }

  @Test
  void clangIsCalledDirectlyOnlyIfItBuildsForMingw() throws IOException {
    Path clang = install("clang++.exe");
    Path cmake = install("cmake.exe");
    answer = "x86_64-w64-windows-gnu\r\n";
    assertThat(directCommand()).containsExactly(clang.toString());
    assertThat((Object) throughCMake(true).cmake()).isEqualTo(cmake);
    answer = "x86_64-pc-windows-msvc\r\n";
    assertThat((Object) throughCMake(false).cmake()).isEqualTo(cmake);
  }

  @Test
  void theAdviceNamesWhatIsMissing() throws IOException {
    assertThat(search().find(false)).isEmpty();
    assertThat(search().whyMissing(false)).containsMatch("Visual Studio.*MinGW.*--cmake");
    assertThat(search().whyMissing(true)).startsWith("--cmake needs CMake");
    install("cmake.exe");
    variables.put("CXX", "g++-99");
    assertThat(search().find(true)).isEmpty();
    assertThat(search().whyMissing(true)).startsWith("CXX is `g++-99`");
  }

  @Test
  void eachSystemHasItsOwnPlaceForCaches() {
    variables.putAll(Map.of("LocalAppData", "C:\\Local", "HOME", "C:\\home"));
    assertThat(environment(Platform.WINDOWS).cacheFolder())
        .hasValue(disk.getPath("C:\\Local\\krkalc"));
    assertThat(environment(Platform.MACOS).cacheFolder())
        .hasValue(disk.getPath("C:\\home\\Library\\Caches\\krkalc"));
    assertThat(environment(Platform.UNIX).cacheFolder())
        .hasValue(disk.getPath("C:\\home\\.cache\\krkalc"));
  }
}
