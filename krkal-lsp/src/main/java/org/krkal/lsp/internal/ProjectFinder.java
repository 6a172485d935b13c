package org.krkal.lsp.internal;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.krkal.compiler.KrkalCompiler;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.filesystem.FileFinder;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Outcome;

/** Finds the projects that a component belongs to. A component does not name them itself. */
final class ProjectFinder {
  private static final int DEEPEST_FOLDER = 8;

  private final KrkalCompiler compiler;
  private final List<Path> includeFolders;

  ProjectFinder(List<Path> includeFolders, ClassLoader providers) {
    this.compiler = new KrkalCompiler().withProviders(providers);
    this.includeFolders = includeFolders;
  }

  static boolean isProject(Path file) {
    return Ascii.toLowerCase(file.toString()).endsWith(".kcp");
  }

  /** The projects in and below the editor's folders. */
  List<Path> inWorkspace(EditorState state) {
    return state.folders().keySet().stream()
        .flatMap(root -> FileFinder.below(root, DEEPEST_FOLDER).stream())
        .filter(ProjectFinder::isProject)
        .distinct()
        .toList();
  }

  /**
   * The projects that compile {@code file}, the smallest first, since a mod is larger than its
   * game.
   */
  List<Path> containing(Path file, EditorState state) {
    return around(file, state, files -> compilesAny(files, Set.of(file)));
  }

  /** The projects around {@code file} that compile any of {@code wanted}, or may be meant to. */
  List<Path> sharing(Path file, Set<Path> wanted, EditorState state) {
    return around(
        file, state, files -> compilesAny(files, wanted) || failsToInclude(files, wanted));
  }

  private static boolean compilesAny(Outcome<ImmutableList<SourceUnit>> files, Set<Path> wanted) {
    return files.value().stream().anyMatch(unit -> wanted.contains(unit.file().path()));
  }

  /** Whether a header with a mistake names one of the files, and got no namesake instead. */
  private static boolean failsToInclude(
      Outcome<ImmutableList<SourceUnit>> files, Set<Path> wanted) {
    List<String> found = Lists.transform(files.value(), unit -> keyOf(unit.file().path()));
    return files.diagnostics().stream()
        .filter(Diagnostic::isError)
        .map(report -> report.span().file())
        .distinct()
        .map(broken -> FileFinder.keyOf(broken.text()))
        .anyMatch(
            text ->
                wanted.stream()
                    .map(ProjectFinder::keyOf)
                    .anyMatch(name -> text.contains(name) && !found.contains(name)));
  }

  private static String keyOf(Path file) {
    return FileFinder.keyOf(String.valueOf(file.getFileName()));
  }

  private List<Path> around(
      Path file, EditorState state, Predicate<Outcome<ImmutableList<SourceUnit>>> isWanted) {
    Set<Path> candidates = new LinkedHashSet<>(state.open().keySet());
    for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
      candidates.addAll(FileFinder.below(folder, 1));
    }
    candidates.addAll(inWorkspace(state));
    Map<Path, Integer> sizes = new LinkedHashMap<>();
    for (Path project : Iterables.filter(candidates, ProjectFinder::isProject)) {
      filesOf(project, state)
          .filter(isWanted)
          .ifPresent(files -> sizes.put(project, files.value().size()));
    }
    return sizes.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .toList();
  }

  private Optional<Outcome<ImmutableList<SourceUnit>>> filesOf(Path project, EditorState state) {
    try {
      return Optional.of(compiler.compile(project, includeFolders, state).files());
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }
}
