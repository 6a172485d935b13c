package org.krkal.lsp.internal;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.krkal.compiler.assist.Analyzer;
import org.krkal.compiler.dialect.Dialect;

/** Which project each file is looked at in. Only the session's worker changes it. */
final class Workspace {
  private final Dialect dialect;
  private final List<Path> includeFolders;
  private final ClassLoader providers;
  private final ProjectFinder finder;
  private final Map<Path, Project> projects = new HashMap<>();
  private final ConcurrentMap<Path, Project> homes = new ConcurrentHashMap<>();

  Workspace(Dialect dialect, List<Path> includeFolders, ClassLoader providers) {
    this.providers = providers;
    this.dialect = dialect;
    this.includeFolders =
        includeFolders.stream().map(folder -> folder.toAbsolutePath().normalize()).toList();
    this.finder = new ProjectFinder(this.includeFolders, providers);
  }

  ProjectFinder finder() {
    return finder;
  }

  /** The project that {@code file} was last looked at in. Any thread may ask. */
  Optional<Project> knownHome(Path file) {
    return Optional.ofNullable(homes.get(file));
  }

  /** The project of a file: itself, else one that compiles it, an open one first. */
  Project home(Path file, EditorState state) {
    return homes.computeIfAbsent(
        file,
        unused -> {
          List<Path> found =
              ProjectFinder.isProject(file) ? List.of(file) : finder.containing(file, state);
          return project(
              found.stream()
                  .filter(state.open()::containsKey)
                  .findFirst()
                  .orElse(found.isEmpty() ? file : found.get(0)));
        });
  }

  Project project(Path file) {
    return projects.computeIfAbsent(file, unused -> new Project(file, newAnalyzer(file)));
  }

  Analyzer newAnalyzer(Path project) {
    return new Analyzer(project, includeFolders, dialect, providers);
  }

  /** The projects of the open documents. */
  Set<Project> active(EditorState state) {
    return state.open().keySet().stream().map(file -> home(file, state)).collect(toImmutableSet());
  }

  /** Looks for the projects again, and frees those that no open document needs. */
  void reconsider(EditorState state) {
    homes.clear();
    projects.values().retainAll(active(state));
  }
}
