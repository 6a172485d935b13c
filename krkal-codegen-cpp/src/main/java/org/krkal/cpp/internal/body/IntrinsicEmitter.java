package org.krkal.cpp.internal.body;

import static org.krkal.cpp.internal.text.CppFormat.cpp;

import java.util.ArrayList;
import java.util.List;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Intrinsic;
import org.krkal.compiler.ir.Invocation;
import org.krkal.compiler.ir.Local;
import org.krkal.compiler.model.Type;
import org.krkal.cpp.internal.text.CppTypes;

/** Translates system methods into calls of the runtime. */
final class IntrinsicEmitter {
  private final ExpressionEmitter expressions;
  private final FunctionScope scope;
  private final Sequencer sequencer;

  IntrinsicEmitter(ExpressionEmitter expressions) {
    this.expressions = expressions;
    this.scope = expressions.scope();
    this.sequencer = expressions.sequencer();
  }

  CppExpression call(Expr.SystemCall call) {
    if (call.intrinsic() == Intrinsic.ADD_RANGE_LAST
        && TextEmitter.isText(call.receiver())
        && call.receiver() instanceof Expr.CreateIfNull) {
      return new TextEmitter(expressions)
          .append(call.receiver(), call.arguments().get(0), call)
          .wrap("static_cast<void>($L)");
    }
    List<Operand> operands = operandsOf(call);
    return switch (call.intrinsic()) {
      case GET_COUNT -> sequencer.call("countOf($L)", operands, Effects.READS);
      case GET_CAPACITY -> sequencer.call("capacityOf($L)", operands, Effects.READS);
      case IS_LOCKED -> sequencer.call("isLocked($L)", operands, Effects.READS);
      case COMPARE_ARRAYS -> sequencer.call("compareArrays(w, $L)", operands, Effects.READS);
      case CLONE_ARRAY -> sequencer.call("cloneArray(w, $L)", operands, Effects.READS);
      case LIVES -> sequencer.call("lives($L)", operands, Effects.READS);
      case COMPARE_OBJECTS -> sequencer.call("compareObjects(w, $L)", operands, Effects.READS);
      case TYPE -> sequencer.call("typeOf($L)", operands, Effects.NONE);
      case NUMBER_TO_STRING, NAME_TO_STRING ->
          sequencer.call("toText(w, $L)", operands, Effects.NONE);
      case NAME_TO_SHORT_STRING -> sequencer.call("toShortText(w, $L)", operands, Effects.NONE);
      case CLONE_OBJECT ->
          sequencer.call(
              operands,
              Effects.CALL,
              ready -> cpp("cloneObject(w, $L, $L, $L)", ready, scope.self(), scope.site(call)));
      case SET_COUNT -> changeArray("setCount", call, operands);
      case CLEAR -> changeArray("setCount", call, withZero(operands));
      case RESERVE -> changeArray("reserve", call, operands);
      case ADD_LAST -> changeArray(typed("addLast", call), call, operands);
      case ADD_FIRST -> changeArray(typed("insert", call), call, withZero(operands));
      case INSERT -> changeArray(typed("insert", call), call, operands);
      case REMOVE_LAST -> changeArray(typed("removeLast", call), call, operands);
      case REMOVE_FIRST -> changeArray(typed("removeFirst", call), call, operands);
      case ADD_RANGE_LAST -> changeArray("append", call, operands).wrap("static_cast<void>($L)");
      case ADD_RANGE_FIRST -> changeArray("insertRange", call, withZero(operands));
      case INSERT_RANGE -> changeArray("insertRange", call, operands);
      case REMOVE_AT -> changeArray(typed("removeAt", call), call, operands);
      case REMOVE -> changeArray(typed("removeValue", call), call, operands);
      case INDEX_OF -> search(typed("indexOf", call), operands);
      case INDEX_OF_TEXT -> search("indexOfText", operands);
      case CONTAINS -> search(typed("indexOf", call), operands).wrap("toInt($L >= 0)");
      case CONTAINS_TEXT -> search("indexOfText", operands).wrap("toInt($L >= 0)");
      case REVERSE -> reorder("reverseArray", call, operands);
      case SORT -> reorder("sortArray", call, operands);
      case SORT_BY_KEY -> sortByKey(call, operands.get(0));
    };
  }

  private List<Operand> operandsOf(Expr.SystemCall call) {
    Intrinsic method = call.intrinsic();
    if (method == Intrinsic.SORT_BY_KEY) {
      return List.of(expressions.operand(call.receiver()));
    }
    return method.mutates()
        ? expressions.operands(call.operands())
        : call.operands().stream().map(new TextEmitter(expressions)::readOnly).toList();
  }

  private CppExpression search(String function, List<Operand> operands) {
    return sequencer.call(operands, Effects.READS, ready -> cpp("$L($L)", function, ready));
  }

  private CppExpression reorder(String function, Expr.SystemCall call, List<Operand> operands) {
    return sequencer.call(
        operands, Effects.CALL, ready -> cpp("$L($L)", function, nonNull(call, ready.get(0))));
  }

  /** The key's call becomes the body of a lambda. */
  private CppExpression sortByKey(Expr.SystemCall call, Operand array) {
    Local element = ((Expr.LocalVariable) call.arguments().get(0)).local();
    scope.alias(element, "each");
    List<Operand> operands = new ArrayList<>(List.of(array));
    Expr key = call.arguments().get(1);
    if (key instanceof Expr.SafeCall safe
        && safe.invocation().selector() instanceof Invocation.Computed computed) {
      Operand name = sequencer.hold(expressions.operand(computed.name()));
      operands.add(name);
      key = throughHeldName(safe, name.code().text());
    }
    String types = cpp("$T, $T", element.type(), key.type());
    String lambda =
        cpp("[&]($T each) { return $L; }", element.type(), expressions.value(key).whole());
    return sequencer.call(
        operands,
        Effects.CALL,
        ready -> cpp("sortByMethod<$L>(w, $L, $L)", types, nonNull(call, ready.get(0)), lambda));
  }

  private Expr throughHeldName(Expr.SafeCall call, String held) {
    Local name = new Local("key", Type.Primitive.NAME, Local.Role.CONSTANT, call.span());
    scope.alias(name, held);
    Invocation invocation = call.invocation();
    return new Expr.SafeCall(
        new Invocation(
            invocation.target(),
            invocation.receiver(),
            new Invocation.Computed(new Expr.LocalVariable(name, call.span())),
            invocation.arguments()),
        call.type(),
        call.span());
  }

  /** The receiver, or a new array in place of a null one that no variable holds. */
  private static String nonNull(Expr.SystemCall call, String receiver) {
    return call.receiver() instanceof Expr.CreateIfNull
        ? receiver
        : cpp("$L(w, $L)", typed("orEmpty", call), receiver);
  }

  private static String typed(String function, Expr.SystemCall call) {
    return cpp("$L<$L>", function, CppTypes.elementOf(call.receiver().type()));
  }

  /** The operands with an index or count of 0 after the array. */
  private static List<Operand> withZero(List<Operand> operands) {
    List<Operand> all = new ArrayList<>(operands);
    all.add(1, new Operand(CppExpression.of("0", Effects.NONE), Type.Primitive.INT, false));
    return all;
  }

  private CppExpression changeArray(String function, Expr.SystemCall call, List<Operand> operands) {
    return sequencer.call(
        operands,
        Effects.CALL,
        ready -> {
          String array = nonNull(call, ready.get(0));
          List<String> arguments = ready.subList(1, ready.size());
          return cpp("$L(w, $L, $L, $L)", function, array, arguments, scope.site(call));
        });
  }
}
