package org.krkal.migrate.internal.bind;

import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Outcome;
import org.krkal.migrate.internal.load.Sources;
import org.krkal.migrate.internal.model.Program;
import org.krkal.migrate.internal.model.Site;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.tree.Declaration;
import org.krkal.migrate.internal.tree.Declarator;
import org.krkal.migrate.internal.tree.EditTag;
import org.krkal.migrate.internal.tree.Expr;
import org.krkal.migrate.internal.tree.Member;
import org.krkal.migrate.internal.tree.Script;

/** Binds every body, edit tag and initialiser of a program. */
public final class ProgramBinder {
  private final Program program;
  private final Bindings bindings = new Bindings();
  private final DiagnosticLog log = new DiagnosticLog();

  private ProgramBinder(Program program) {
    this.program = program;
  }

  /** The bindings of a program that was collected without errors. */
  public static Outcome<Bindings> bind(Program program) {
    ProgramBinder binder = new ProgramBinder(program);
    Sources sources = program.sources();
    Site anywhere = Site.of(sources, sources.root());
    program.initialValues().values().forEach(value -> binder.constant(value, anywhere));
    for (Script script : sources.scripts()) {
      script.declarations().forEach(item -> binder.declaration(item, Site.of(sources, script)));
    }
    return binder.log.finish(binder.bindings);
  }

  private void declaration(Declaration declaration, Site site) {
    if (declaration instanceof Declaration.Globals globals) {
      globals.declarators().forEach(global -> variable(global, site));
    } else if (declaration instanceof Declaration.ClassItems items) {
      Site inside = site.inside(program.classOf(items));
      items.members().forEach(member -> member(member, inside));
    } else if (declaration instanceof Member.Struct struct) {
      member(struct, site);
    }
  }

  private void member(Member member, Site site) {
    if (member instanceof Member.Tags tags) {
      tags(tags.tags(), site);
    } else if (member instanceof Member.Attributes attributes) {
      attributes.declarators().forEach(attribute -> variable(attribute, site));
    } else if (member instanceof Member.Struct struct) {
      struct.fields().forEach(line -> member(line, site));
    } else if (member instanceof Member.Group group) {
      tags(group.tags(), site);
      group.members().forEach(line -> member(line, site));
    } else if (member instanceof Member.Scripted scripted) {
      constant(scripted.method(), site);
      scripted.argument().ifPresent(argument -> constant(argument, site));
      tags(scripted.tags(), site);
    } else if (member instanceof Member.Function function) {
      body((Symbol.Method) program.symbolOf(function.name()), site);
    }
  }

  private void variable(Declarator syntax, Site site) {
    syntax.value().ifPresent(value -> constant(value, site));
    tags(syntax.tags(), site);
  }

  private void tags(List<EditTag> tags, Site site) {
    tags.forEach(tag -> tag.value().ifPresent(value -> constant(value, site)));
  }

  private void constant(Expr value, Site site) {
    new ExpressionBinder(scope(site, Optional.empty())).bind(value);
  }

  private void body(Symbol.Method method, Site site) {
    if (!program.members().has(method)) {
      return;
    }
    Scope scope = scope(site, Optional.of(method));
    for (Symbol.Parameter parameter : method.parameters()) {
      variable(parameter.syntax(), site);
      scope.declare(parameter.variable());
    }
    method.syntax().body().ifPresent(new StatementBinder(scope)::bind);
  }

  private Scope scope(Site site, Optional<Symbol.Method> body) {
    return new Scope(program, bindings, log, site, body, new HashMap<>(), new HashMap<>());
  }
}
