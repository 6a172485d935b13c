package org.krkal.cpp;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.krkal.cpp.internal.output.BuildLayout;
import org.krkal.cpp.internal.output.CMakeProject;
import org.krkal.filesystem.SourceReader;

/**
 * A user's own C++ and libraries in a build. Sources and headers are copied into the build folder,
 * so that it still builds elsewhere. Every header is included before the extern bodies.
 *
 * @param files the text of each source and header, by its bare name
 * @param libraries the name of each library, as after {@code -l}, or the absolute path of its file
 */
public record Additions(ImmutableMap<String, String> files, ImmutableList<String> libraries) {
  /** No additions. */
  public static final Additions NONE = new Additions(ImmutableMap.of(), ImmutableList.of());

  private static final Pattern FILE_NAME =
      Pattern.compile("[\\p{L}\\p{N}_+. -]+\\.(cpp|cc|cxx|h|hh|hpp)");
  private static final Pattern LIBRARY_NAME = Pattern.compile("\\w[\\w+.-]*");

  /** Reads {@code sources}, and takes each of {@code libraries} as a file if it is one. */
  public static Additions read(List<Path> sources, List<String> libraries) throws IOException {
    Map<String, String> files = new LinkedHashMap<>();
    for (Path source : sources) {
      String name = String.valueOf(source.getFileName());
      if (!FILE_NAME.matcher(name).matches()) {
        throw new IOException(
            source
                + ": a C++ file needs a plain name that ends in .cpp, .cc, .cxx, .h, .hh or .hpp");
      }
      if (files.put(name, SourceReader.disk().read(source).text()) != null) {
        throw new IOException("two added files are called " + name);
      }
    }
    ImmutableList.Builder<String> linked = ImmutableList.builder();
    for (String library : libraries) {
      boolean isFile = Files.isRegularFile(Path.of(library));
      if (!isFile && !LIBRARY_NAME.matcher(library).matches()) {
        throw new IOException(library + " is neither a file nor the name of a library");
      }
      linked.add(isFile ? Path.of(library).toAbsolutePath().toString() : library);
    }
    return new Additions(ImmutableMap.copyOf(files), linked.build());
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
    all.put(BuildLayout.CMAKE, CMakeProject.text(title, all.keySet(), libraries));
    return all;
  }
}
