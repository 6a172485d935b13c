package org.krkal.cpp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.krkal.compiler.KrkalCompiler;
import org.krkal.compiler.ir.Program;
import org.krkal.cpp.internal.layout.BuildKind;
import org.krkal.cpp.internal.output.GeneratedSources;
import org.krkal.cpp.internal.unit.FragmentCache;
import org.krkal.filesystem.SourceFile;

/** Compiles a project of one file, given as text. */
final class TestPrograms {
  private TestPrograms() {}

  static Program withDeclarations(String declarations) throws IOException {
    return compile("T.kcp", "#head { version 1000_0000_0000_0001; }\n" + declarations);
  }

  static Program compile(String name, String text) throws IOException {
    return new KrkalCompiler()
        .compile(Path.of(name), List.of(), path -> new SourceFile(path, text))
        .program()
        .value()
        .orElseThrow();
  }

  static Map<String, String> generate(Program program, BuildKind kind) {
    return GeneratedSources.of(program, kind, new FragmentCache(FragmentCache.Kept.NOTHING));
  }
}
