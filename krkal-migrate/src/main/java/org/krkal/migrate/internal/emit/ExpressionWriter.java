package org.krkal.migrate.internal.emit;

import java.util.Optional;
import org.krkal.lexer.token.InfixOperator;
import org.krkal.migrate.internal.analyze.Pointers;
import org.krkal.migrate.internal.bind.Bindings;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.model.Type;
import org.krkal.migrate.internal.tree.Expr;
import org.krkal.migrate.internal.tree.NameSyntax;

/** Writes the expressions of one frame. Calls, stores and places have writers of their own. */
final class ExpressionWriter {
  private final Frame frame;
  private final Bindings bindings;
  private final Pointers pointers;

  ExpressionWriter(Frame frame) {
    this.frame = frame;
    this.bindings = frame.bindings();
    this.pointers = frame.analysis().pointers();
  }

  Frame frame() {
    return frame;
  }

  PlaceWriter places() {
    return new PlaceWriter(this);
  }

  /** The expression as a value of {@code target}, converted the way 2.0 would. */
  Term as(Expr expression, Type target) {
    return new Conversions(this).convert(expression, target);
  }

  Term write(Expr expression) {
    if (expression instanceof Expr.Parenthesized outer) {
      Term inner = write(outer.operand());
      return Term.atom(inner.at(Term.Level.POSTFIX));
    }
    if (expression instanceof Expr.Reference || expression instanceof Expr.Field) {
      return named(expression);
    }
    if (expression instanceof Expr.Index || expression instanceof Expr.Dereference) {
      return element(expression);
    }
    if (expression instanceof Expr.Call call) {
      return new CallWriter(this).value(call);
    }
    if (expression instanceof Expr.Store store) {
      return new StoreWriter(this).value(store);
    }
    if (expression instanceof Expr.Binary binary) {
      return new OperatorWriter(this).write(binary);
    }
    if (expression instanceof Expr.Wrapper wrapper) {
      return wrapper(wrapper);
    }
    if (expression instanceof Expr.Conditional choice) {
      return conditional(choice);
    }
    if (expression instanceof Expr.Sequence sequence) {
      return sequence(sequence);
    }
    return expression instanceof Expr.New creation ? creation(creation) : leaf(expression);
  }

  /** The expression as a condition. */
  Term test(Expr expression) {
    return pointers
        .cursorIn(expression)
        .map(cursor -> new CursorWriter(this, cursor).isNotNull())
        .orElseGet(() -> write(expression));
  }

  private Term leaf(Expr expression) {
    if (expression instanceof Expr.IntLiteral literal) {
      return Term.atom(LiteralText.integer(literal.value(), literal.isHex()));
    }
    if (expression instanceof Expr.DoubleLiteral literal) {
      return Term.atom(literal.text());
    }
    if (expression instanceof Expr.CharLiteral literal) {
      return Term.atom(LiteralText.character(literal.value()));
    }
    if (expression instanceof Expr.TextLiteral literal) {
      return Term.atom(LiteralText.text(literal.value()));
    }
    if (expression instanceof Expr.Assigned assigned) {
      return Term.call("assigned", Term.atom(spell(assigned.parameter())));
    }
    if (expression instanceof Expr.Braces) {
      return refuse(expression, "a list in this place", "assign the elements one by one");
    }
    if (expression instanceof Expr.Sender) {
      return Term.atom(frame.sender());
    }
    return expression instanceof Expr.This ? Term.atom("this") : Term.NULL;
  }

  String spell(NameSyntax written) {
    return frame.spell(bindings.symbolOf(written).orElseThrow());
  }

  private Term named(Expr expression) {
    if (pointers.cursorIn(expression).isPresent()) {
      return refuseAddress(expression);
    }
    return pointers
        .placeOf(expression)
        .map(places()::read)
        .orElseGet(() -> Term.atom(spell(((Expr.Reference) expression).name())));
  }

