package org.krkal.migrate.internal.analyze;

import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Optional;
import org.krkal.lexer.token.InfixOperator;
import org.krkal.migrate.internal.bind.Bindings;
import org.krkal.migrate.internal.model.Constants;
import org.krkal.migrate.internal.model.Program;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.model.Type;
import org.krkal.migrate.internal.tree.Expr;

/** What can be told of values without running the program. */
public final class ValueFacts {
  private static final int LARGEST_CHAR = 255;

  private final Constants constants;
  private final Bindings bindings;
  private final List<Expr> storedTo;
  private final LastingGlobals globals;
  private final Proofs proofs = new Proofs();

  ValueFacts(Program program, Bindings bindings, Pointers pointers) {
    this.constants = program.constants();
    this.bindings = bindings;
    this.storedTo =
        program.bodies().stream()
            .flatMap(body -> bindings.expressionsIn(body, Expr.Store.class))
            .map(store -> store.target().bare())
            .toList();
    CallGraph calls = new CallGraph(program, bindings);
    Effects effects = new Effects(program, bindings, pointers, calls);
    Accesses accesses = new Accesses(constants, bindings, effects);
    this.globals = new LastingGlobals(program, bindings, calls, effects);
    for (Symbol.Method body : program.bodies()) {
      ExpressionFlow expressions =
          new ExpressionFlow(accesses, proofs, global -> globals.livesDuring(global, body));
      body.syntax().body().orElseThrow().accept(new StatementFlow(expressions));
    }
  }

  /** Whether this is a living object whenever it is evaluated. */
  public boolean isAlive(Expr object) {
    return proofs.has(Proofs.Claim.ALIVE, object);
  }

  /** Whether the receiver of a call, written or not, is a living object. */
  public boolean isOnLiving(Expr.Call call) {
    return call.receiver()
        .map(this::isAlive)
        .orElseGet(() -> proofs.has(Proofs.Claim.BY_LIVING_CALLER, call));
  }

  /** Whether this object or kernel array is never null where it is evaluated. */
  public boolean isNotNull(Expr reference) {
    return reference.bare() instanceof Expr.This || proofs.has(Proofs.Claim.NOT_NULL, reference);
  }

  /** Whether the array has an element at this index, until it has been read or stored to. */
  public boolean isInRange(Expr index) {
    return proofs.has(Proofs.Claim.IN_RANGE, index);
  }

  /** The class of a global that can hold no object of any other. */
  public Optional<Symbol.Name> classOf(Symbol.Variable global) {
    return globals.classOf(global);
  }

  /** Whether a class-typed global has to be set before the constructors of its object run. */
  public boolean isReadWhileConstructed(Symbol.Variable global) {
    return globals.isReadWhileConstructed(global);
  }

  /** Whether any text is changed in place. If none is, strings can share their characters. */
  public boolean changesText() {
    return storedTo.stream()
        .filter(target -> target instanceof Expr.Index || target instanceof Expr.Dereference)
        .anyMatch(target -> bindings.typeOf(target.operands().get(0)).isText());
  }

  /** Whether a struct is assigned to as a whole. */
  public boolean isAssigned(Symbol.Struct struct) {
    return storedTo.stream().map(bindings::typeOf).anyMatch(new Type.Struct(struct)::equals);
  }

  /** Whether a value of this type is held in a 3.0 reference that a copy must not share. */
  public boolean needsCopying(Type type) {
    return type.accept(
        new Type.Visitor<Boolean>() {
          @Override
          public Boolean visitFixedArray(Type.FixedArray node) {
            return true;
          }

          @Override
          public Boolean visitStruct(Type.Struct node) {
            return true;
          }

          @Override
          public Boolean visitText(Type.Text node) {
            return changesText();
          }

          @Override
          public Boolean visitBasic(Type.Basic node) {
            return false;
          }

          @Override
          public Boolean visitKernelArray(Type.KernelArray node) {
            return false;
          }

          @Override
          public Boolean visitPointer(Type.Pointer node) {
            return false;
          }
        });
  }

  /** Whether evaluating the expression changes nothing. */
  public boolean isPure(Expr expression) {
    return expression.flatten().noneMatch(this::hasEffect);
  }

  private boolean hasEffect(Expr expression) {
    return expression.accept(new EffectFinder(store -> true, call -> !isCount(call)));
  }

  /** Whether this is {@code array->GetCount()}. */
  public boolean isCount(Expr.Call call) {
    return bindings.symbolOf(call.callee()).isEmpty() && call.arguments().isEmpty();
  }

  /** Whether the value always lies between 0 and 255. */
  public boolean fitsChar(Expr expression) {
    Expr bare = expression.bare();
    Optional<Integer> constant = constants.valueOf(bare);
    if (constant.isPresent()) {
      return constant.get() >= 0 && constant.get() <= LARGEST_CHAR;
    }
    if (bare instanceof Expr.Conditional choice) {
      return fitsChar(choice.then()) && fitsChar(choice.otherwise());
    }
    if (bare instanceof Expr.Binary binary) {
      return fitsChar(binary.operator(), fitsChar(binary.left()), fitsChar(binary.right()));
    }
    return bindings.typeOf(bare) == Type.Basic.CHAR
        || (bare instanceof Expr.Unary unary && unary.operator().equals("!"));
  }

  /** Whether an operator's result lies between 0 and 255, given whether its operands do. */
  public static boolean fitsChar(InfixOperator operator, boolean left, boolean right) {
    return switch (operator) {
      case ADD, SUBTRACT, MULTIPLY, SHIFT_LEFT -> false;
      case BIT_AND -> left || right;
      case BIT_OR, BIT_XOR, DIVIDE -> left && right;
      case REMAINDER, SHIFT_RIGHT -> left;
      case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL, EQUAL, NOT_EQUAL, AND, OR -> true;
    };
  }

  /** The most characters that a text can have. */
  public int longest(Expr text) {
    Expr bare = text.bare();
    if (bare instanceof Expr.TextLiteral literal) {
      return literal.value().length();
    }
    if (bare instanceof Expr.Binary join) {
      return Ints.saturatedCast((long) longest(join.left()) + longest(join.right()));
    }
    boolean isBounded =
        bindings.variableOf(bare).filter(v -> v.role() != Symbol.Role.RESULT).isPresent();
    return isBounded && bindings.typeOf(bare) instanceof Type.Text variable
        ? variable.capacity()
        : Integer.MAX_VALUE;
  }
}
