package org.krkal.cpp.internal.toolchain;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What differs between operating systems when building. */
public enum Platform {
  UNIX("lib", ".so", ""),
  MACOS("lib", ".dylib", ""),
  WINDOWS("", ".dll", ".exe");

  private final String libraryPrefix;
  private final String librarySuffix;
  private final String executableSuffix;

  Platform(String libraryPrefix, String librarySuffix, String executableSuffix) {
    this.libraryPrefix = libraryPrefix;
    this.librarySuffix = librarySuffix;
    this.executableSuffix = executableSuffix;
  }

  /** The system that the compiler is running on. */
  public static Platform current() {
    String system = System.getProperty("os.name", "");
    return system.startsWith("Windows") ? WINDOWS : system.startsWith("Mac") ? MACOS : UNIX;
  }

  String library(String title) {
    return libraryPrefix + title + librarySuffix;
  }

  String executable(String title) {
    return title + executableSuffix;
  }

  /** The flags that make a shared library, which is linked under a temporary name. */
  List<String> libraryFlags(String title, Path exports) {
    return switch (this) {
      // Without a soname, the library would record the temporary name that it is linked under.
      case UNIX ->
          List.of(
              "-shared",
              "-Xlinker",
              "-soname=" + library(title),
              "-Xlinker",
              "--version-script=" + exports);
      case MACOS ->
          List.of(
              "-dynamiclib",
              "-install_name",
              "@rpath/" + library(title),
              "-Wl,-exported_symbol,_krkal_*");
      case WINDOWS -> List.of("-shared");
    };
  }

  String installAdvice() {
    return switch (this) {
      case UNIX -> "install g++ or clang (on Debian and Ubuntu: sudo apt install g++)";
      case MACOS -> "install the command line tools (xcode-select --install)";
      case WINDOWS -> "install MinGW-w64, for example through MSYS2";
    };
  }

  /** Where this user's compiled runtimes are kept. */
  public Optional<Path> cacheFolder(Map<String, String> environment) {
    Function<String, Optional<Path>> variable =
        name ->
            Optional.ofNullable(environment.get(name))
                .filter(value -> !value.isEmpty())
                .map(Path::of);
    return variable
        .apply("KRKALC_CACHE")
        .or(
            () ->
                variable
                    .apply("XDG_CACHE_HOME")
                    .or(
                        () ->
                            this == WINDOWS
                                ? variable.apply("LOCALAPPDATA")
                                : variable
                                    .apply("HOME")
                                    .map(
                                        home ->
                                            home.resolve(
                                                this == MACOS ? "Library/Caches" : ".cache")))
                    .map(caches -> caches.resolve("krkalc")));
  }
}
