package org.krkal.cpp.internal.body;

import static org.krkal.cpp.internal.text.CppFormat.cpp;

import java.util.ArrayList;
import java.util.List;
import org.krkal.compiler.ir.Expr;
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
    List<Operand> operands = expressions.operands(call.operands());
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
    };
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
          String array =
              call.receiver() instanceof Expr.CreateIfNull
                  ? ready.get(0)
                  : cpp("$L(w, $L)", typed("orEmpty", call), ready.get(0));
          List<String> arguments = ready.subList(1, ready.size());
          return cpp("$L(w, $L, $L, $L)", function, array, arguments, scope.site(call));
        });
  }
}
