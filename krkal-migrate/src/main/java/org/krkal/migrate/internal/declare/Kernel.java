package org.krkal.migrate.internal.declare;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.krkal.filesystem.BundledText;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Span;
import org.krkal.migrate.internal.model.Constants;
import org.krkal.migrate.internal.model.QualifiedName;
import org.krkal.migrate.internal.parse.Macros;
import org.krkal.migrate.internal.parse.ScriptParser;
import org.krkal.migrate.internal.tree.Declaration;
import org.krkal.migrate.internal.tree.Declarator;
import org.krkal.migrate.internal.tree.Member;
import org.krkal.migrate.internal.tree.Script;

/** The description of the 2.0 kernel, which is collected like a script that comes before all. */
record Kernel(Script script) {
  private static final String RESOURCE = "kernel.kc";

  static Kernel load() {
    DiagnosticLog log = new DiagnosticLog();
    SourceFile file = new SourceFile(Path.of(RESOURCE), BundledText.read(Kernel.class, RESOURCE));
    Script script = new ScriptParser(file, log).parse(new Macros());
    checkState(!log.hasErrors(), "%s", log.finish(script).diagnostics());
    return new Kernel(script);
  }

  boolean contains(Span span) {
    return span.file().equals(script.file());
  }

  Constants constants() {
    Constants literals = new Constants(ImmutableMap.of());
    ImmutableMap.Builder<String, Integer> values = ImmutableMap.builder();
    for (Declaration.Globals line : all(Declaration.Globals.class)) {
      for (Declarator constant : line.declarators()) {
        values.put(
            constant.name().toString(), constant.value().flatMap(literals::valueOf).orElseThrow());
      }
    }
    return new Constants(values.buildOrThrow());
  }

  /** The known attributes. */
  ImmutableMap<QualifiedName, Declarator> attributes() {
    List<Declarator> attributes = new ArrayList<>();
    for (Declaration.ObjectBlock block : all(Declaration.ObjectBlock.class)) {
      Iterables.filter(block.members(), Member.Attributes.class)
          .forEach(line -> attributes.addAll(line.declarators()));
    }
    return Maps.uniqueIndex(attributes, attribute -> new QualifiedName(attribute.name().parts()));
  }

  private <T> Iterable<T> all(Class<T> kind) {
    return Iterables.filter(script.declarations(), kind);
  }
}
