package org.krkal.lsp.internal;

import com.google.common.base.Ascii;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.krkal.compiler.KrkalCompiler;
import org.krkal.filesystem.FileFinder;

/** Finds the projects that a component belongs to. A component does not name them itself. */
final class ProjectFinder {
  private static final int DEEPEST_FOLDER = 8;

  private final KrkalCompiler compiler = new KrkalCompiler();
  private final List<Path> includeFolders;
  private final List<Path> roots = new CopyOnWriteArrayList<>();

  ProjectFinder(List<Path> includeFolders) {
    this.includeFolders = includeFolders;
  }

  static boolean isProject(Path file) {
    return Ascii.toLowerCase(file.toString()).endsWith(".kcp");
  }

  void addRoots(List<Path> folders) {
    roots.addAll(folders);
  }

  /** The projects in and below the editor's folders. */
  List<Path> inWorkspace() {
    return roots.stream()
        .flatMap(root -> FileFinder.below(root, DEEPEST_FOLDER).stream())
        .filter(ProjectFinder::isProject)
        .toList();
  }

  /**
   * The projects that compile {@code file}, the smallest first, since a mod is larger than its
   * game.
   */
  List<Path> containing(Path file, Buffers buffers) {
    return sharing(file, Set.of(file), buffers);
  }

  /** The projects around {@code file} that compile any of {@code wanted}, the smallest first. */
  List<Path> sharing(Path file, Set<Path> wanted, Buffers buffers) {
    Set<Path> candidates = new LinkedHashSet<>(buffers.open().keySet());
    for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
      candidates.addAll(FileFinder.below(folder, 1));
    }
    candidates.addAll(inWorkspace());
    Map<Path, Integer> sizes = new LinkedHashMap<>();
    for (Path project : Iterables.filter(candidates, ProjectFinder::isProject)) {
      List<Path> files = filesOf(project, buffers);
      if (files.stream().anyMatch(wanted::contains)) {
        sizes.put(project, files.size());
      }
    }
    return sizes.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .toList();
  }

  private List<Path> filesOf(Path project, Buffers buffers) {
    try {
      return compiler.compile(project, includeFolders, buffers).files().value().stream()
          .map(unit -> unit.file().path())
          .toList();
    } catch (IOException unreadable) {
      return List.of();
    }
  }
}
