package org.krkal.compiler.internal.bind;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.krkal.compiler.internal.declare.Declarations;
import org.krkal.compiler.internal.names.Scope;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.ExternReference;
import org.krkal.compiler.ir.Local;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.ir.Stmt;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.DataObject;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Origin;
import org.krkal.compiler.model.Parameter;
import org.krkal.compiler.model.Type;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Outcome;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.advice.Habits;
import org.krkal.lexer.internal.parse.SyntaxParser;
import org.krkal.lexer.internal.tree.ExprSyntax;
import org.krkal.lexer.internal.tree.MemberSyntax;
import org.krkal.lexer.token.Modifier;

/** Binds one method, initialiser or data block. Each is independent of every other. */
public final class RoutineBinder {
  private final ConstantTable constants;
  private final Lookups lookups;
  private final DiagnosticLog log = new DiagnosticLog();

  RoutineBinder(ConstantTable constants, boolean notesLocals) {
    this.constants = constants;
    this.lookups = new Lookups(constants, notesLocals);
  }

  static boolean hasCode(Declarations.Item item) {
    return item.member() instanceof Member.Variable variable
        ? item.syntax().declarator().value() != null && !variable.symbol().isConstant()
        : item.member() instanceof Member.Method;
  }

  /** The code of an item that {@link #hasCode}. */
  BoundRoutine bind(Declarations.Item item) {
    if (item.member() instanceof Member.Method method) {
      MemberSyntax.Method syntax = (MemberSyntax.Method) item.syntax();
      return finish(
          method,
          tryingFixes(syntax.body(), (binder, body) -> binder.method(method, syntax, body)));
    }
    Member.Variable variable = (Member.Variable) item.member();
    return finish(
        variable,
        log.finish(initializer(variable, requireNonNull(item.syntax().declarator().value()))));
  }

  BoundRoutine bind(Declarations.DataBlock data) {
    return finish(
        data.block(),
        tryingFixes(data.body(), (binder, body) -> binder.dataBlock(data.block(), body)));
  }

  private Routine dataBlock(DataObject.Block source, Span body) {
    Stmt.Block block =
        new StatementBinder(contextOf(source.origin(), CodeKind.METHOD), Type.Primitive.VOID)
            .scoped(log.take(SyntaxParser.body(body, Habits::explain)));
    return new Routine.DataBlock(source, block);
  }

  private Outcome<Routine> tryingFixes(Span body, BiFunction<RoutineBinder, Span, Routine> bind) {
    Outcome<Routine> code = log.finish(bind.apply(this, body));
    if (!code.hasErrors()) {
      return code;
    }
    List<Diagnostic> tried =
        FixTrial.of(
            body,
            code.diagnostics(),
            changed -> {
              RoutineBinder trial = new RoutineBinder(constants, false);
              return trial.log.finish(bind.apply(trial, changed)).diagnostics();
            });
    return new Outcome<>(code.value(), ImmutableList.copyOf(tried));
  }

  private BoundRoutine finish(Object declaration, Outcome<Routine> code) {
    return new BoundRoutine(declaration, code, lookups.evidence(code.diagnostics()));
  }

  /** Binds a body that is no part of the program, as a method's, and keeps its mistakes quiet. */
  public static Stmt.Block bindScrap(ConstantTable constants, Scope scope, Span body) {
    BodyContext context =
        BodyContext.of(new Lookups(constants, false), scope, CodeKind.METHOD, new DiagnosticLog());
    return new StatementBinder(context, Type.Primitive.VOID)
        .scoped(SyntaxParser.body(body).value());
  }

  private Routine initializer(Member.Variable variable, ExprSyntax syntax) {
    CodeKind kind = variable.isStatic() ? CodeKind.STATIC_INITIALIZER : CodeKind.MEMBER_INITIALIZER;
    BodyContext context = contextOf(variable.origin(), kind);
    Expr value =
        new Misreadings(context).explainInitializer(variable, syntax)
            ? new Expr.Invalid(syntax.span())
            : new ExpressionBinder(context).bindAs(syntax, variable.symbol().type());
    return new Routine.Initializer(variable, folded(value));
  }

