package org.krkal.cpp;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.krkal.cpp.internal.output.BuildLayout;
import org.krkal.cpp.internal.output.CMakeProject;
import org.krkal.lexer.diag.UsageException;

/**
 * A user's own C++ and libraries in a build. Sources and headers are copied into the build folder,
 * so that it still builds elsewhere. Every header is included before the extern bodies.
 *
 * @param files the text of each source and header, by its bare name
 * @param libraries the name of each library, as after {@code -l}, or the absolute path of its file
 * @param headerFolders the folders of those files that include a neighbour which was not added
 */
public record Additions(
    ImmutableMap<String, String> files,
    ImmutableList<String> libraries,
    ImmutableList<Path> headerFolders) {
  /** No additions. */
  public static final Additions NONE = new Additions(ImmutableMap.of(), ImmutableList.of());

  /** Additions whose files include only each other and the system's headers. */
  public Additions(ImmutableMap<String, String> files, ImmutableList<String> libraries) {
    this(files, libraries, ImmutableList.of());
  }

  /** Reads {@code sources}, and takes each of {@code libraries} as a file if it is one. */
  public static Additions read(List<Path> sources, List<String> libraries) throws IOException {
    try {
      return AdditionsReader.read(sources, libraries, Path.of(""), unwatched -> {});
    } catch (UsageException refused) {
      throw refused.getCause() instanceof IOException unreadable
          ? unreadable
          : new IOException(refused.getMessage(), refused);
    }
  }

  /** The output of {@link CppGenerator} for a project of this title, with the additions in it. */
  public Map<String, String> addTo(Map<String, String> generated, String title) {
    Map<String, String> all = new TreeMap<>(generated);
    StringBuilder includes = new StringBuilder();
    files.forEach(
        (name, text) -> {
          all.put(BuildLayout.ADDED + name, text);
          if (!BuildLayout.isCompiled(name)) {
            includes.append("#include \"").append(name).append("\"\n");
          }
        });
    if (!includes.isEmpty()) {
      all.put(BuildLayout.ADDED_HEADERS, includes.toString());
    }
    all.put(BuildLayout.CMAKE, CMakeProject.text(title, all.keySet(), headerFolders, libraries));
    return all;
  }
}
