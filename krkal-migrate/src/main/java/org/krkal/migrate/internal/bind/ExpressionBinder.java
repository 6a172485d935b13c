package org.krkal.migrate.internal.bind;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Optional;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.token.InfixOperator;
import org.krkal.migrate.internal.model.Mistakes;
import org.krkal.migrate.internal.model.QualifiedName;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.model.Type;
import org.krkal.migrate.internal.model.TypeResolver;
import org.krkal.migrate.internal.tree.Expr;
import org.krkal.migrate.internal.tree.NameKind;
import org.krkal.migrate.internal.tree.NameSyntax;

/**
 * Resolves and types expressions. It refuses only what it cannot give a type; whether operands fit
 * is checked on the translation.
 */
final class ExpressionBinder {
  private final Scope scope;
  private final Bindings bindings;

  ExpressionBinder(Scope scope) {
    this.scope = scope;
    this.bindings = scope.bindings();
  }

  @CanIgnoreReturnValue
  Type bind(Expr expression) {
    return bind(expression, Bindings.Use.VALUE);
  }

  @CanIgnoreReturnValue
  Type bind(Expr expression, Bindings.Use use) {
    Type type = expression.accept(new Typing(use));
    bindings.noteType(expression, type, use, scope.body());
    return type;
  }

  private Type reference(NameSyntax written) {
    Optional<Symbol> symbol = scope.value(written);
    if (symbol.isEmpty()) {
      scope.reportUndeclared(written);
      return Type.Basic.UNKNOWN;
    }
    bindings.noteSymbol(written, symbol.get());
    return symbol.get() instanceof Symbol.Variable variable ? variable.type() : Type.Basic.NAME;
  }

  private Type assigned(NameSyntax written) {
    Symbol.Variable parameter = scope.locals().get(written.last().identifier());
    if (parameter == null || parameter.role() != Symbol.Role.PARAMETER) {
      return refuse(Code.BAD_ASSIGNED, written.span(), "`" + written + "` is not a parameter");
    }
    bindings.noteSymbol(written, parameter);
    return Type.Basic.INT;
  }

  private Type inner(Type container, Expr where, String action) {
    if (container == Type.Basic.UNKNOWN) {
      return container;
    }
    return container
        .inner()
        .orElseGet(
            () ->
                refuse(
                    Code.TYPE_MISMATCH, where.span(), "`" + container + "` cannot be " + action));
  }

  private Type field(Expr.Field field, Type operand) {
    NameSyntax written = field.name();
    Optional<Symbol.Variable> found = Optional.empty();
    if (operand.inner().orElse(operand) instanceof Type.Struct struct) {
      found =
          scope.program().fields().get(struct.symbol()).stream()
              .filter(candidate -> QualifiedName.matches(candidate.name().last(), written.last()))
              .findFirst();
    } else if (field.operand().bare() instanceof Expr.This) {
      found = scope.members().attribute(written);
    }
    if (found.isPresent()) {
      return bindings.noteSymbol(written, found.get()).type();
    }
    if (operand == Type.Basic.UNKNOWN) {
      return operand;
    }
    String why = operand == Type.Basic.OBJPTR ? "; the attributes of an object are private" : "";
    return refuse(
        Code.NOT_A_MEMBER, written.span(), "`" + operand + "` has no `" + written + "`" + why);
  }

  private Type binary(Expr.Binary binary) {
    InfixOperator operator = binary.operator();
    Bindings.Use use =
        operator.isLogical() || operator.isEquality() ? Bindings.Use.TESTED : Bindings.Use.VALUE;
    Type left = bind(binary.left(), use);
    Type right = bind(binary.right(), use);
    if (use == Bindings.Use.TESTED || operator.isOrdering()) {
      return Type.Basic.INT;
    }
    if (left instanceof Type.Container array) {
      return new Type.Pointer(array.element());
    }
    return left == Type.Basic.DOUBLE || right == Type.Basic.DOUBLE
        ? Type.Basic.DOUBLE
        : Type.Basic.INT;
  }

  private Type assignment(Expr.Assignment assignment) {
    Type target = bind(assignment.target());
    bind(assignment.value());
    if (assignment.operator().isEmpty()) {
      bindings
          .variableOf(assignment.target())
          .ifPresent(variable -> bindings.noteFlow(variable, assignment.value()));
    }
    return target;
  }

  private Type conditional(Expr.Conditional conditional, Bindings.Use use) {
    Bindings.Use ofBranches = use == Bindings.Use.DROPPED ? use : Bindings.Use.VALUE;
    bind(conditional.condition(), Bindings.Use.TESTED);
    Type then = bind(conditional.then(), ofBranches);
    Type otherwise = bind(conditional.otherwise(), ofBranches);
    if (then.isNumber() && otherwise.isNumber()) {
      boolean areIntegers = then.isInteger() && otherwise.isInteger();
      return areIntegers ? Type.Basic.INT : Type.Basic.DOUBLE;
    }
    return then == Type.Basic.NULL || then.isNumber() ? otherwise : then;
  }

