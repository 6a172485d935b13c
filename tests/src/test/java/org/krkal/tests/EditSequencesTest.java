package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Sets;
import com.google.common.truth.StandardSubjectBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.krkal.compiler.Compilation;
import org.krkal.compiler.KrkalCompiler;
import org.krkal.compiler.assist.Analysis;
import org.krkal.compiler.assist.Analyzer;
import org.krkal.compiler.assist.Occurrence;
import org.krkal.compiler.backend.GeneratorContext;
import org.krkal.compiler.dialect.Dialect;
import org.krkal.compiler.ir.Local;
import org.krkal.compiler.ir.Program;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.cpp.CppGenerator;
import org.krkal.filesystem.SourceReader;
import org.krkal.inspect.TypesFile;

/** Whatever edits came before, a compiler or an analyser gives what a new one would. */
class EditSequencesTest {
  private static final int EDITS = Integer.getInteger("edits", 100);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void theResultNeverDependsOnHistory(long seed) throws IOException {
    EditedProject project = new EditedProject(folder, seed);
    KrkalCompiler compiler = new KrkalCompiler();
    Analyzer analyzer = newAnalyzer(project);
    Set<Routine> seen = Sets.newIdentityHashSet();
    int programs = 0;
    int reused = 0;
    for (int edit = 0; edit < EDITS; edit++) {
      StandardSubjectBuilder check = assertWithMessage("seed %s, edit %s", seed, edit);
      Compilation warm = compiler.compile(project.file(), List.of());
      Compilation fresh = new KrkalCompiler().compile(project.file(), List.of());
      check.that(describeTypes(warm)).isEqualTo(describeTypes(fresh));
      // Now and then the declarations get ahead of the code.
      if (edit % 7 != 6) {
        check.that(warm.diagnostics()).isEqualTo(fresh.diagnostics());
        check.that(warm.nameTableEdits()).isEqualTo(fresh.nameTableEdits());
        check
            .that(generate(warm, edit % 2 == 0))
            .containsExactlyEntriesIn(generate(fresh, edit % 2 == 0));
        for (Program program : warm.program().value().stream().toList()) {
          programs++;
          reused +=
              program.routines().stream()
                      .anyMatch(
                          routine -> !seen.add(routine) && !routine.origin().unit().isLibrary())
                  ? 1
                  : 0;
          seen.addAll(program.routines());
        }
      }
      check
          .that(describe(analyzer))
          .containsExactlyElementsIn(describe(newAnalyzer(project)))
          .inOrder();
      project.edit(fresh.program().hasErrors());
    }
    assertThat(programs).isAtLeast(EDITS / 5);
    assertThat(reused).isAtLeast(programs / 2);
  }

  private static Analyzer newAnalyzer(EditedProject project) {
    return new Analyzer(project.file(), List.of(), Dialect.STANDARD);
  }

  private static List<Object> describeTypes(Compilation compilation) {
    List<Object> parts = new ArrayList<>(compilation.types().diagnostics());
    compilation
        .types()
        .value()
        .ifPresent(
            types -> {
              types.symbols().values().forEach(symbol -> parts.add(List.of(symbol, symbol.span())));
              parts.addAll(types.declarations().entries());
              parts.addAll(types.members());
              parts.addAll(types.versions());
              types.classes().values().forEach(info -> parts.addAll(info.items().entries()));
              if (!compilation.types().hasErrors()) {
                parts.add(TypesFile.text(types, compilation.inclusions()));
              }
            });
    return parts;
  }

  private static Map<String, String> generate(Compilation compilation, boolean release) {
    return compilation
        .program()
        .value()
        .map(program -> new CppGenerator().generate(new GeneratorContext(program, release)))
        .orElse(ImmutableMap.of());
  }

  private static List<Object> describe(Analyzer analyzer) throws IOException {
    Analysis analysis = analyzer.analyse(SourceReader.disk());
    List<Object> parts = new ArrayList<>(analysis.diagnostics());
    for (SourceUnit unit : analysis.units()) {
      for (Occurrence use : analysis.occurrences(unit.file())) {
        parts.add(
            List.of(use.span(), use.name(), use.local().map(Local::span), use.isDeclaration()));
      }
    }
    return parts;
  }
}
