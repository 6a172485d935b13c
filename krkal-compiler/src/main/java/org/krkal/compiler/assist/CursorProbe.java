package org.krkal.compiler.assist;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.krkal.compiler.dialect.Dialect;
import org.krkal.compiler.dialect.SystemMethod;
import org.krkal.compiler.internal.assemble.TypedProject;
import org.krkal.compiler.internal.bind.RoutineBinder;
import org.krkal.compiler.internal.names.Scope;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Intrinsic;
import org.krkal.compiler.ir.Invocation;
import org.krkal.compiler.ir.Stmt;
import org.krkal.compiler.model.Conversion;
import org.krkal.compiler.model.KnownNames;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.Type;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.parse.Lexeme;
import org.krkal.lexer.internal.tree.NameSyntax;

/** A cursor in a project. It finds the types of expressions by binding a body made up for them. */
final class CursorProbe {
  private final TypedProject project;
  private final SourceUnit unit;
  private final Cursor cursor;
  private final EnclosingScopes scopes;
  private final KsidName context;

  private CursorProbe(TypedProject project, SourceUnit unit, Cursor cursor) {
    this.project = project;
    this.unit = unit;
    this.cursor = cursor;
    this.scopes = new EnclosingScopes(cursor);
    this.context =
        scopes
            .className()
            .flatMap(name -> find(unit.globalContext(), name))
            .map(Symbol::name)
            .orElse(unit.globalContext());
  }

  /** The probe, unless the file is none of the project's. */
  static Optional<CursorProbe> at(Span place, TypedProject project) {
    return project.types().units().stream()
        .filter(unit -> unit.file().path().equals(place.file().path()))
        .findFirst()
        .map(unit -> new CursorProbe(project, unit, new Cursor(place)));
  }

  TypeInformation types() {
    return project.types();
  }

  Dialect dialect() {
    return project.environment().dialect();
  }

  /** By their names, the configured system methods that a call on this type can mean. */
  Map<String, Member.Method> configuredMethods(Type receiver) {
    Map<String, Member.Method> methods = new LinkedHashMap<>();
    for (SystemMethod method : dialect().systemMethods()) {
      for (Member.Method body : Iterables.filter(types().members(), Member.Method.class)) {
        if (body.name().equals(method.implementationName()) && takesFirst(body, receiver)) {
          methods.putIfAbsent(method.name(), body);
        }
      }
    }
    Intrinsic.on(receiver)
        .filter(builtIn -> !builtIn.yieldsToConfigured())
        .forEach(builtIn -> methods.remove(builtIn.identifier()));
    return methods;
  }

  private boolean takesFirst(Member.Method body, Type value) {
    return !body.parameters().isEmpty()
        && Conversion.between(value, body.parameters().get(0).type(), types().graph())
            == Conversion.IDENTITY;
  }

  Cursor cursor() {
    return cursor;
  }

  EnclosingScopes scopes() {
    return scopes;
  }

  /** The prefix of names outside classes, and of type names. */
  KsidName globalContext() {
    return unit.globalContext();
  }

  /** The class around the cursor, or else the global context. */
  KsidName context() {
    return context;
  }

  Optional<Symbol> find(KsidName prefix, NameSyntax written) {
    return project.environment().names().peek(Scope.inside(unit, prefix), written);
  }

  /** The shortest text that means {@code name} after {@code prefix}. */
  String spell(KsidName name, KsidName prefix) {
    String text = name.relativeTo(prefix);
    SourceFile scrap = new SourceFile(unit.file().path(), text);
    NameSyntax written = Lexeme.of(new Span(scrap, 0, text.length())).get(0).name();
    boolean meansIt = find(prefix, written).filter(found -> found.name().equals(name)).isPresent();
    return meansIt ? text : name.versionedText();
  }

  /** The type of the operand before the arrow at {@code arrow}. */
  Type receiverBefore(int arrow) {
    StringBuilder text = new StringBuilder("{");
    scopes.locals().forEach((local, type) -> text.append(type + " " + local + ";"));
    text.append(cursor.receiverBefore(arrow)).append("\n;}");
    SourceFile scrap = new SourceFile(unit.file().path(), text.toString());
    Stmt.Block block =
        RoutineBinder.bindScrap(
            project.constants(), Scope.inside(unit, context), new Span(scrap, 0, text.length()));

    return Iterables.getLast(block.statements(), null) instanceof Stmt.Evaluate last
        ? resultOf(last.expression())
        : Type.Primitive.ERROR;
  }

  /** A safe call that stands alone as a statement asks for no result, but its method has one. */
  private Type resultOf(Expr expression) {
    if (expression instanceof Expr.SafeCall call
        && call.invocation().selector() instanceof Invocation.Fixed fixed
        && types().symbol(fixed.name()) instanceof Symbol.Method method) {
      return method.result();
    }
    return expression.type();
  }

  /** The method that an open call is for; {@code @Constructor} for {@code new}. */
  Optional<Callee> calleeOf(Cursor.OpenCall call) {
    NameSyntax written = cursor.tokens().get(call.callee()).name();
    int before = call.callee() - 1;
    if (cursor.is(before, "new")) {
      return find(globalContext(), written)
          .map(type -> types().classes().get(type.name()))
          .map(
              type ->
                  new Callee(
                      KnownNames.CONSTRUCTOR, methods(type.items().get(KnownNames.CONSTRUCTOR))));
    }
    Optional<KsidName> prefix = Optional.of(context);
    if (cursor.is(before, "->") && !cursor.is(before - 1, "static")) {
      prefix =
          receiverBefore(before) instanceof Type.ObjectType object
              ? Optional.of(object.className())
              : Optional.empty();
    }
    return prefix.flatMap(owner -> find(owner, written)).map(method -> callee(method.name()));
  }

  private Callee callee(KsidName method) {
    List<Member> bodies =
        types().members().stream().filter(member -> member.name().equals(method)).toList();
    if (!bodies.isEmpty()) {
      return new Callee(method, methods(bodies));
    }
    Set<KsidName> general = Set.copyOf(types().graph().ancestors(method));
    return new Callee(
        method,
        methods(
            types().members().stream().filter(member -> general.contains(member.name())).toList()));
  }

  private static ImmutableList<Member.Method> methods(List<Member> members) {
    return ImmutableList.copyOf(Iterables.filter(members, Member.Method.class));
  }

  /** A method, and the bodies that a call of it may be meant for. */
  record Callee(KsidName name, ImmutableList<Member.Method> bodies) {}
}
