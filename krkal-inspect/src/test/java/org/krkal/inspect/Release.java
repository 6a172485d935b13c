package org.krkal.inspect;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.krkal.compiler.Compilation;
import org.krkal.compiler.KrkalCompiler;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Diagnostic;

/** One version of a project, on disk, and the mods that compile against it. */
record Release(KrkalCompiler compiler, Path project, Compilation compilation) {
  static final String VERSION = "1000_0000_0000_0001";
  static final String MOD_VERSION = "9000_0000_0000_0009";
  static final String INCLUDE = "include \"Game.kcp\" " + VERSION + ";";

  /** Writes the files, by name, into a new folder. Exactly one name ends in {@code .kcp}. */
  static Release write(KrkalCompiler compiler, Path parent, Map<String, String> files)
      throws IOException {
    Path folder = Files.createTempDirectory(parent, "release");
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    Path project =
        folder.resolve(
            Iterables.getOnlyElement(Sets.filter(files.keySet(), name -> name.endsWith(".kcp"))));
    return new Release(compiler, project, compiler.compile(project, List.of()));
  }

  List<Diagnostic> errors() {
    return errorsOf(compilation);
  }

  /** The errors of a mod that lies beside the project. */
  List<Diagnostic> errorsOfMod(String text) throws IOException {
    Path mod = project.resolveSibling("Mod.kcp");
    return errorsOf(
        compiler.compile(
            mod,
            List.of(),
            path -> new SourceFile(path, path.equals(mod) ? text : Files.readString(path))));
  }

  Compatibility changesTo(Release next) {
    return Compatibility.between(compilation, next.compilation, List.of());
  }

  private static List<Diagnostic> errorsOf(Compilation compilation) {
    return compilation.program().diagnostics().stream().filter(Diagnostic::isError).toList();
  }
}
