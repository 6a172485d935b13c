package org.krkal.cpp.internal.toolchain;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.krkal.cpp.internal.output.BuildLayout;

/**
 * The C++ of one game, as it lies in its build folder.
 *
 * @param title the name of the executable and the library
 * @param debug whether the game's own code gets debugging information
 * @param folder its real path
 * @param files the text of each file, by its path in {@code folder}
 * @param headerFolders where the added files came from, if they include their neighbours
 * @param libraries each by its name, or by the absolute path of its file
 */
public record NativeProject(
    String title,
    boolean release,
    boolean debug,
    boolean wantsLibrary,
    Path folder,
    Map<String, String> files,
    List<Path> headerFolders,
    List<String> libraries) {
  Path objectFolder() {
    return folder.resolve(BuildLayout.OBJECTS);
  }
}