  private Type creation(Expr.New creation) {
    TypeResolver types = scope.program().types();
    NameSyntax written = creation.type().base();
    boolean isSingle = creation.count().isEmpty() && creation.type().stars() == 0;
    Optional<Symbol.Name> className =
        scope
            .name(written)
            .filter(name -> name.kind() == NameKind.OBJECT || !types.knows(creation.type()));
    if (isSingle && className.isPresent()) {
      Mistakes.wrongKind(className.get(), NameKind.OBJECT, written).ifPresent(scope.log()::report);
      bindings.noteSymbol(written, className.get());
      return Type.Basic.OBJPTR;
    }
    if (isSingle && !types.knows(creation.type())) {
      scope.reportUndeclared(written);
      return Type.Basic.UNKNOWN;
    }
    Type type = types.resolve(creation.type(), scope.site(), scope.log());
    return isSingle && type instanceof Type.KernelArray ? type : new Type.Pointer(type);
  }

  Type refuse(Code code, Span span, String message) {
    scope.log().report(code, span, message);
    return Type.Basic.UNKNOWN;
  }

  /** Gives the type of each kind of expression, whose value has one use. */
  private final class Typing implements Expr.Visitor<Type> {
    private final Bindings.Use use;

    Typing(Bindings.Use use) {
      this.use = use;
    }

    @Override
    public Type visitReference(Expr.Reference reference) {
      return reference(reference.name());
    }

    @Override
    public Type visitIntLiteral(Expr.IntLiteral node) {
      return Type.Basic.INT;
    }

    @Override
    public Type visitDoubleLiteral(Expr.DoubleLiteral node) {
      return Type.Basic.DOUBLE;
    }

    @Override
    public Type visitCharLiteral(Expr.CharLiteral node) {
      return Type.Basic.CHAR;
    }

    @Override
    public Type visitTextLiteral(Expr.TextLiteral node) {
      return new Type.Pointer(Type.Basic.CHAR);
    }

    @Override
    public Type visitNull(Expr.Null node) {
      return Type.Basic.NULL;
    }

    @Override
    public Type visitThis(Expr.This node) {
      return Type.Basic.OBJPTR;
    }

    @Override
    public Type visitSender(Expr.Sender node) {
      return Type.Basic.OBJPTR;
    }

    @Override
    public Type visitAssigned(Expr.Assigned assigned) {
      return assigned(assigned.parameter());
    }

    @Override
    public Type visitParenthesized(Expr.Parenthesized outer) {
      return bind(outer.operand(), use);
    }

    @Override
    public Type visitUnary(Expr.Unary unary) {
      if (unary.operator().equals("!")) {
        bind(unary.operand(), Bindings.Use.TESTED);
        return Type.Basic.INT;
      }
      return bind(unary.operand()) == Type.Basic.DOUBLE ? Type.Basic.DOUBLE : Type.Basic.INT;
    }

    @Override
    public Type visitAddressOf(Expr.AddressOf address) {
      return new Type.Pointer(bind(address.operand()));
    }

    @Override
    public Type visitDereference(Expr.Dereference node) {
      return inner(bind(node.operand()), node.operand(), "dereferenced");
    }

    @Override
    public Type visitTypeOf(Expr.TypeOf node) {
      bind(node.operand());
      return Type.Basic.NAME;
    }

    @Override
    public Type visitNewByName(Expr.NewByName creation) {
      bind(creation.operand());
      return Type.Basic.OBJPTR;
    }

    @Override
    public Type visitField(Expr.Field field) {
      return field(field, bind(field.operand()));
    }

    @Override
    public Type visitNew(Expr.New creation) {
      creation.count().ifPresent(ExpressionBinder.this::bind);
      return creation(creation);
    }

    @Override
    public Type visitBinary(Expr.Binary binary) {
      return binary(binary);
    }

    @Override
    public Type visitConditional(Expr.Conditional choice) {
      return conditional(choice, use);
    }

    @Override
    public Type visitIndex(Expr.Index index) {
      Type array = bind(index.array());
      bind(index.index());
      return inner(array, index.array(), "indexed");
    }

    @Override
    public Type visitAssignment(Expr.Assignment assignment) {
      return assignment(assignment);
    }

    @Override
    public Type visitIncrement(Expr.Increment increment) {
      return bind(increment.target());
    }

    @Override
    public Type visitSequence(Expr.Sequence sequence) {
      sequence.leading().forEach(first -> bind(first, Bindings.Use.DROPPED));
      return bind(sequence.last(), use);
    }

    @Override
    public Type visitBraces(Expr.Braces list) {
      list.operands().forEach(ExpressionBinder.this::bind);
      return Type.Basic.UNKNOWN;
    }

    @Override
    public Type visitCall(Expr.Call call) {
      return new CallBinder(scope, ExpressionBinder.this).bind(call);
    }
  }
}