  /** Most initialisers are plain numbers, which a back end can store without running any code. */
  private Expr folded(Expr value) {
    return ConstantEvaluator.tryEvaluate(value, lookups)
        .filter(constant -> value.type().isNumber() && !usesOrderOfNames(value))
        .<Expr>map(number -> new Expr.Literal(number, value.type(), value.span()))
        .orElse(value);
  }

  /** A run can add to that order, or load a world that has. */
  private static boolean usesOrderOfNames(Expr value) {
    boolean ordersNames =
        value instanceof Expr.Comparison comparison
            && comparison.operator().isOrdering()
            && comparison.left().type().isName();
    boolean comparesNames =
        value instanceof Expr.SystemCall call && call.receiver().type().innermost().isName();
    return ordersNames
        || comparesNames
        || value.operands().stream().anyMatch(RoutineBinder::usesOrderOfNames);
  }

  private BodyContext contextOf(Origin origin, CodeKind kind) {
    return BodyContext.of(lookups, Scope.of(origin), kind, log);
  }

  private Routine method(Member.Method method, MemberSyntax.Method syntax, Span body) {
    BodyContext context = contextOf(method.origin(), CodeKind.of(method.symbol())).in(syntax);
    ImmutableList<Local> parameters =
        IntStream.range(0, method.parameters().size())
            .mapToObj(i -> declare(method.parameters().get(i), syntax.parameters().get(i), context))
            .collect(toImmutableList());

    if (NativeBinder.isNative(method)) {
      return new Routine.Extern(
          method, body, ImmutableList.of(), Optional.of(NativeBinder.bind(syntax, log)));
    }
    if (method.isExtern()) {
      ImmutableList<ExternReference> references =
          new ExternBinder(context).bind(log.take(SyntaxParser.externBody(body)));
      return new Routine.Extern(method, body, references, Optional.empty());
    }
    Stmt.Block block =
        new StatementBinder(context, method.symbol().result())
            .scoped(log.take(SyntaxParser.body(body, Habits::explain)));
    return new Routine.Body(method, parameters, withFinalReturn(block, method));
  }

  private static Local declare(
      Parameter parameter, MemberSyntax.Parameter syntax, BodyContext context) {
    Local.Role byValue =
        syntax.type().has(Modifier.CONSTV) ? Local.Role.CONSTANT : Local.Role.VARIABLE;
    Local local =
        new Local(
            parameter.identifier(),
            parameter.type(),
            parameter.isRet() ? Local.Role.REFERENCE : byValue,
            parameter.span());
    if (parameter.name().isPresent()) {
      context
          .locals()
          .declareSafeParameter(syntax.declarator().name(), local, parameter.name().get());
    } else {
      context.locals().declare(syntax.declarator().name(), local);
    }
    return local;
  }

  /** A method that runs off its end returns 0 or null. */
  private Stmt.Block withFinalReturn(Stmt.Block block, Member.Method method) {
    Type result = method.symbol().result();
    if (result == Type.Primitive.VOID
        || Iterables.getLast(block.statements(), null) instanceof Stmt.Return) {
      return block;
    }
    Span end = new Span(block.span().file(), block.span().end() - 1, block.span().end());
    boolean sound = result != Type.Primitive.ERROR && !log.hasErrors();
    if (sound && new Reachability(lookups).completes(block)) {
      log.report(
          Diagnostic.of(
              Code.MISSING_RETURN,
              method.origin().span(),
              "`"
                  + method.name()
                  + "` can end without a `return`, and then gives "
                  + (result.isNumber() ? "0" : "null")));
    }
    Stmt exit = new Stmt.Return(new Expr.Literal(Constant.zeroOf(result), result, end), end);
    return new Stmt.Block(
        ImmutableList.<Stmt>builder().addAll(block.statements()).add(exit).build(), block.span());
  }
}
