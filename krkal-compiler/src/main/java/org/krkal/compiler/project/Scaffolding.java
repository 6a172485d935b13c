package org.krkal.compiler.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.krkal.compiler.Compilation;
import org.krkal.compiler.internal.edit.HeaderEdits;
import org.krkal.compiler.internal.library.StandardLibrary;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.filesystem.AtomicFiles;
import org.krkal.filesystem.BundledText;
import org.krkal.filesystem.FileFinder;
import org.krkal.filesystem.SourceEditor;
import org.krkal.filesystem.SourceFile;
import org.krkal.filesystem.TextEdit;
import org.krkal.lexer.diag.Outcome;
import org.krkal.lexer.internal.parse.SyntaxParser;
import org.krkal.lexer.internal.tree.HeaderSyntax;
import org.krkal.lexer.token.Version;

/** Makes new source files, with fresh versions, and includes them in their project. */
public final class Scaffolding {
  private static final Pattern TITLE = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_ .-]*");

  private final Supplier<Version> versions;

  /** Scaffolding with random versions, which is what keeps independent authors from colliding. */
  public Scaffolding() {
    SecureRandom random = new SecureRandom();
    versions = () -> new Version(random.nextLong());
  }

  /**
   * Makes a project that runs, named after {@code folder} and inside it.
   *
   * @return the project file
   */
  public Path newProject(Path folder) throws IOException {
    Path file = folder.resolve(title(String.valueOf(folder.getFileName())) + ".kcp");
    String text =
        template("Project.kcp")
            .replace("@VERSION@", versions.get().toString())
            .replace("@INCLUDE@", StandardLibrary.usualInclude());
    AtomicFiles.create(file, text.getBytes(UTF_8));
    return file;
  }

  /**
   * Makes a small game with pictures, sounds and tests, named after {@code folder} and inside it.
   * If one of its files exists already, none is written.
   *
   * @return the project file
   */
  public Path newGame(Path folder) throws IOException {
    String title = title(String.valueOf(folder.getFileName()));
    Path project = folder.resolve(title + ".kcp");
    createAll(new StarterGame(versions).files(project, title));
    return project;
  }

  /**
   * Makes an empty component beside {@code project}, and includes it there.
   *
   * @return the new file; or nothing, if the project's header has errors
   */
  public Outcome<Optional<Path>> newComponent(SourceFile project, String title) throws IOException {
    Outcome<HeaderSyntax> header = SyntaxParser.header(project);
    if (header.hasErrors()) {
      return header.map(broken -> Optional.empty());
    }
    Path file = project.path().resolveSibling(title(title) + "_" + versions.get() + ".kc");
    Version component = versions.get();
    AtomicFiles.create(
        file, template("Component.kc").replace("@VERSION@", component.toString()).getBytes(UTF_8));
    include(project, file, component);
    return header.map(sound -> Optional.of(file));
  }

  /**
   * Copies one file of a project under a new name, and makes the project use the copy. The copy
   * keeps the component version, and its {@code #names} table keeps the version of every name.
   *
   * @param fileName the name, without a folder, of the file to replace
   * @return the new file; or nothing, if the project has errors
   */
  public Outcome<Optional<Path>> newReplacement(Compilation compilation, String fileName)
      throws IOException {
    Outcome<Optional<ImmutableMap<SourceUnit, ImmutableList<TextEdit>>>> pins =
        compilation.nameTableEdits();
    if (pins.value().isEmpty()) {
      return pins.map(none -> Optional.empty());
    }
    ImmutableList<SourceUnit> units = compilation.files().value();
    SourceUnit project = units.get(units.size() - 1);
    SourceUnit original =
        units.stream()
            .filter(unit -> FileFinder.keyOf(unit.file().name()).equals(FileFinder.keyOf(fileName)))
            .findFirst()
            .orElseThrow(
                () ->
                    new IOException(
                        fileName
                            + " is not one of the files that "
                            + project.file()
                            + " compiles"));
    String extension = original.file().name().endsWith(".kcp") ? ".kcp" : ".kc";
    Path file =
        project.file().path().resolveSibling(original.title() + "_" + versions.get() + extension);
    SourceEditor.copy(
        original.file(), pins.value().get().getOrDefault(original, ImmutableList.of()), file);
    if (!original.equals(project)) {
      include(project.file(), file, original.componentVersion());
    }
    return pins.map(unused -> Optional.of(file));
  }

  private static void createAll(ImmutableMap<Path, byte[]> files) throws IOException {
    for (Path file : files.keySet()) {
      if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        throw new FileAlreadyExistsException(file.toString(), null, "it exists already");
      }
    }
    List<Path> created = new ArrayList<>();
    try {
      for (Map.Entry<Path, byte[]> file : files.entrySet()) {
        AtomicFiles.create(file.getKey(), file.getValue());
        created.add(file.getKey());
      }
    } catch (IOException failure) {
      for (Path file : created) {
        Files.deleteIfExists(file);
      }
      throw failure;
    }
  }

  private static void include(SourceFile project, Path newFile, Version component)
      throws IOException {
    HeaderEdits edits = new HeaderEdits(project, SyntaxParser.header(project).value());
    try {
      SourceEditor.rewrite(
          project, List.of(edits.include(String.valueOf(newFile.getFileName()), component)));
    } catch (IOException failure) {
      Files.deleteIfExists(newFile);
      throw failure;
    }
  }

  private static String title(String given) throws IOException {
    if (!TITLE.matcher(given).matches()) {
      throw new IOException(
          "`" + given + "` will not do as a name; use letters, digits, spaces, dots, `_` and `-`");
    }
    return given.replaceFirst("\\.kcp?$", "");
  }

  static String template(String name) {
    return BundledText.read(Scaffolding.class, name + ".template");
  }
}
