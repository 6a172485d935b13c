package org.krkal.classic.internal.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.krkal.classic.internal.files.GameFile;
import org.krkal.classic.internal.graphics.PictureVariables;
import org.krkal.classic.internal.library.ClassicLibrary;
import org.krkal.compiler.KrkalCompiler;
import org.krkal.compiler.backend.Workers;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.filesystem.BundledText;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Outcome;
import org.krkal.lexer.format.SourceFormatter;
import org.krkal.migrate.MigratedProject;
import org.krkal.migrate.Migration;

/** A migrated script, joined to the engine: its project file, components and table of names. */
final class ScriptProject {
  private static final String COMPONENTS = "scripts/";

  private final String name;
  private final MigratedProject migrated;

  /** What the project already holds. */
  @FunctionalInterface
  interface Contents {
    Optional<byte[]> at(String path) throws IOException;
  }

  private ScriptProject(String name, MigratedProject migrated) {
    this.name = name;
    this.migrated = migrated;
  }

  /** What the files of a script's project are called, without their extensions. */
  static String nameOf(GameFile script) {
    return script.name().substring(0, script.name().length() - ".kc".length());
  }

  static String projectFileOf(GameFile script) {
    return nameOf(script) + ".kcp";
  }

  static String namesFileOf(GameFile script) {
    return nameOf(script) + ".names.json";
  }

  static Outcome<Optional<ScriptProject>> migrate(GameFile script) throws IOException {
    // The migration opens includes itself, so links that leave the game are refused here.
    for (GameFile neighbour : script.parent().orElseThrow().list()) {
      if (neighbour.hasSuffix(".kc")) {
        neighbour.path();
      }
    }
    return Migration.forEngine(script.path(), ClassicLibrary.ENGINE)
        .map(result -> result.map(migrated -> new ScriptProject(nameOf(script), migrated)));
  }

  /**
   * The files, of which those in {@code scripts} may be in {@code project} already.
   *
   * @param home where a program that is not told finds the project
   */
  ImmutableMap<String, byte[]> files(Contents project, String home) throws IOException {
    ImmutableMap.Builder<String, byte[]> files = ImmutableMap.builder();
    Map<String, String> newNames = new HashMap<>();
    // Each component comes after those that it includes.
    for (Map.Entry<String, String> file : migrated.files().entrySet()) {
      if (file.getKey().endsWith(".kc")) {
        String text = withIncludes(file.getValue(), newNames);
        byte[] content = (text.equals(file.getValue()) ? text : formatted(text)).getBytes(UTF_8);
        String newName = freeName(file.getKey(), content, project);
        newNames.put(file.getKey(), newName);
        files.put(COMPONENTS + newName, content);
      } else if (!file.getKey().equals(migrated.projectFile())) {
        files.put(name + ".names.json", file.getValue().getBytes(UTF_8));
      }
    }
    String head = requireNonNull(migrated.files().get(migrated.projectFile()));
    String text =
        withIncludes(head, newNames)
            + "\n"
            + describe(home)
            + "\n"
            + PictureVariables.source(types());
    return files.put(name + ".kcp", formatted(text).getBytes(UTF_8)).buildOrThrow();
  }

  /**
   * A translation depends on the whole program, so that of a script which two others include may
   * differ. The second then gets a name such as {@code map.2_VERSION.kc}.
   */
  private static String freeName(String wanted, byte[] content, Contents project)
      throws IOException {
    String title = SourceUnit.titleOf(wanted);
    for (int number = 1; ; number++) {
      String candidate =
          number == 1 ? wanted : title + "." + number + wanted.substring(title.length());
      Optional<byte[]> there = project.at(COMPONENTS + candidate);
      if (there.isEmpty() || Arrays.equals(there.get(), content)) {
        return candidate;
      }
    }
  }

  private static String withIncludes(String source, Map<String, String> newNames) {
    String text = source;
    for (Map.Entry<String, String> file : newNames.entrySet()) {
      text = text.replace("include " + quote(file.getKey()), "include " + quote(file.getValue()));
    }
    return text;
  }

  private static String formatted(String text) {
    SourceFile source = new SourceFile(Path.of("converted.kc"), text);
    return Workers.call(() -> SourceFormatter.format(source)).value();
  }

  private String describe(String home) {
    return BundledText.read(ScriptProject.class, "description.kc.txt")
        .formatted(quote(name), quote(home));
  }

  private static String quote(String text) {
    String escaped = text.replace("\\", "\\\\").replace("\"", "\\\"");
    return '"' + escaped.replace("\n", "\\n").replace("\r", "\\r") + '"';
  }

  /** The compiler searches folders for includes, so the files have to be in one. */
  private TypeInformation types() throws IOException {
    Path folder = Files.createTempDirectory("krkalc-classic");
    try {
      migrated.writeTo(folder, MigratedProject.Existing.REFUSE);
      Path project = folder.resolve(migrated.projectFile());
      return new KrkalCompiler().compile(project, List.of()).types().value().orElseThrow();
    } finally {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }
}
