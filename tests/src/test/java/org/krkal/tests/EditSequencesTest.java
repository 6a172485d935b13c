package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Sets;
import com.google.common.truth.StandardSubjectBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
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
import org.krkal.inspect.TypesFileCache;

/** Whatever edits came before, a compiler or an analyser gives what a new one would. */
class EditSequencesTest {
  private static final int EDITS = Integer.getInteger("edits", 70);

  @TempDir Path folder;
  private final KrkalCompiler compiler = new KrkalCompiler();
  private final CppGenerator generator = new CppGenerator();
  private final TypesFileCache typesFile = new TypesFileCache();
  private final Set<Routine> seen = Sets.newIdentityHashSet();
  private int programs;
  private int programsWithOldCode;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void randomEdits(long seed) throws IOException {
    EditedProject project = new EditedProject(folder, seed);
    Analyzer analyzer = newAnalyzer(project);
    for (int edit = 0; edit < EDITS; edit++) {
      // Now and then the declarations get ahead of the code.
      project.edit(compareWithFresh(project, analyzer, edit, edit % 7 != 6));
    }
    assertThat(programs).isAtLeast(EDITS / 5);
    assertThat(programsWithOldCode).isAtLeast(programs / 2);
  }

  @Test
  void everySingleEdit() throws IOException {
    EditedProject project = new EditedProject(folder, 0);
    Analyzer analyzer = newAnalyzer(project);
    assertWithMessage("errors at first")
        .that(compareWithFresh(project, analyzer, 0, true))
        .isFalse();
    int edit = 0;
    for (ImmutableList<Integer> state : project.singleEdits()) {
      project.goTo(state);
      compareWithFresh(project, analyzer, ++edit, true);
    }
    assertThat(programsWithOldCode).isAtLeast(edit / 4);
  }

  /** Gives whether the project has errors. */
  private boolean compareWithFresh(
      EditedProject project, Analyzer analyzer, int edit, boolean checksCode) throws IOException {
    StandardSubjectBuilder check = assertWithMessage("edit %s", edit);
    Compilation warm = compiler.compile(project.file(), List.of());
    Compilation fresh = new KrkalCompiler().compile(project.file(), List.of());
    check
        .that(describeTypes(warm, typesFile))
        .isEqualTo(describeTypes(fresh, new TypesFileCache()));
    if (checksCode) {
      boolean release = edit % 10 >= 7;
      check.that(warm.diagnostics()).isEqualTo(fresh.diagnostics());
      check.that(warm.nameTableEdits()).isEqualTo(fresh.nameTableEdits());
      check
          .that(generate(generator, warm, release))
          .containsExactlyEntriesIn(generate(new CppGenerator(), fresh, release));
      warm.program().value().ifPresent(this::countReuse);
    }
    check
        .that(describe(analyzer))
        .containsExactlyElementsIn(describe(newAnalyzer(project)))
        .inOrder();
    return fresh.program().hasErrors();
  }

  private void countReuse(Program program) {
    List<Routine> own =
        program.routines().stream()
            .filter(routine -> !routine.origin().unit().isLibrary())
            .toList();
    programs++;
    programsWithOldCode += own.stream().anyMatch(seen::contains) ? 1 : 0;
    seen.addAll(own);
  }

  private static Analyzer newAnalyzer(EditedProject project) {
    return new Analyzer(project.file(), List.of(), Dialect.STANDARD);
  }

  private static List<Object> describeTypes(Compilation compilation, TypesFileCache typesFile) {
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
                parts.add(typesFile.text(types, compilation.inclusions()));
              }
            });
    return parts;
  }

  private static Map<String, String> generate(
      CppGenerator generator, Compilation compilation, boolean release) {
    return compilation
        .program()
        .value()
        .map(program -> generator.generate(new GeneratorContext(program, release)))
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
