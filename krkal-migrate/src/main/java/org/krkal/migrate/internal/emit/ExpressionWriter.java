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
final class ExpressionWriter implements Expr.Visitor<Term> {
  private final BodyContext context;
  private final Bindings bindings;
  private final Pointers pointers;

  ExpressionWriter(BodyContext context) {
    this.context = context;
    this.bindings = context.bindings();
    this.pointers = context.analysis().pointers();
  }

  BodyContext context() {
    return context;
  }

  PlaceWriter places() {
    return new PlaceWriter(this);
  }

  /** The expression as a value of {@code target}, converted the way 2.0 would. */
  Term as(Expr expression, Type target) {
    return new Conversions(this).convert(expression, target);
  }

  Term write(Expr expression) {
    return expression.accept(this);
  }

  /** The expression as a condition. */
  Term test(Expr expression) {
    return pointers
        .cursorIn(expression)
        .map(cursor -> new CursorWriter(this, cursor).isNotNull())
        .orElseGet(() -> write(expression));
  }

  @Override
  public Term visitReference(Expr.Reference node) {
    return named(node);
  }

  @Override
  public Term visitField(Expr.Field node) {
    return named(node);
  }

  @Override
  public Term visitIntLiteral(Expr.IntLiteral literal) {
    return Term.atom(LiteralText.integer(literal.value(), literal.isHex()));
  }

  @Override
  public Term visitDoubleLiteral(Expr.DoubleLiteral literal) {
    return Term.atom(literal.text());
  }

  @Override
  public Term visitCharLiteral(Expr.CharLiteral literal) {
    return Term.atom(LiteralText.character(literal.value()));
  }

  @Override
  public Term visitTextLiteral(Expr.TextLiteral literal) {
    return Term.atom(LiteralText.text(literal.value()));
  }

  @Override
  public Term visitNull(Expr.Null node) {
    return Term.NULL;
  }

  @Override
  public Term visitThis(Expr.This node) {
    return Term.atom("this");
  }

  @Override
  public Term visitSender(Expr.Sender node) {
    return Term.atom(context.sender());
  }

  @Override
  public Term visitAssigned(Expr.Assigned assigned) {
    return Term.call("assigned", Term.atom(spell(assigned.parameter())));
  }

  @Override
  public Term visitParenthesized(Expr.Parenthesized outer) {
    return Term.atom(write(outer.operand()).at(Term.Level.POSTFIX));
  }

  @Override
  public Term visitUnary(Expr.Unary unary) {
    Term operand = unary.operator().equals("!") ? test(unary.operand()) : write(unary.operand());
    return operand.prefix(unary.operator());
  }

  @Override
  public Term visitAddressOf(Expr.AddressOf address) {
    Expr operand = address.operand();
    if (bindings.typeOf(operand) instanceof Type.Struct) {
      return write(operand);
    }
    return operand.bare() instanceof Expr.Index first && isZero(first.index())
        ? write(first.array())
        : refuseAddress(address);
  }

  @Override
  public Term visitDereference(Expr.Dereference node) {
    return element(node);
  }

  @Override
  public Term visitIndex(Expr.Index node) {
    return element(node);
  }

  @Override
  public Term visitTypeOf(Expr.TypeOf node) {
    return classOf(node.operand());
  }

  @Override
  public Term visitNewByName(Expr.NewByName creation) {
    return Term.atom("new (" + write(creation.operand().bare()) + ")()");
  }

  @Override
  public Term visitNew(Expr.New creation) {
    return creation(creation);
  }

  @Override
  public Term visitBinary(Expr.Binary binary) {
    return new OperatorWriter(this).write(binary);
  }

  @Override
  public Term visitConditional(Expr.Conditional choice) {
    return conditional(choice);
  }

  @Override
  public Term visitAssignment(Expr.Assignment store) {
    return new StoreWriter(this).value(store);
  }

  @Override
  public Term visitIncrement(Expr.Increment store) {
    return new StoreWriter(this).value(store);
  }

  @Override
  public Term visitSequence(Expr.Sequence sequence) {
    return sequence(sequence);
  }

  @Override
  public Term visitBraces(Expr.Braces list) {
    return refuse(list, "a list in this place", "assign the elements one by one");
  }

  @Override
  public Term visitCall(Expr.Call call) {
    return new CallWriter(this).value(call);
  }

  String spell(NameSyntax written) {
    return context.spell(bindings.symbolOf(written).orElseThrow());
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

  /** {@code typeof}, which gives null for the dead. */
  Term classOf(Expr object) {
    return isAlive(object)
        ? write(object).arrow("Type()")
        : Term.call("@Krkal2.TypeOf", write(object));
  }

  boolean isAlive(Expr object) {
    return context.analysis().values().isAlive(object);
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
      return Term.call("new " + context.spelling().global(className.get()));
    }
    Type.Container type = (Type.Container) bindings.typeOf(creation);
    InitialValues initialValues = context.translation().initialValues();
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
    return context.analysis().program().constants().isZero(expression);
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
    return context.translation().refuse(expression.span(), what, advice);
  }
}