  private Term element(Expr expression) {
    Expr pointer = expression.operands().get(0);
    boolean isSingleStruct =
        bindings.typeOf(expression) instanceof Type.Struct && !pointers.isArray(pointer);
    if (!isSingleStruct) {
      return places().read(pointers.placeOf(expression).orElseThrow());
    }
    if (expression instanceof Expr.Index index && !isZero(index.index())) {
      return refuseArithmetic(expression);
    }
    return write(pointer);
  }

  /** The object behind a struct, or behind a pointer to one or to the first of several. */
  Term struct(Expr expression) {
    Term written = write(expression.bare());
    return pointers.isArray(expression) ? written.index(Term.ZERO) : written;
  }

  private Term wrapper(Expr.Wrapper wrapper) {
    Expr operand = wrapper.operand();
    if (wrapper instanceof Expr.Unary unary) {
      return (unary.operator().equals("!") ? test(operand) : write(operand))
          .prefix(unary.operator());
    }
    if (wrapper instanceof Expr.TypeOf) {
      return classOf(operand);
    }
    if (wrapper instanceof Expr.NewByName) {
      return Term.atom("new (" + write(operand.bare()) + ")()");
    }
    if (bindings.typeOf(operand) instanceof Type.Struct) {
      return write(operand);
    }
    return operand.bare() instanceof Expr.Index first && isZero(first.index())
        ? write(first.array())
        : refuseAddress(wrapper);
  }

  /** {@code typeof}, which gives null for the dead. */
  Term classOf(Expr object) {
    return isLivingThis(object)
        ? Term.atom("this->Type()")
        : Term.call("@Krkal2.TypeOf", write(object));
  }

  boolean isLivingThis(Expr object) {
    return object.bare() instanceof Expr.This && !frame.mayBeDead(object);
  }

  private Term conditional(Expr.Conditional choice) {
    Type type = bindings.typeOf(choice);
    Conversions conversions = new Conversions(this);
    return test(choice.condition())
        .choose(
            conversions.beside(choice.then(), type), conversions.beside(choice.otherwise(), type));
  }

  /** 3.0 has no comma operator, so the first operands go into a condition that always fails. */
  private Term sequence(Expr.Sequence sequence) {
    Term result = write(sequence.last());
    for (Expr first : sequence.leading().reverse()) {
      if (bindings.typeOf(first) == Type.Basic.VOID) {
        return refuse(first, "a void call inside a comma expression", "make it a statement");
      }
      result =
          write(first)
              .infix(InfixOperator.AND, Term.atom("false"))
              .choose(Conversions.zeroOf(bindings.typeOf(sequence)), result);
    }
    return result;
  }

  private Term creation(Expr.New creation) {
    Optional<Symbol> className = bindings.symbolOf(creation.type().base());
    if (className.isPresent()) {
      return Term.call("new " + frame.spelling().global(className.get()));
    }
    Type.Container type = (Type.Container) bindings.typeOf(creation);
    InitialValues initialValues = frame.translation().initialValues();
    if (type instanceof Type.KernelArray) {
      return Term.call(InitialValues.helperClass(type.element()) + ".New");
    }
    if (creation.count().isEmpty() && type.element() instanceof Type.Struct) {
      return initialValues.of(type.element()).orElseThrow();
    }
    return initialValues.array(
        type.element(),
        creation.count().map(count -> as(count, Type.Basic.INT)).orElse(Term.atom("1")));
  }

  boolean isZero(Expr expression) {
    return frame.analysis().program().constants().isZero(expression);
  }

  Term refuseAddress(Expr address) {
    return refuse(
        address,
        "an address that is kept or compared",
        "an address can go to a parameter or a local that is only used with `*`; otherwise keep"
            + " the value in a struct or an array, and refer to that");
  }

  Term refuseArithmetic(Expr arithmetic) {
    return refuse(arithmetic, "pointer arithmetic", "keep the array and an index into it");
  }

  Term refuse(Expr expression, String what, String advice) {
    return frame.translation().refuse(expression.span(), what, advice);
  }
}
