package org.krkal.migrate.internal.emit;

import com.google.common.collect.Iterables;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.krkal.compiler.library.ComponentProvider.Component;
import org.krkal.migrate.internal.model.Program;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.tree.Declaration;
import org.krkal.migrate.internal.tree.Script;

/** Writes the project file, which holds what follows from the whole program and not one script. */
final class ProjectWriter {
  private final Translation translation;
  private final Program program;
  private final Spelling spelling;
  private final Optional<Component> engine;
  private final SourceWriter out;

  ProjectWriter(Translation translation, Optional<Component> engine) {
    this.engine = engine;
    this.translation = translation;
    this.program = translation.program();
    this.spelling = translation.spelling();
    this.out = new SourceWriter(program.sources().root().file(), List.of());
  }

  /** Comes after the components, which ask for the factories of arrays. */
  OutputFile write(ProjectLayout layout) {
    out.line("// Migrated from Krkal C 2.0. Each script has become a component.");
    out.open("#head");
    out.line("version " + layout.projectVersion() + ";");
    engine.map(ProjectLayout::includeOf).ifPresent(out::line);
    out.line(layout.includeOf(program.sources().root().file()));
    out.close();
    writeOrphans();
    new FallbackWriter(translation, out).write();
    new SurvivalWriter(translation, out).write();
    List<Symbol.Name> classes =
        program.names().all().stream().filter(translation.analysis().nameKinds()::isClass).toList();
    if (engine.isPresent()) {
      writeSetOfClasses(classes);
    }
    classes.forEach(this::writeContestedAttributes);
    new StartUpWriter(translation, out).write(engine.isPresent());
    translation.initialValues().writeFactories(out);
    return out.finish(layout.projectFileName());
  }

  private void writeOrphans() {
    Set<Symbol> declared = new HashSet<>();
    for (Script script : program.sources().scripts()) {
      Iterables.filter(script.declarations(), Declaration.Names.class)
          .forEach(
              line -> line.names().forEach(name -> declared.add(program.symbolOf(name.name()))));
    }
    for (Symbol.Method body : program.members().methods().all()) {
      body.selector().ifPresent(declared::add);
      body.parameters().forEach(parameter -> parameter.label().ifPresent(declared::add));
    }
    DeclarationList list = new DeclarationList();
    program.names().all().stream()
        .filter(name -> !declared.contains(name) && !name.name().isKernels())
        .forEach(name -> ComponentWriter.declare(translation, name, list));
    if (!list.statements().isEmpty()) {
      out.paragraph("The names of methods that have been removed, and of their parameters.");
      list.flushTo(out);
    }
  }

  private void writeSetOfClasses(List<Symbol.Name> classes) {
    Symbol servicesOnly = program.known("@Kernel");
    List<String> names =
        classes.stream().filter(name -> !name.equals(servicesOnly)).map(spelling::global).toList();
    out.paragraph("The classes of the scripts, which inherit what the engine needs of them.");
    out.line("depend @Krkal2.Classes << {" + String.join(", ", names) + "};");
  }

  private void writeContestedAttributes(Symbol.Name className) {
    List<Symbol.Variable> contested =
        translation.analysis().inheritance().contestedAttributes(className);
    if (!contested.isEmpty()) {
      out.paragraph("Several of its parents declare these, and it holds each once.");
      out.open("class " + spelling.global(className));
      contested.forEach(new VariableWriter(translation, out, Optional.of(className))::writeKnown);
      out.close();
    }
  }
}
