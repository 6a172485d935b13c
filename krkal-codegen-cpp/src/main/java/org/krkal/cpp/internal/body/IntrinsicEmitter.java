package org.krkal.cpp.internal.body;

import java.util.ArrayList;
import java.util.List;
import org.krkal.compiler.ir.Expr;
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
      case GET_COUNT -> reads("countOf(", operands);
      case GET_CAPACITY -> reads("capacityOf(", operands);
      case IS_LOCKED -> reads("isLocked(", operands);
      case COMPARE_ARRAYS -> reads("compareArrays(w, ", operands);
      case CLONE_ARRAY -> reads("cloneArray(w, ", operands);
      case LIVES -> reads("lives(", operands);
      case COMPARE_OBJECTS -> reads("compareObjects(w, ", operands);
      case TYPE -> sequencer.call("typeOf(", operands, ")", Effects.NONE);
      case NUMBER_TO_STRING, NAME_TO_STRING ->
          sequencer.call("toText(w, ", operands, ")", Effects.NONE);
      case NAME_TO_SHORT_STRING -> sequencer.call("toShortText(w, ", operands, ")", Effects.NONE);
      case CLONE_OBJECT ->
          sequencer.call(
              "cloneObject(w, ",
              operands,
              ", " + scope.self() + ", " + scope.site(call) + ")",
              Effects.CALL);
      case SET_COUNT -> changes("setCount", "", call, operands);
      case CLEAR -> changes("setCount", ", 0", call, operands);
      case RESERVE -> changes("reserve", "", call, operands);
      case ADD_LAST -> changes(typed("addLast", call), "", call, operands);
      case ADD_FIRST -> changes(typed("insert", call), ", 0", call, operands);
      case INSERT -> changes(typed("insert", call), "", call, operands);
      case REMOVE_LAST -> changes(typed("removeLast", call), "", call, operands);
      case REMOVE_FIRST -> changes(typed("removeFirst", call), "", call, operands);
      case ADD_RANGE_LAST ->
          changes("append", "", call, operands).wrap("static_cast<void>(", ")", Effects.NONE);
      case ADD_RANGE_FIRST -> changes("insertRange", ", 0", call, operands);
      case INSERT_RANGE -> changes("insertRange", "", call, operands);
    };
  }

  private CppExpression reads(String opening, List<Operand> operands) {
    return sequencer.call(opening, operands, ")", Effects.READS);
  }

  private static String typed(String function, Expr.SystemCall call) {
    return function + "<" + CppTypes.elementOf(call.receiver().type()) + ">";
  }

  /** A call that changes an array; {@code afterArray} is a fixed argument that follows it. */
  private CppExpression changes(
      String function, String afterArray, Expr.SystemCall call, List<Operand> operands) {
    return sequencer.inOrder(
        operands,
        ready -> {
          List<String> arguments = new ArrayList<>(Sequencer.texts(ready));
          String array =
              call.receiver() instanceof Expr.CreateIfNull
                  ? arguments.get(0)
                  : typed("orEmpty", call) + "(w, " + arguments.get(0) + ")";
          arguments.set(0, array + afterArray);
          return CppExpression.of(
              function + "(w, " + String.join(", ", arguments) + ", " + scope.site(call) + ")",
              Effects.CALL);
        });
  }
}
