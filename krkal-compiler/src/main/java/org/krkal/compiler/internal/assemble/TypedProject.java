package org.krkal.compiler.internal.assemble;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Multimaps;
import org.krkal.compiler.dialect.Dialect;
import org.krkal.compiler.internal.attribute.AttributeBinder;
import org.krkal.compiler.internal.bind.ConstantTable;
import org.krkal.compiler.internal.bind.Environment;
import org.krkal.compiler.internal.declare.DeclarationCollector;
import org.krkal.compiler.internal.declare.Declarations;
import org.krkal.compiler.internal.edit.NameTableEdits;
import org.krkal.compiler.internal.include.HeadedFile;
import org.krkal.compiler.internal.include.ParseCache;
import org.krkal.compiler.internal.include.ParsedFile;
import org.krkal.compiler.internal.inherit.DataObjects;
import org.krkal.compiler.internal.inherit.DependencyResolver;
import org.krkal.compiler.internal.inherit.Inheritance;
import org.krkal.compiler.internal.library.Library;
import org.krkal.compiler.internal.names.Occurrences;
import org.krkal.compiler.model.ClassInfo;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.NameGraph;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Outcome;
import org.krkal.lexer.internal.tree.HeaderSyntax;

/** Type information, together with what binding the bodies still needs. */
public record TypedProject(
    TypeInformation types, Environment environment, ConstantTable constants) {

  /** How each file's {@code #names} table compares with the names that it has used so far. */
  public ImmutableMap<SourceUnit, NameTableEdits> nameTables() {
    return environment.declarations().files().stream()
        .collect(
            ImmutableMap.toImmutableMap(
                ParsedFile::unit,
                file ->
                    new NameTableEdits(file, environment.names().usage().of(file.unit().file()))));
  }

  /** Takes the files of a project through every stage before the bodies. */
  public static Outcome<TypedProject> declare(
      Outcome<ImmutableList<HeadedFile>> files,
      ParseCache cache,
      Dialect dialect,
      Library library,
      Occurrences occurrences) {
    DiagnosticLog log = new DiagnosticLog();
    ImmutableList<ParsedFile> parsed = log.take(cache.declarations(log.take(files)));
    Declarations declarations =
        log.take(DeclarationCollector.collect(parsed, dialect, library, occurrences));
    NameGraph graph = log.take(DependencyResolver.resolve(declarations));
    ImmutableMap<KsidName, ClassInfo> classes = log.take(Inheritance.resolve(declarations, graph));
    return complete(new Environment(declarations, graph, classes, dialect), cache, log);
  }

  /** Adds to classes and names what takes evaluation: constants, defaults and attributes. */
  private static Outcome<TypedProject> complete(
      Environment environment, ParseCache cache, DiagnosticLog log) {
    Declarations declarations = environment.declarations();
    ConstantTable constants = ConstantTable.evaluateAll(environment, log);
    TypeInformation types =
        new TypeInformation(
            declarations.files().stream().map(ParsedFile::unit).collect(toImmutableList()),
            declarations.symbols(),
            declarations.places(),
            environment.graph(),
            environment.classes(),
            declarations.items().stream().map(Declarations.Item::member).collect(toImmutableList()),
            DataObjects.gather(declarations, environment.graph(), log),
            constants.values(),
            ImmutableListMultimap.copyOf(
                Multimaps.transformValues(
                    declarations.enumMembers(), member -> member.symbol().name())),
            constants.defaults(),
            AttributeBinder.bind(environment, constants, cache, log),
            declarations.enumSets(),
            declarations.resolver().unpinnedVersions(),
            declarations
                .files()
                .reverse()
                .get(0)
                .header()
                .flags()
                .contains(HeaderSyntax.Flag.GENERATESDATA));
    return log.finish(new TypedProject(types, environment, constants));
  }
}
