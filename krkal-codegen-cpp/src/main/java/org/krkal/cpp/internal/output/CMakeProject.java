package org.krkal.cpp.internal.output;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import java.io.File;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import org.krkal.filesystem.BundledText;

/** The {@code CMakeLists.txt} with which a build folder builds where there is no Java. */
public final class CMakeProject {
  private static final String TEMPLATE = "/org/krkal/cpp/CMakeLists.template";

  private CMakeProject() {}

  /** The project for a game of this title, made of {@code files}. */
  public static String text(
      String title, Collection<String> files, List<Path> headerFolders, List<String> libraries) {
    String sources =
        files.stream()
            .filter(path -> BuildLayout.isCompiled(path) && !path.equals(BuildLayout.MAIN))
            .sorted()
            .map(CMakeProject::quoted)
            .collect(joining("\n  "));
    // The title goes in last, so that nothing in it is taken for a placeholder.
    return BundledText.read(CMakeProject.class, TEMPLATE)
        .replace("@SOURCES@", sources)
        .replace("@RUNTIME@", BuildLayout.RUNTIME)
        .replace("@MAIN@", BuildLayout.MAIN)
        .replace("@FLAGS@", String.join(" ", BuildLayout.SEMANTIC_FLAGS))
        .replace("@MATH_FLAGS@", String.join(" ", BuildLayout.MATH_FLAGS))
        .replace("@EXPORTS@", BuildLayout.EXPORTS)
        .replace("@HEADER_FOLDERS@", words(headerFolders))
        .replace("@LIBRARIES@", words(libraries))
        .replace("@NAME@", targetName(title))
        .replace("@TITLE@", plain(title));
  }

  /** The title in the characters that the name of a target may have. Accents are dropped. */
  private static String targetName(String title) {
    return Normalizer.normalize(title, Normalizer.Form.NFD)
        .replaceAll("\\p{M}", "")
        .replaceAll("[^A-Za-z0-9_.+-]", "_");
  }

  private static String words(List<?> values) {
    return values.stream()
        .map(value -> " " + quoted(value.toString().replace(File.separatorChar, '/')))
        .collect(joining());
  }

  private static String quoted(String text) {
    return '"' + text.replaceAll("[\\\\\"$;@]", "\\\\$0") + '"';
  }

  /** CMake and the tools below it give these characters a meaning that no quoting takes away. */
  private static String plain(String title) {
    return CharMatcher.anyOf("\\\"$;#<>|:*?`")
        .or(CharMatcher.javaIsoControl())
        .replaceFrom(title, '_');
  }
}
