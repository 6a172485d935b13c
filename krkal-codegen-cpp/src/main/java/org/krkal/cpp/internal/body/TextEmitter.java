package org.krkal.cpp.internal.body;

import static org.krkal.cpp.internal.text.CppFormat.cpp;

import com.google.common.collect.Iterables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Intrinsic;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.Conversion;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Parameter;
import org.krkal.compiler.model.Type;
import org.krkal.cpp.internal.text.CppLiterals;

/**
 * Translates {@code +} and {@code +=} on strings, and literals that are only read, so that they
 * make no array which the program cannot see.
 */
final class TextEmitter {
  /** A longer chain is left to the general code, which needs just one temporary for it. */
  private static final int MOST_PIECES = 24;

  /** A longer literal is not worth it, and C++ compilers may need it written in another form. */
  private static final int LONGEST_LITERAL = 1000;

  private final ExpressionEmitter expressions;
  private final Sequencer sequencer;

  TextEmitter(ExpressionEmitter expressions) {
    this.expressions = expressions;
    this.sequencer = expressions.sequencer();
  }

  static boolean isText(Expr expression) {
    return expression.type() instanceof Type.ArrayType array
        && array.element() == Type.Primitive.CHAR;
  }

  CppExpression join(Expr.Join join) {
    List<Expr> parts = partsOf(join);
    return parts.size() > MOST_PIECES
        ? new OperatorEmitter(expressions).chain(join)
        : joined(pieces(parts));
  }

  /** Adds {@code more} to the end of {@code text}, which is never null. */
  CppExpression append(Expr text, Expr more, Expr blamed) {
    Operand target = expressions.operand(text);
    List<Expr> parts = partsOf(more);
    List<Operand> operands = new ArrayList<>();
    operands.add(mayChangeArrays(text) ? sequencer.hold(target) : target);
    operands.addAll(pieces(parts.size() > MOST_PIECES ? List.of(more) : parts));
    return sequencer.call(
        operands,
        Effects.CALL,
        ready ->
            cpp(
                "appendText(w, $L, {$L}, $L)",
                ready.get(0),
                ready.subList(1, ready.size()),
                expressions.scope().site(blamed)));
  }

  /** An operand of a function that neither changes it nor keeps it. */
  Operand readOnly(Expr operand) {
    return literalOf(operand)
        .map(literal -> new Operand(pure(cpp("view($L)", literal)), operand.type(), false))
        .orElseGet(() -> expressions.operand(operand));
  }

  /** An argument of {@code call} that is passed by value. */
  CppExpression argument(Expr call, Expr argument) {
    // With a ret argument, the others may wait in temporaries for longer than a view lasts.
    if (literalOf(argument).isPresent()
        && call instanceof Expr.DirectCall direct
        && direct.method().origin().unit().isBuiltIn()
        && direct.method().parameters().stream().noneMatch(Parameter::isRet)) {
      Member.Method method = direct.method();
      int index = Iterables.indexOf(direct.arguments(), argument::equals);
      boolean isAlone = direct.arguments().lastIndexOf(argument) == index;
      if (isAlone && expressions.scope().fragment().read(plan -> plan.onlyReads(method, index))) {
        return readOnly(argument).code();
      }
    }
    return expressions.value(argument);
  }

  /** The operands of a chain of {@code +}, or else the expression alone. */
  private static List<Expr> partsOf(Expr chain) {
    Deque<Expr> parts = new ArrayDeque<>();
    Expr first = unconverted(chain);
    while (first instanceof Expr.Join link) {
      parts.push(unconverted(link.right()));
      first = unconverted(link.left());
    }
    parts.push(first);
    return List.copyOf(parts);
  }

  /**
   * A piece takes its length as soon as it is evaluated. But {@code a + b} reads {@code a} after
   * {@code b} has run, and {@code a + b + c} reads both before {@code c} does.
   */
  private List<Operand> pieces(List<Expr> parts) {
    List<Operand> pieces = new ArrayList<>();
    boolean holdsArray = false;
    for (Expr part : parts) {
      Optional<Operand> plain = withoutArray(part);
      Operand piece = plain.orElseGet(() -> expressions.operand(part));
      if (holdsArray && mayChangeArrays(part)) {
        if (pieces.size() > 1) {
          pieces = new ArrayList<>(List.of(new Operand(joined(pieces), Type.string(), false)));
        }
        piece = sequencer.hold(piece);
      }
      pieces.add(piece);
      holdsArray |= plain.isEmpty();
    }
    return pieces;
  }

  private CppExpression joined(List<Operand> pieces) {
    return sequencer.call("joinText(w, {$L})", pieces, Effects.READS);
  }

  /** A literal, an int's {@code ToString()} or one character in braces, as the runtime takes it. */
  private Optional<Operand> withoutArray(Expr part) {
    if (part instanceof Expr.SystemCall call
        && call.intrinsic() == Intrinsic.NUMBER_TO_STRING
        && call.receiver().type().isInteger()) {
      CppExpression number = expressions.value(call.receiver());
      boolean isChar = call.receiver().type() == Type.Primitive.CHAR;
      return Optional.of(
          new Operand(isChar ? number.wrap("toInt($L)") : number, Type.Primitive.INT, false));
    }
    if (part instanceof Expr.NewArray array && array.elements().size() == 1) {
      CppExpression character = expressions.value(array.elements().get(0)).wrap("toChar($L)");
      return Optional.of(new Operand(character, Type.Primitive.CHAR, false));
    }
    return literalOf(part).map(literal -> new Operand(pure(literal), part.type(), false, true));
  }

  private static Optional<String> literalOf(Expr expression) {
    return unconverted(expression) instanceof Expr.Literal literal
            && literal.value() instanceof Constant.Text text
            && text.value().length() <= LONGEST_LITERAL
        ? Optional.of(CppLiterals.utf16(text.value()))
        : Optional.empty();
  }

  private static Expr unconverted(Expr expression) {
    return expression instanceof Expr.Convert convert && convert.conversion() == Conversion.IDENTITY
        ? unconverted(convert.operand())
        : expression;
  }

  /** Whether evaluating this can change the elements of an array that exists. */
  private static boolean mayChangeArrays(Expr expression) {
    List<Expr> all = new ArrayList<>();
    expression.forEachExpression(all::add);
    return all.stream().anyMatch(TextEmitter::changesArraysItself);
  }

  private static boolean changesArraysItself(Expr expression) {
    Action action = Action.of(expression);
    // A local may be a ret parameter, and so an element.
    return action == Action.STORES
        ? expression.type() == Type.Primitive.CHAR
        : action != Action.NOTHING;
  }

  private static CppExpression pure(String text) {
    return CppExpression.of(text, Effects.NONE);
  }
}
