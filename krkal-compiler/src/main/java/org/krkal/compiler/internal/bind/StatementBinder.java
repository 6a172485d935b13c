package org.krkal.compiler.internal.bind;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.internal.declare.ModifierSite;
import org.krkal.compiler.internal.declare.TypeResolver;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Local;
import org.krkal.compiler.ir.Stmt;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.Type;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.Declarator;
import org.krkal.lexer.internal.tree.ExprSyntax;
import org.krkal.lexer.internal.tree.NameSyntax;
import org.krkal.lexer.internal.tree.StmtSyntax;
import org.krkal.lexer.internal.tree.TypeSyntax;
import org.krkal.lexer.token.Modifier;

/** Binds the statements of one body. A written statement becomes none, one or several. */
final class StatementBinder implements StmtSyntax.Visitor<List<Stmt>> {
  private final BodyContext context;
  private final ExpressionBinder expressions;
  private final TypeResolver types;
  private final Misreadings misreadings;
  private final Type result;
  private int enclosingLoops;
  private int enclosingSwitches;

  /** A binder for a body whose {@code return} gives {@code result}. */
  StatementBinder(BodyContext context, Type result) {
    this.context = context;
    this.expressions = new ExpressionBinder(context);
    this.types = new TypeResolver(context.names(), context.scope().unit(), context.log());
    this.misreadings = new Misreadings(context);
    this.result = result;
  }

  /** Binds a statement as a scope of its own. */
  Stmt.Block scoped(StmtSyntax syntax) {
    List<StmtSyntax> statements =
        syntax instanceof StmtSyntax.Block block ? block.statements() : List.of(syntax);
    return new Stmt.Block(context.locals().inBlock(() -> sequence(statements)), syntax.span());
  }

  private ImmutableList<Stmt> sequence(List<StmtSyntax> statements) {
    ImmutableList.Builder<Stmt> bound = ImmutableList.builder();
    for (StmtSyntax statement : statements) {
      bound.addAll(statement.accept(this));
    }
    return bound.build();
  }

  @Override
  public List<Stmt> visitBlock(StmtSyntax.Block block) {
    return List.of(scoped(block));
  }

  @Override
  public List<Stmt> visitLocals(StmtSyntax.Locals locals) {
    if (misreadings.explainDeclaration(locals)) {
      return List.of();
    }
    if (misreadings.isPlaceholder(locals.type())) {
      return withoutType(locals);
    }
    Type type = types.valueType(locals.type());
    List<Stmt> bound = new ArrayList<>();
    for (Declarator declarator : locals.declarators()) {
      Span span = declarator.name().span();
      Expr value =
          declarator.value() == null
              ? new Expr.Literal(Constant.zeroOf(type), type, span)
              : expressions.bindAs(declarator.value(), type);
      bound.add(new Stmt.Declare(declare(declarator.name(), type, locals.type()), value, span));
    }
    return bound;
  }

  /** `var` is an error, but the rest of the body is checked as if it had been mended. */
  private List<Stmt> withoutType(StmtSyntax.Locals locals) {
    List<Type> actual =
        locals.declarators().stream().map(declarator -> typeOf(declarator.value())).toList();
    misreadings.explainPlaceholder(locals.type(), actual.get(0));
    Type type =
        actual.get(0).innermost() == Type.Primitive.ERROR || actual.get(0) == Type.Primitive.NULL
            ? Type.Primitive.ERROR
            : actual.get(0);
    locals.declarators().forEach(declarator -> declare(declarator.name(), type, locals.type()));
    return List.of();
  }

  private Type typeOf(@Nullable ExprSyntax value) {
    if (value instanceof ExprSyntax.ArrayLiteral literal && !literal.elements().isEmpty()) {
      return new Type.ArrayType(typeOf(literal.elements().get(0)), false);
    }
    return value == null || ContextTyping.needsContext(value)
        ? Type.Primitive.ERROR
        : expressions.bind(value).type();
  }

  @Override
  public List<Stmt> visitEvaluate(StmtSyntax.Evaluate evaluate) {
    if (misreadings.explainStatement(evaluate.expression())) {
      return List.of();
    }
    return List.of(
        new Stmt.Evaluate(expressions.bindEffect(evaluate.expression()), evaluate.span()));
  }

  @Override
  public List<Stmt> visitIf(StmtSyntax.If branch) {
    return List.of(
        new Stmt.If(
            expressions.bindCondition(branch.condition()),
            scoped(branch.then()),
            branch.otherwise() == null ? null : scoped(branch.otherwise()),
            branch.span()));
  }

