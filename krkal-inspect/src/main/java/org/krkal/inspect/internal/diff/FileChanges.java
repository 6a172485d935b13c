package org.krkal.inspect.internal.diff;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.filesystem.FileFinder;
import org.krkal.lexer.diag.Span;

/** Changes to what the header of a mod relies on: the names of files and their components. */
final class FileChanges {
  private final Comparison comparison;
  private final TypeInformation old;
  private final TypeInformation now;
  private final FileFinder finder;

  FileChanges(Comparison comparison, List<Path> includeFolders) {
    this.comparison = comparison;
    this.old = comparison.old();
    this.now = comparison.now();
    this.finder = new FileFinder(now.project().file().path(), includeFolders);
  }

  void find() {
    old.units().forEach(this::compare);
    if (firstExtern(old).isEmpty()) {
      firstExtern(now)
          .ifPresent(
              body ->
                  comparison.warn(
                      "added-extern",
                      body.name(),
                      body.origin().span(),
                      "is the first body in C++, which stops a mod that is built with"
                          + " --no-extern"));
    }
  }

  private void compare(SourceUnit before) {
    String name = before.file().name();
    Optional<SourceUnit> namesake = namesakeOf(before);
    Optional<SourceUnit> successor =
        now.units().stream()
            .filter(unit -> unit.componentVersion().equals(before.componentVersion()))
            .findFirst();
    if (namesake.isPresent()) {
      compareComponents(before, namesake.get());
    } else if (before.isLibrary()) {
      compareLibrary(before, successor);
    } else if (successor.isEmpty() && isProject(before) && isNewComponent(now.project())) {
      compareComponents(before, now.project());
    } else if (!isStillFound(name)) {
      comparison.breach(
          "removed-file",
          name,
          startOf(successor.orElse(before)),
          successor
                  .map(unit -> "has been renamed to `" + unit.file().name() + "`")
                  .orElse("has been removed")
              + ", so a mod cannot include it");
    } else if (!isProject(before)) {
      successor.ifPresentOrElse(
          unit -> reportReplaced(before, unit),
          () ->
              comparison.warn(
                  "replaced-file",
                  name,
                  startOf(before),
                  "is no longer part of the project, which may stop a mod that includes it"));
    }
  }

  private Optional<SourceUnit> namesakeOf(SourceUnit before) {
    String key = FileFinder.keyOf(before.file().name());
    return now.units().stream()
        .filter(unit -> FileFinder.keyOf(unit.file().name()).equals(key))
        .findFirst();
  }

  private void compareComponents(SourceUnit before, SourceUnit after) {
    if (!before.componentVersion().equals(after.componentVersion())) {
      comparison.breach(
          "changed-component",
          before.file().name(),
          startOf(after),
          "was component "
              + before.componentVersion()
              + ", by which mods include it, and is now "
              + after.componentVersion());
    }
  }

  /** An embedded file counts as a part of the library. Its loss shows as that of its constant. */
  private void compareLibrary(SourceUnit before, Optional<SourceUnit> successor) {
    if (successor.isEmpty()) {
      comparison.breach(
          "removed-include",
          before.file().name(),
          startOf(now.project()),
          "is no longer included, so a mod loses its names");
    } else if (!successor.get().isLibrary()) {
      reportReplaced(before, successor.get());
    }
  }

  private void reportReplaced(SourceUnit before, SourceUnit after) {
    comparison.warn(
        "replaced-file",
        before.file().name(),
        startOf(after),
        "has been replaced by `"
            + after.file().name()
            + "`, which may stop a mod that still includes it");
  }

  private boolean isProject(SourceUnit unit) {
    return unit.equals(old.project());
  }

  private boolean isNewComponent(SourceUnit unit) {
    return !Comparison.hasComponent(old, unit);
  }

  /** A copy of the old version that is kept below the new one does not count. */
  private boolean isStillFound(String fileName) {
    Path oldFolder = folderOf(old);
    boolean isApart = !folderOf(now).startsWith(oldFolder);
    return finder.find(fileName).stream()
        .anyMatch(found -> !(isApart && found.toAbsolutePath().normalize().startsWith(oldFolder)));
  }

  private static Path folderOf(TypeInformation types) {
    return types.project().file().path().toAbsolutePath().resolveSibling(".").normalize();
  }

  private static Span startOf(SourceUnit unit) {
    return Span.startOf(unit.file());
  }

  private static Optional<Member> firstExtern(TypeInformation types) {
    return types.members().stream()
        .filter(item -> item instanceof Member.Method method && method.isExtern())
        .filter(item -> !item.origin().unit().isLibrary())
        .findFirst();
  }
}
