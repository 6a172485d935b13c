package org.krkal.compiler.internal.assemble;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Supplier;
import org.krkal.compiler.backend.Workers;
import org.krkal.compiler.dialect.Dialect;
import org.krkal.compiler.internal.attribute.AttributeBinder;
import org.krkal.compiler.internal.bind.ConstantTable;
import org.krkal.compiler.internal.bind.Environment;
import org.krkal.compiler.internal.declare.Declarations;
import org.krkal.compiler.internal.declare.Declarer;
import org.krkal.compiler.internal.include.HeadedFile;
import org.krkal.compiler.internal.include.ParsedFile;
import org.krkal.compiler.internal.inherit.DataObjects;
import org.krkal.compiler.internal.inherit.Dependencies;
import org.krkal.compiler.internal.inherit.DependencyResolver;
import org.krkal.compiler.internal.inherit.Inheritance;
import org.krkal.compiler.internal.inherit.InheritedClass;
import org.krkal.compiler.internal.library.Library;
import org.krkal.compiler.internal.names.NameUse;
import org.krkal.compiler.model.Attributes;
import org.krkal.compiler.model.DataObject;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Outcome;
import org.krkal.lexer.internal.tree.HeaderSyntax;

/** Type information, together with what binding the bodies and the next edit still need. */
public final class TypedProject {
  private final ImmutableList<HeadedFile> files;
  private final Outcome<Declarations> declared;
  private final Dependencies dependencies;
  private final ImmutableMap<KsidName, InheritedClass> classes;
  private final Environment environment;
  private final ConstantTable constants;
  private final ImmutableList<Diagnostic> diagnostics;
  private final Supplier<TypeInformation> types;
  private final Supplier<ImmutableListMultimap<SourceFile, NameUse>> names;

  /**
   * Takes the files through every stage before the bodies; each keeps what it can of {@code
   * earlier}.
   */
  TypedProject(
      ImmutableList<HeadedFile> files,
      Dialect dialect,
      Library library,
      Optional<TypedProject> earlier) {
    this.files = files;
    DiagnosticLog log = new DiagnosticLog();
    ImmutableList<ParsedFile> parsed =
        Workers.map(files, HeadedFile::parse).stream().map(log::take).collect(toImmutableList());
    declared =
        new Declarer(parsed, dialect, library).declare(earlier.map(before -> before.declared));
    Declarations declarations = log.take(declared);
    dependencies =
        log.take(
            DependencyResolver.resolve(declarations, earlier.map(before -> before.dependencies)));
    classes =
        log.take(
            Inheritance.resolve(
                declarations,
                dependencies,
                earlier.map(before -> before.classes).orElse(ImmutableMap.of())));
    environment =
        new Environment(
            declarations,
            dependencies.graph(),
            ImmutableMap.copyOf(Maps.transformValues(classes, InheritedClass::info)),
            dialect);
    constants = ConstantTable.evaluateAll(environment, log);
    ImmutableList<DataObject> dataObjects =
        DataObjects.gather(declarations, dependencies.graph(), log);
    Attributes attributes = AttributeBinder.bind(environment, constants, log);
    diagnostics = log.finish(attributes).diagnostics();
    types = Suppliers.memoize(() -> gather(dataObjects, attributes));
    names =
        Suppliers.memoize(
            () -> Multimaps.index(declarations.laterUses(), use -> use.written().span().file()));
  }

  /** This copies from every file, so it waits until someone wants more than diagnostics. */
  private TypeInformation gather(ImmutableList<DataObject> dataObjects, Attributes attributes) {
    Declarations declarations = environment.declarations();
    HeaderSyntax projectHeader = files.get(files.size() - 1).header();
    return new TypeInformation(
        files.stream().map(HeadedFile::unit).collect(toImmutableList()),
        declarations.symbols(),
        declarations.places(),
        environment.graph(),
        environment.classes(),
        ImmutableList.copyOf(Iterables.transform(declarations.items(), Declarations.Item::member)),
        dataObjects,
        constants.values(),
        ImmutableListMultimap.copyOf(
            Multimaps.transformValues(
                declarations.enumMembers(), member -> member.symbol().name())),
        constants.defaults(),
        attributes,
        declarations.enumSets(),
        declarations.resolver().unpinnedVersions(),
        projectHeader.flags().contains(HeaderSyntax.Flag.GENERATESDATA));
  }

  /** What the project declares. */
  public TypeInformation types() {
    return types.get();
  }

  /** Everything that a body can refer to. */
  public Environment environment() {
    return environment;
  }

  /** The values of constants and defaults. */
  public ConstantTable constants() {
    return constants;
  }

  Collection<InheritedClass> classes() {
    return classes.values();
  }

  ImmutableList<HeadedFile> files() {
    return files;
  }

  ImmutableList<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** The names that a file writes in constant values and attributes. */
  ImmutableList<NameUse> namesIn(SourceFile file) {
    return names.get().get(file);
  }
}