  @Override
  public List<Stmt> visitLoop(StmtSyntax.Loop loop) {
    return context.locals().inBlock(() -> List.of(loop(loop)));
  }

  @Override
  public List<Stmt> visitDoWhile(StmtSyntax.DoWhile loop) {
    return List.of(
        new Stmt.DoWhile(
            loopBody(loop.body()), expressions.bindCondition(loop.condition()), loop.span()));
  }

  @Override
  public List<Stmt> visitForEach(StmtSyntax.ForEach loop) {
    return context.locals().inBlock(() -> List.of(forEach(loop)));
  }

  @Override
  public List<Stmt> visitSwitch(StmtSyntax.Switch choice) {
    return context.locals().inBlock(() -> List.of(switchOn(choice)));
  }

  @Override
  public List<Stmt> visitBreak(StmtSyntax.Break node) {
    return jump(
        new Stmt.Break(node.span()),
        enclosingLoops + enclosingSwitches,
        "`break` stands outside any loop or switch");
  }

  @Override
  public List<Stmt> visitContinue(StmtSyntax.Continue node) {
    return jump(
        new Stmt.Continue(node.span()), enclosingLoops, "`continue` stands outside any loop");
  }

  @Override
  public List<Stmt> visitReturn(StmtSyntax.Return exit) {
    return List.of(exit(exit));
  }

  @Override
  public List<Stmt> visitBroken(StmtSyntax.Broken broken) {
    context.locals().lose(broken.identifiers());
    return List.of();
  }

  private Local declare(NameSyntax written, Type type, TypeSyntax syntax) {
    if (!written.isSimple()) {
      context.log().report(Code.SYNTAX, written.span(), "a local variable is one plain identifier");
    }
    boolean isConstant = ModifierSite.LOCAL.check(syntax, context.log()).contains(Modifier.CONSTV);
    Local local =
        new Local(
            written.last(),
            type,
            isConstant ? Local.Role.CONSTANT : Local.Role.VARIABLE,
            written.span());
    context.locals().declare(written, local);
    return local;
  }

  private Stmt loop(StmtSyntax.Loop syntax) {
    ImmutableList<Stmt> start = sequence(syntax.start());
    Expr condition =
        syntax.condition() == null
            ? new Expr.Literal(new Constant.Int(1), Type.Primitive.INT, syntax.span())
            : expressions.bindCondition(syntax.condition());
    ImmutableList<Expr> step =
        syntax.step().stream().map(expressions::bindEffect).collect(toImmutableList());
    Stmt loop = new Stmt.Loop(condition, step, loopBody(syntax.body()), syntax.span());
    return start.isEmpty()
        ? loop
        : new Stmt.Block(
            ImmutableList.<Stmt>builder().addAll(start).add(loop).build(), syntax.span());
  }

  private Stmt.Block loopBody(StmtSyntax syntax) {
    enclosingLoops++;
    Stmt.Block body = scoped(syntax);
    enclosingLoops--;
    return body;
  }

  private Stmt forEach(StmtSyntax.ForEach syntax) {
    Type type = elementType(syntax);
    Expr array = expressions.bind(syntax.array(), arrayHint(type, syntax.array()));
    if (!Converter.isInvalid(array) && array.type().dimensions() <= type.dimensions()) {
      array =
          context.refuse(
              Code.TYPE_MISMATCH,
              array.span(),
              "`foreach` needs an array"
                  + (type == Type.Primitive.ERROR ? "" : " of `" + type + "`")
                  + ", and this is `"
                  + array.type()
                  + "`");
    }
    int depth = Math.max(1, array.type().dimensions() - type.dimensions());
    Span span = syntax.variable().span();
    Local element =
        new Local(
            syntax.variable().last(), levelBelow(array.type(), depth), Local.Role.CONSTANT, span);
    Expr value = expressions.converter().convert(new Expr.LocalVariable(element, span), type);
    Stmt declaration =
        new Stmt.Declare(declare(syntax.variable(), type, syntax.type()), value, span);
    Expr filter = syntax.filter() == null ? null : expressions.bindCondition(syntax.filter());
    Stmt.Block body = loopBody(syntax.body());
    List<Stmt> rest =
        filter == null
            ? body.statements()
            : List.of(new Stmt.If(filter, body, null, filter.span()));
    Stmt step =
        new Stmt.Block(
            ImmutableList.<Stmt>builder().add(declaration).addAll(rest).build(), body.span());
    return new Stmt.ForEach(array, depth, element, step, syntax.span());
  }

