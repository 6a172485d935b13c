package org.krkal.cpp.internal.toolchain;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** What differs between operating systems when building. */
public enum Platform {
  UNIX("lib", ".so", ""),
  MACOS("lib", ".dylib", ""),
  WINDOWS("", ".dll", ".exe"),
  /** Only ever a target. {@link Emscripten} names its products. */
  WEB("", "", "");

  private static final Pattern SHARED_LIBRARY = Pattern.compile("\\.(so(\\.\\d+)*|dylib)$");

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

  /** The system of a compiler's target, such as {@code x86_64-w64-mingw32}, if it is known. */
  static Optional<Platform> ofTarget(String target) {
    if (target.contains("mingw") || target.contains("windows")) {
      return Optional.of(WINDOWS);
    }
    if (target.contains("apple")) {
      return Optional.of(MACOS);
    }
    return target.contains("linux") ? Optional.of(UNIX) : Optional.empty();
  }

  private String library(String title) {
    return libraryPrefix + title + librarySuffix;
  }

  private static String importLibrary(String title) {
    return "lib" + title + ".dll.a";
  }

  /** The shared library, and then any other file that a host needs to link against it. */
  List<String> libraryFiles(String title) {
    return this == WINDOWS
        ? List.of(library(title), importLibrary(title))
        : List.of(library(title));
  }

  String executable(String title) {
    return title + executableSuffix;
  }

  /** The flags of every compilation. Unoptimised code can pass COFF's usual count of sections. */
  List<String> compileFlags() {
    return switch (this) {
      case UNIX, MACOS -> List.of("-fPIC");
      case WINDOWS -> List.of("-Wa,-mbig-obj");
      case WEB -> List.of(Emscripten.EXCEPTIONS);
    };
  }

  /** The flags of every link. Windows has no C++ library of its own for MinGW's code. */
  List<String> linkFlags() {
    return switch (this) {
      case UNIX, MACOS -> List.of("-pthread");
      case WINDOWS -> List.of("-pthread", "-static");
      case WEB -> List.of(Emscripten.EXCEPTIONS);
    };
  }

  /**
   * Makes a linker print the files that it opens. Apple's lacks the one name, and mold the other.
   */
  String traceOption() {
    return this == MACOS ? "-t" : "--trace";
  }

  /** The flags that make a shared library, which a host knows by its name and not by its path. */
  List<String> libraryFlags(String title, Path exports) {
    return switch (this) {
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
      case WEB -> List.of();
    };
  }

  /** The flags that write the other {@link #libraryFiles} into {@code folder}. */
  List<String> importLibraryFlags(String title, Path folder) {
    return this == WINDOWS
        ? List.of("-Xlinker", "--out-implib=" + folder.resolve(importLibrary(title)))
        : List.of();
  }

  /** The words that link a library's file, and let the product find a shared one as it starts. */
  List<String> wordsFor(Path library) {
    return this != WINDOWS && SHARED_LIBRARY.matcher(library.toString()).find()
        ? List.of(library.toString(), "-Xlinker", "-rpath", "-Xlinker", "" + library.getParent())
        : List.of(library.toString());
  }

  String installAdvice() {
    return switch (this) {
      case UNIX, WEB -> "install g++ or clang (on Debian and Ubuntu: sudo apt install g++)";
      case MACOS -> "install the command line tools (xcode-select --install)";
      case WINDOWS ->
          "install Visual Studio with \"Desktop development with C++\", which krkalc drives"
              + " through CMake, or MinGW-w64";
    };
  }
}
