package org.krkal.filesystem;

import com.google.common.base.Suppliers;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.krkal.filesystem.internal.StoredName;

/**
 * Finds a file by its bare name, without regard to letter case.
 *
 * <p>A file beside the project wins. Then come the project's subfolders, the folders that a {@code
 * krkal-folders.txt} beside it lists, and then each include folder with its subfolders. Hidden
 * folders and build output are left out. Folders are listed once, when first needed, so a finder
 * serves one compilation and one thread.
 */
public final class FileFinder {
  private static final String FOLDER_LIST = "krkal-folders.txt";

  private final ImmutableList<Supplier<ListMultimap<String, Path>>> listings;
  private final UnaryOperator<Path> locate;

  /** Searches around {@code project}, then {@code includeFolders} in order. */
  public FileFinder(Path project, List<Path> includeFolders) {
    this(project, includeFolders, UnaryOperator.identity());
  }

  /** As the other constructor, where {@code locate} tells where a path really leads. */
  public FileFinder(Path project, List<Path> includeFolders, UnaryOperator<Path> locate) {
    this.locate = locate;
    Path home = project.resolveSibling("");
    ImmutableList.Builder<Supplier<ListMultimap<String, Path>>> places = ImmutableList.builder();
    places.add(Suppliers.memoize(() -> list(home, locate.apply(home), 1)));
    places.add(Suppliers.memoize(() -> list(home, locate.apply(home), Integer.MAX_VALUE)));
    for (Path folder : Iterables.concat(listedFolders(home, locate), includeFolders)) {
      places.add(Suppliers.memoize(() -> list(folder, locate.apply(folder), Integer.MAX_VALUE)));
    }
    listings = places.build();
  }

  /** Like the search itself, this passes over what cannot be read or is no path. */
  private static List<Path> listedFolders(Path home, UnaryOperator<Path> locate) {
    List<Path> folders = new ArrayList<>();
    for (String line : linesOf(locate.apply(home.resolve(FOLDER_LIST)))) {
      try {
        folders.add(home.resolve(line));
      } catch (InvalidPathException notHere) {
        // An include that needed it is reported as not found.
      }
    }
    return folders;
  }

  private static List<String> linesOf(Path list) {
    try {
      String text = Files.isRegularFile(list) ? SourceReader.disk().read(list).text() : "";
      return text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    } catch (IOException unreadable) {
      return List.of();
    }
  }

  /** The form in which two file names are equal when they name the same file. */
  public static String keyOf(String fileName) {
    return StoredName.keyOf(fileName);
  }

  /**
   * The files of that name in the first place that has any. Identical copies count once, so more
   * than one result means that the name is ambiguous.
   */
  public ImmutableList<Path> find(String fileName) {
    for (Supplier<ListMultimap<String, Path>> listing : listings) {
      List<Path> found = listing.get().get(keyOf(fileName));
      if (!found.isEmpty()) {
        return withoutCopies(found);
      }
    }
    return ImmutableList.of();
  }

  /**
   * For each name that is {@code wanted}, the first file that {@link #find} gives. Names are in the
   * form of {@link #keyOf}.
   */
  public ImmutableSortedMap<String, Path> findAll(Predicate<String> wanted) {
    Map<String, Path> found = new HashMap<>();
    for (Supplier<ListMultimap<String, Path>> listing : listings) {
      Maps.filterKeys(listing.get().asMap(), wanted::test)
          .forEach((name, files) -> found.putIfAbsent(name, Collections.min(files)));
    }
    return ImmutableSortedMap.copyOf(found);
  }

  /**
   * The files that a search of {@code folder} sees, at most {@code depth} levels down, in order.
   */
  public static ImmutableList<Path> below(Path folder, int depth) {
    return ImmutableList.sortedCopyOf(list(folder, folder, depth).values());
  }

  private ImmutableList<Path> withoutCopies(List<Path> files) {
    List<Path> distinct = new ArrayList<>();
    for (Path file : ImmutableList.sortedCopyOf(files)) {
      if (distinct.stream().noneMatch(earlier -> sameContent(earlier, file))) {
        distinct.add(file);
      }
    }
    return ImmutableList.copyOf(distinct);
  }

  private boolean sameContent(Path first, Path second) {
    try {
      return Files.mismatch(locate.apply(first), locate.apply(second)) < 0;
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static ListMultimap<String, Path> list(Path name, Path root, int depth) {
    Lister lister = new Lister(name, root);
    try {
      Files.walkFileTree(root, EnumSet.of(FileVisitOption.FOLLOW_LINKS), depth, lister);
    } catch (IOException e) {
      throw new AssertionError("the lister passes over every failure", e);
    }
    return lister.files;
  }

  /** Passes over what it cannot enter: an unreadable folder or a link loop hides nothing else. */
  private static final class Lister extends SimpleFileVisitor<Path> {
    private final Path name;
    private final Path root;
    private final ListMultimap<String, Path> files = ArrayListMultimap.create();

    Lister(Path name, Path root) {
      this.name = name;
      this.root = root;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
      boolean hidden = String.valueOf(folder.getFileName()).startsWith(".");
      boolean skipped = !folder.equals(root) && (hidden || OutputFolder.isOutput(folder));
      return skipped ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      if (attributes.isRegularFile()) {
        files.put(
            keyOf(String.valueOf(file.getFileName())),
            name.equals(root) ? file : name.resolve(root.relativize(file)));
      }
      return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) {
      return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult postVisitDirectory(Path folder, @Nullable IOException failure) {
      return FileVisitResult.CONTINUE;
    }
  }
}
