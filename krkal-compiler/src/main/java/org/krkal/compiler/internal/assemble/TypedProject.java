package org.krkal.compiler.internal.assemble;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableMap;
import org.krkal.compiler.internal.attribute.AttributeBinder;
import org.krkal.compiler.internal.bind.ConstantTable;
import org.krkal.compiler.internal.bind.Environment;
import org.krkal.compiler.internal.declare.Declarations;
import org.krkal.compiler.internal.edit.NameTableEdits;
import org.krkal.compiler.internal.include.ParseCache;
import org.krkal.compiler.internal.include.ParsedFile;
import org.krkal.compiler.internal.inherit.DataObjects;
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

  /** Adds to classes and names what takes evaluation: constants, defaults and attributes. */
  public static Outcome<TypedProject> complete(Environment environment, ParseCache cache) {
    DiagnosticLog log = new DiagnosticLog();
    Declarations declarations = environment.declarations();
    ConstantTable constants = ConstantTable.evaluateAll(environment, log);
    TypeInformation types =
        new TypeInformation(
            declarations.files().stream().map(ParsedFile::unit).collect(toImmutableList()),
            declarations.symbols(),
            environment.graph(),
            environment.classes(),
            declarations.items().stream().map(Declarations.Item::member).collect(toImmutableList()),
            DataObjects.gather(declarations, environment.graph(), log),
            constants.values(),
            constants.defaults(),
            AttributeBinder.bind(environment, constants, cache, log),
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
