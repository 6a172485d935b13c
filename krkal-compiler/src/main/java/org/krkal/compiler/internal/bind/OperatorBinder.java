package org.krkal.compiler.internal.bind;

import com.google.common.collect.ImmutableList;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.krkal.compiler.internal.lint.MismatchAdvice;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Intrinsic;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.KnownNames;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Type;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.ExprSyntax;
import org.krkal.lexer.token.InfixOperator;
import org.krkal.lexer.token.PrefixOperator;

/** Binds the operators that change nothing, and brings their operands to a common type. */
final class OperatorBinder {
  private final ExpressionBinder expressions;
  private final BodyContext context;
  private final Converter converter;

  private record Operands(Expr left, Expr right) {
    boolean isInvalid() {
      return Converter.isInvalid(left) || Converter.isInvalid(right);
    }

    /** Whether both are accepted, counting {@code null} as anything. */
    boolean both(Predicate<Type> accepted) {
      return Stream.of(left.type(), right.type())
          .allMatch(type -> type == Type.Primitive.NULL || accepted.test(type));
    }

    Type commonNumber() {
      return left.type() == Type.Primitive.DOUBLE || right.type() == Type.Primitive.DOUBLE
          ? Type.Primitive.DOUBLE
          : Type.Primitive.INT;
    }

    /** The array type that has the constness of both, if they are arrays of one type. */
    Optional<Type> commonArray() {
      Type first = left.type() == Type.Primitive.NULL ? right.type() : left.type();
      Type second = right.type() == Type.Primitive.NULL ? left.type() : right.type();
      boolean alike =
          first instanceof Type.ArrayType
              && first.withConstThroughout(false).equals(second.withConstThroughout(false));
      return alike ? Optional.of(mergeConstness(first, second)) : Optional.empty();
    }

    private static Type mergeConstness(Type first, Type second) {
      boolean isConst = first.isConst() || second.isConst();
      if (first instanceof Type.ArrayType a && second instanceof Type.ArrayType b) {
        return new Type.ArrayType(mergeConstness(a.element(), b.element()), isConst);
      }
      return first.withConst(isConst);
    }
  }

  OperatorBinder(ExpressionBinder expressions) {
    this.expressions = expressions;
    this.context = expressions.context();
    this.converter = expressions.converter();
  }

  Expr unary(ExprSyntax.Unary syntax, Type hint) {
    PrefixOperator operator = syntax.operator();
    boolean integral = operator == PrefixOperator.COMPLEMENT;
    Type operandHint =
        !integral && (hint == Type.Primitive.DOUBLE || hint == Type.Primitive.ERROR)
            ? hint
            : Type.Primitive.INT;
    Expr operand =
        operator == PrefixOperator.NOT
            ? expressions.bindCondition(syntax.operand())
            : expressions.bind(syntax.operand(), operandHint);
    Type type = operand.type();
    if (Converter.isInvalid(operand)) {
      return operand;
    }
    if (type != Type.Primitive.NULL && !(integral ? type.isInteger() : type.isNumber())) {
      return context.refuse(
          Code.TYPE_MISMATCH,
          syntax.span(),
          "`" + operator.symbol() + "` cannot be applied to `" + type + "`");
    }
    Type result = type == Type.Primitive.DOUBLE ? type : Type.Primitive.INT;
    return new Expr.Unary(operator, converter.convert(operand, result), result, syntax.span());
  }

  Expr binary(ExprSyntax.Binary syntax) {
    InfixOperator operator = syntax.operator();
    Operands operands = operands(syntax);
    if (operands.isInvalid()) {
      return new Expr.Invalid(syntax.span());
    }
    if (operator.isLogical()) {
      return new Expr.Logical(operator, operands.left(), operands.right(), syntax.span());
    }
    Optional<Expr> bound =
        operator.isEquality() || operator.isOrdering()
            ? comparison(operator, operands, syntax.span())
            : arithmetic(operator, operands, syntax.span());
    if (bound.isPresent() && operator.isEquality()) {
      new IdentityLint(context).check(syntax, operands.left(), operands.right());
    }
    return bound.orElseGet(
        () -> context.refuse(mismatch(operator.symbol(), operands, syntax.operatorSpan())));
  }

  private Operands operands(ExprSyntax.Binary syntax) {
    InfixOperator operator = syntax.operator();
    if (operator.isLogical()) {
      return new Operands(
          expressions.bindCondition(syntax.left()), expressions.bindCondition(syntax.right()));
    }
    if (operator.needsIntegers()) {
      return new Operands(
          expressions.bind(syntax.left(), Type.Primitive.INT),
          expressions.bind(syntax.right(), Type.Primitive.INT));
    }
    boolean compares = operator.isEquality() || operator.isOrdering();
    return inferFromEachOther(
        syntax.left(), syntax.right(), known -> compares ? comparable(known) : joinable(known));
  }

  private static Type comparable(Type known) {
    return (known instanceof Type.ObjectType ? Type.object() : joinable(known))
        .withConstThroughout(true);
  }

  private static Type joinable(Type known) {
    return known.isInteger() ? Type.Primitive.INT : known.underlying().withConst(true);
  }

  /** An operand with no type of its own takes one that is derived from the other's. */
  private Operands inferFromEachOther(
      ExprSyntax left, ExprSyntax right, Function<Type, Type> derive) {
    if (ContextTyping.needsContext(left) && !ContextTyping.needsContext(right)) {
      Expr known = expressions.bind(right);
      return new Operands(bindLike(left, known, derive), known);
    }
    Expr known = expressions.bind(left);
    return new Operands(known, bindLike(right, known, derive));
  }

