package org.krkal.cpp;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.krkal.filesystem.FileProblems;
import org.krkal.filesystem.SourceReader;
import org.krkal.lexer.diag.UsageException;

/** Reads the files of {@code --add}, and sorts out the values of {@code --link}. */
final class AdditionsReader {
  private static final Pattern FILE_NAME =
      Pattern.compile("[\\p{L}\\p{N}_+. -]+\\.(cpp|cc|cxx|h|hh|hpp)");
  private static final Pattern LIBRARY_NAME = Pattern.compile("\\w[\\w+.-]*");
  private static final Pattern QUOTED_INCLUDE =
      Pattern.compile("(?m)^[ \\t]*#[ \\t]*include[ \\t]*\"([^\"\\p{Cntrl}]+)\"");

  private final Path workingFolder;
  private final Consumer<Path> inputs;
  private final Map<String, String> files = new LinkedHashMap<>();
  private final Set<Path> headerFolders = new LinkedHashSet<>();
  private final Map<String, Path> neighbours = new HashMap<>();

  private AdditionsReader(Path workingFolder, Consumer<Path> inputs) {
    this.workingFolder = workingFolder;
    this.inputs = inputs;
  }

  /** {@code inputs} is told of each path that decides the result. */
  static Additions read(
      List<Path> sources, List<String> libraries, Path workingFolder, Consumer<Path> inputs)
      throws UsageException {
    AdditionsReader reader = new AdditionsReader(workingFolder, inputs);
    for (Path source : sources) {
      reader.add(workingFolder.resolve(source));
    }
    for (Path source : sources) {
      reader.findNeighbours(workingFolder.resolve(source));
    }
    ImmutableList.Builder<String> linked = ImmutableList.builder();
    for (String library : libraries) {
      linked.add(reader.library(library));
    }
    return new Additions(
        ImmutableMap.copyOf(reader.files),
        linked.build(),
        ImmutableList.copyOf(reader.headerFolders));
  }

  private void add(Path source) throws UsageException {
    String name = String.valueOf(source.getFileName());
    if (!FILE_NAME.matcher(name).matches()) {
      throw new UsageException(
          source + ": a C++ file needs a plain name that ends in .cpp, .cc, .cxx, .h, .hh or .hpp");
    }
    inputs.accept(source);
    try {
      if (files.put(name, SourceReader.disk().read(source).text()) != null) {
        throw new UsageException("two added files are called " + name);
      }
    } catch (IOException problem) {
      throw new UsageException(source + ": " + FileProblems.reason(problem), problem);
    }
  }

  /** The copy in the build folder must still find what lay beside the original. */
  private void findNeighbours(Path source) throws UsageException {
    Path folder = source.toAbsolutePath().resolveSibling("");
    List<String> included =
        QUOTED_INCLUDE
            .matcher(files.getOrDefault(String.valueOf(source.getFileName()), ""))
            .results()
            .map(include -> include.group(1))
            .filter(name -> !files.containsKey(name) && !new File(name).isAbsolute())
            .toList();
    for (String name : included) {
      Path header = folder.resolve(name);
      inputs.accept(header);
      if (Files.isRegularFile(header)) {
        headerFolders.add(folder);
        Path other = neighbours.put(name, header.normalize());
        if (other != null && !other.equals(header.normalize())) {
          throw new UsageException(
              "the added files include both " + other + " and " + header + " as \"" + name + "\"");
        }
      }
    }
  }

  private String library(String library) throws UsageException {
    Path file = workingFolder.resolve(library);
    if (Files.isRegularFile(file)) {
      return file.toAbsolutePath().toString();
    }
    if (!LIBRARY_NAME.matcher(library).matches()) {
      inputs.accept(file);
      throw new UsageException(library + " is neither a file nor the name of a library");
    }
    return library;
  }
}
