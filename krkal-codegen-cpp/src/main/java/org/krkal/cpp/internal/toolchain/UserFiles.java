package org.krkal.cpp.internal.toolchain;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.krkal.cpp.internal.output.BuildLayout;

/**
 * The user's headers and libraries that a build may read, found without the compiler's help. CMake
 * keeps its own list to itself, and watching needs one.
 */
record UserFiles(NativeProject project, Environment environment) {
  private static final Pattern HEADER_FOLDER = Pattern.compile("(?:[-/]I|-isystem|-iquote)(.*)");

  /** Only in a file with this can an extern body include something. */
  private static final String BEFORE_EXTERN_BODIES = "#include \"krkal/extern_prelude.h\"";

  List<Path> headers() {
    HeaderSearch search = new HeaderSearch(headerFolders());
    return project.files().entrySet().stream()
        .filter(
            file ->
                file.getKey().startsWith(BuildLayout.ADDED)
                    || file.getValue().contains(BEFORE_EXTERN_BODIES))
        .flatMap(file -> search.reachableFrom(project.folder().resolve(file.getKey())).stream())
        .filter(file -> !isGenerated(file))
        .distinct()
        .toList();
  }

  private boolean isGenerated(Path file) {
    return Stream.of(BuildLayout.GENERATED, BuildLayout.RUNTIME, BuildLayout.ADDED)
        .anyMatch(folder -> file.startsWith(project.folder().resolve(folder)));
  }

  private List<Path> headerFolders() {
    List<Path> folders = new ArrayList<>(project.headerFolders());
    List<String> flags = CppCompiler.split(environment.get("CXXFLAGS"));
    for (int i = 0; i < flags.size(); i++) {
      Matcher flag = HEADER_FOLDER.matcher(flags.get(i));
      if (flag.matches()) {
        boolean isApart = flag.group(1).isEmpty() && i + 1 < flags.size();
        environment.path(isApart ? flags.get(i + 1) : flag.group(1)).ifPresent(folders::add);
      }
    }
    folders.addAll(foldersIn("CPATH"));
    folders.addAll(foldersIn("CPLUS_INCLUDE_PATH"));
    return folders;
  }

  List<Path> libraries() {
    List<String> words = new ArrayList<>(CppCompiler.split(environment.get("CXXFLAGS")));
    words.addAll(CppCompiler.split(environment.get("LDFLAGS")));
    List<Path> files = new ArrayList<>();
    for (String library : project.libraries()) {
      if (Path.of(library).isAbsolute()) {
        files.add(Path.of(library));
      } else {
        words.add("-l" + library);
        foldersIn("LIB").forEach(folder -> files.add(folder.resolve(library + ".lib")));
      }
    }
    files.addAll(LibrarySearch.candidates(words, foldersIn("LIBRARY_PATH"), environment));
    return files;
  }

  private List<Path> foldersIn(String variable) {
    return SearchPath.of(variable, environment).paths();
  }
}