  private Expr bindLike(ExprSyntax syntax, Expr known, Function<Type, Type> derive) {
    boolean tellsNothing =
        known.type() == Type.Primitive.NULL || known.type() == Type.Primitive.VOID;
    return tellsNothing
        ? expressions.bind(syntax)
        : expressions.bind(syntax, derive.apply(known.type()));
  }

  private Optional<Expr> arithmetic(InfixOperator operator, Operands operands, Span span) {
    if (operands.both(operator.needsIntegers() ? Type::isInteger : Type::isNumber)) {
      Operands numbers = convert(operands, operands.commonNumber());
      return Optional.of(
          new Expr.Arithmetic(
              operator, numbers.left(), numbers.right(), operands.commonNumber(), span));
    }
    return operands
        .commonArray()
        .filter(type -> operator == InfixOperator.ADD)
        .map(
            type -> {
              Operands arrays = convert(operands, type);
              return new Expr.Join(arrays.left(), arrays.right(), type.withConst(false), span);
            });
  }

  private Optional<Expr> comparison(InfixOperator operator, Operands operands, Span span) {
    return comparableForm(operator, operands)
        .map(same -> new Expr.Comparison(operator, same.left(), same.right(), span));
  }

  private Optional<Operands> comparableForm(InfixOperator operator, Operands operands) {
    if (operands.both(Type::isNumber)) {
      return Optional.of(convert(operands, operands.commonNumber()));
    }
    if (operator.isEquality() && operands.both(Type.ObjectType.class::isInstance)) {
      return Optional.of(convert(operands, Type.object().withConst(true)));
    }
    if (operands.both(type -> type.isName() || type instanceof Type.ObjectType)) {
      return Optional.of(new Operands(asName(operands.left()), asName(operands.right())));
    }
    return operands
        .commonArray()
        .map(type -> convert(operands, type))
        .map(arrays -> operator.isEquality() ? arrays : againstZero(arrays));
  }

  private Expr asName(Expr value) {
    return value.type() instanceof Type.ObjectType
        ? new Expr.SystemCall(Intrinsic.TYPE, value, ImmutableList.of(), value.span())
        : converter.convert(value, Type.Primitive.NAME);
  }

  /** {@code a < b} on arrays is {@code a->Compare(b) < 0}. */
  private static Operands againstZero(Operands arrays) {
    Span span = arrays.left().span();
    return new Operands(
        new Expr.SystemCall(
            Intrinsic.COMPARE_ARRAYS, arrays.left(), ImmutableList.of(arrays.right()), span),
        new Expr.Literal(new Constant.Int(0), Type.Primitive.INT, span));
  }

  Expr conditional(ExprSyntax.Conditional syntax, Type hint) {
    Expr condition = expressions.bindCondition(syntax.condition());
    Operands branches =
        ContextTyping.needsContext(syntax)
            ? new Operands(
                expressions.bindAs(syntax.then(), hint),
                expressions.bindAs(syntax.otherwise(), hint))
            : inferFromEachOther(syntax.then(), syntax.otherwise(), Type::underlying);
    if (branches.isInvalid() || Converter.isInvalid(condition)) {
      return new Expr.Invalid(syntax.span());
    }
    Optional<Type> common = commonType(branches);
    if (common.isEmpty()) {
      return context.refuse(mismatch("?:", branches, syntax.span()));
    }
    Operands converted = convert(branches, common.get());
    return new Expr.Conditional(
        condition, converted.left(), converted.right(), common.get(), syntax.span());
  }

  private Optional<Type> commonType(Operands branches) {
    Type first = branches.left().type();
    Type second = branches.right().type();
    if (first == Type.Primitive.VOID || second == Type.Primitive.VOID) {
      return Optional.empty();
    }
    if (first.equals(second) || first == Type.Primitive.NULL || second == Type.Primitive.NULL) {
      return Optional.of((first == Type.Primitive.NULL ? second : first).underlying());
    }
    if (first instanceof Type.ObjectType a && second instanceof Type.ObjectType b) {
      return Optional.of(
          new Type.ObjectType(
              commonClass(a.className(), b.className()), a.isConst() || b.isConst()));
    }
    if (branches.both(Type::isNumber)) {
      return Optional.of(branches.commonNumber());
    }
    return branches.both(Type::isName) ? Optional.of(Type.Primitive.NAME) : branches.commonArray();
  }

  /**
   * Not the nearest shared ancestor, which a mod could change, and with it what names after it
   * mean.
   */
  private KsidName commonClass(KsidName first, KsidName second) {
    if (first.equals(second) || context.lookups().isBelow(first, second)) {
      return second;
    }
    return context.lookups().isBelow(second, first) ? first : KnownNames.OBJECT;
  }

  private Operands convert(Operands operands, Type type) {
    return new Operands(
        converter.convert(operands.left(), type), converter.convert(operands.right(), type));
  }

  private static Diagnostic mismatch(String symbol, Operands operands, Span span) {
    Type left = operands.left().type();
    Type right = operands.right().type();
    Diagnostic report =
        Diagnostic.of(
            Code.TYPE_MISMATCH,
            span,
            "`" + symbol + "` cannot combine `" + left + "` and `" + right + "`");
    if (symbol.equals("+") || symbol.equals("?:")) {
      return IdentityLint.isText(left)
          ? MismatchAdvice.add(report, operands.right(), left)
          : MismatchAdvice.add(report, operands.left(), right);
    }
    // A literal is what is most likely written in the wrong way.
    return symbol.endsWith("=") && operands.right() instanceof Expr.Literal
        ? MismatchAdvice.add(report, operands.right(), left)
        : report;
  }
}
