package org.krkal.migrate.internal.bind;

import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Outcome;
import org.krkal.migrate.internal.load.Sources;
import org.krkal.migrate.internal.model.NamingSite;
import org.krkal.migrate.internal.model.Program;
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
    NamingSite anywhere = NamingSite.of(sources, sources.root());
    program.initialValues().values().forEach(value -> binder.constant(value, anywhere));
    for (Script script : sources.scripts()) {
      DeclarationBinder declarations = binder.new DeclarationBinder(NamingSite.of(sources, script));
      script.declarations().forEach(item -> item.accept(declarations));
    }
    return binder.log.finish(binder.bindings);
  }

  private void member(Member member, NamingSite site) {
    member.accept(new MemberBinder(site));
  }

  private void variable(Declarator syntax, NamingSite site) {
    syntax.value().ifPresent(value -> constant(value, site));
    tags(syntax.tags(), site);
  }

  private void tags(List<EditTag> tags, NamingSite site) {
    tags.forEach(tag -> tag.value().ifPresent(value -> constant(value, site)));
  }

  private void constant(Expr value, NamingSite site) {
    new ExpressionBinder(scope(site, Optional.empty())).bind(value);
  }

  private void body(Symbol.Method method, NamingSite site) {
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

  private Scope scope(NamingSite site, Optional<Symbol.Method> body) {
    return new Scope(program, bindings, log, site, body, new HashMap<>(), new HashMap<>());
  }

  private void members(Declaration.ClassItems items, NamingSite site) {
    NamingSite inside = site.inside(program.classOf(items));
    items.members().forEach(member -> member(member, inside));
  }

  private final class DeclarationBinder implements Declaration.Visitor<Void> {
    private final NamingSite site;

    DeclarationBinder(NamingSite site) {
      this.site = site;
    }

    @Override
    public Void visitGlobals(Declaration.Globals globals) {
      globals.declarators().forEach(global -> variable(global, site));
      return null;
    }

    @Override
    public Void visitObjectBlock(Declaration.ObjectBlock block) {
      members(block, site);
      return null;
    }

    @Override
    public Void visitModification(Declaration.Modification block) {
      members(block, site);
      return null;
    }

    @Override
    public Void visitStruct(Member.Struct struct) {
      member(struct, site);
      return null;
    }

    @Override
    public Void visitNames(Declaration.Names node) {
      return null;
    }

    @Override
    public Void visitDependency(Declaration.Dependency node) {
      return null;
    }

    @Override
    public Void visitRemoval(Declaration.Removal node) {
      return null;
    }

    @Override
    public Void visitLateInherit(Declaration.LateInherit node) {
      return null;
    }
  }

  private final class MemberBinder implements Member.Visitor<Void> {
    private final NamingSite site;

    MemberBinder(NamingSite site) {
      this.site = site;
    }

    @Override
    public Void visitTags(Member.Tags tags) {
      tags(tags.tags(), site);
      return null;
    }

    @Override
    public Void visitAttributes(Member.Attributes attributes) {
      attributes.declarators().forEach(attribute -> variable(attribute, site));
      return null;
    }

    @Override
    public Void visitStruct(Member.Struct struct) {
      struct.fields().forEach(this::visitAttributes);
      return null;
    }

    @Override
    public Void visitGroup(Member.Group group) {
      tags(group.tags(), site);
      group.members().forEach(this::visitAttributes);
      return null;
    }

    @Override
    public Void visitScripted(Member.Scripted scripted) {
      constant(scripted.method(), site);
      scripted.argument().ifPresent(argument -> constant(argument, site));
      tags(scripted.tags(), site);
      return null;
    }

    @Override
    public Void visitFunction(Member.Function function) {
      body((Symbol.Method) program.symbolOf(function.name()), site);
      return null;
    }
  }
}
