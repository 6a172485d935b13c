package org.krkal.migrate.internal.emit;

import static java.util.Objects.requireNonNull;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.krkal.compiler.library.ComponentProvider.Component;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.filesystem.FileFinder;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.token.Version;
import org.krkal.migrate.internal.load.Sources;
import org.krkal.migrate.internal.tree.Script;

/** The names and component versions of the files of a project. */
final class ProjectLayout {
  static final String INCLUDE_OF_LIBRARY =
      "include \"Krkal2_2C74_F0A3_59DE_B861.kc\" 6A1F_83C5_D407_29EB;";

  private final String stem;
  private final Map<SourceFile, String> fileNames = new HashMap<>();
  private final Map<SourceFile, Version> components = new HashMap<>();
  private final Version projectVersion;

  /** A script's version is both that of its file, which new names take, and of its component. */
  ProjectLayout(Sources sources) {
    this.stem = MoreFiles.getNameWithoutExtension(sources.root().file().path());
    Set<String> taken = new HashSet<>();
    for (Script script : sources.scripts()) {
      String suffix = "_" + script.version() + ".kc";
      String title =
          Identifiers.unique(
              SourceUnit.titleOf(script.file().name()),
              candidate -> taken.contains(FileFinder.keyOf(candidate + suffix)));
      taken.add(FileFinder.keyOf(title + suffix));
      fileNames.put(script.file(), title + suffix);
      components.put(script.file(), unused(script.version()));
    }
    this.projectVersion = unused(sources.root().version());
  }

  /** Of two files with one component version, 3.0 would compile only one. */
  private Version unused(Version wanted) {
    Version version = wanted;
    while (components.containsValue(version)) {
      version = new Version(Hashing.sha256().hashLong(version.bits()).asLong());
    }
    return version;
  }

  String projectFileName() {
    return stem + ".kcp";
  }

  String nameTableFileName() {
    return stem + ".names.json";
  }

  Version projectVersion() {
    return projectVersion;
  }

  String fileNameOf(SourceFile script) {
    return requireNonNull(fileNames.get(script));
  }

  Version componentOf(SourceFile script) {
    return requireNonNull(components.get(script));
  }

  String includeOf(SourceFile script) {
    return includeOf(new Component(fileNameOf(script), componentOf(script).toString()));
  }

  static String includeOf(Component component) {
    return "include " + LiteralText.text(component.fileName()) + " " + component.version() + ";";
  }
}