  private Type elementType(StmtSyntax.ForEach syntax) {
    if (!misreadings.isPlaceholder(syntax.type())) {
      return types.valueType(syntax.type());
    }
    Type element =
        typeOf(syntax.array()) instanceof Type.ArrayType array
            ? array.element()
            : Type.Primitive.ERROR;
    misreadings.explainPlaceholder(syntax.type(), element);
    return element.innermost() == Type.Primitive.ERROR ? Type.Primitive.ERROR : element;
  }

  /** An array of the loop's variable, with more levels if a literal is nested more deeply. */
  private static Type arrayHint(Type variable, ExprSyntax array) {
    Type hint = variable;
    while (hint != Type.Primitive.ERROR
        && (hint.equals(variable) || hint.dimensions() < ContextTyping.nesting(array))) {
      hint = new Type.ArrayType(hint, true);
    }
    return hint;
  }

  private static Type levelBelow(Type type, int depth) {
    return depth > 0 && type instanceof Type.ArrayType array
        ? levelBelow(array.element(), depth - 1)
        : type;
  }

  private Stmt switchOn(StmtSyntax.Switch syntax) {
    Expr subject = expressions.bind(syntax.subject(), Type.Primitive.INT);
    if (!Converter.isInvalid(subject) && !subject.type().isInteger() && !subject.type().isName()) {
      Diagnostic report =
          Diagnostic.of(
              Code.TYPE_MISMATCH,
              subject.span(),
              "`switch` needs an int, char, enum or name, and this is `" + subject.type() + "`");
      subject =
          context.refuse(
              IdentityLint.isText(subject.type())
                  ? report.withHelp("test each text with `if (@Text.Equals(a, b))`")
                  : report);
    }
    Type labelType = subject.type() == Type.Primitive.CHAR ? Type.Primitive.INT : subject.type();
    Map<Optional<Constant>, Span> labels = new HashMap<>();
    ImmutableList.Builder<Stmt.Section> sections = ImmutableList.builder();
    enclosingSwitches++;
    for (StmtSyntax.Section section : syntax.sections()) {
      sections.add(
          new Stmt.Section(label(section, labelType, labels), sequence(section.statements())));
    }
    enclosingSwitches--;
    return new Stmt.Switch(
        expressions.converter().convert(subject, labelType.underlying()),
        sections.build(),
        syntax.span());
  }

  private Optional<Constant> label(
      StmtSyntax.Section section, Type type, Map<Optional<Constant>, Span> earlier) {
    ExprSyntax written = section.label();
    Optional<Constant> value =
        written == null
            ? Optional.empty()
            : ConstantEvaluator.evaluate(
                expressions.bindAs(written, type), context.lookups(), context.log());
    Span span = written == null ? section.span() : written.span();
    Span first = written == null || value.isPresent() ? earlier.putIfAbsent(value, span) : null;
    if (first != null) {
      context
          .log()
          .report(
              Diagnostic.of(Code.DUPLICATE_CASE, span, "this switch already has such a label")
                  .withNote(first, "the first is here"));
    }
    return value;
  }

  private Stmt exit(StmtSyntax.Return syntax) {
    Span span = syntax.span();
    ExprSyntax value = syntax.value();
    if (value == null) {
      if (result != Type.Primitive.VOID && result != Type.Primitive.ERROR) {
        context
            .log()
            .report(
                Code.TYPE_MISMATCH,
                span,
                "this method returns `" + result + "`, so `return` needs a value");
      }
      return new Stmt.Return(null, span);
    }
    if (result != Type.Primitive.VOID) {
      return new Stmt.Return(expressions.bindAs(value, result), span);
    }
    Expr effect =
        value instanceof ExprSyntax.Call
            ? expressions.bind(value, result)
            : expressions.bind(value);
    if (effect.type() != result && !Converter.isInvalid(effect)) {
      context.log().report(Code.TYPE_MISMATCH, value.span(), "a `void` method returns no value");
    }
    return new Stmt.Block(
        ImmutableList.of(new Stmt.Evaluate(effect, span), new Stmt.Return(null, span)), span);
  }

  private List<Stmt> jump(Stmt jump, int targets, String message) {
    if (targets == 0) {
      context.log().report(Code.NO_ENCLOSING_LOOP, jump.span(), message);
    }
    return List.of(jump);
  }
}
