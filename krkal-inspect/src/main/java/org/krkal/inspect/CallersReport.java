package org.krkal.inspect;

import com.google.common.base.Ascii;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import org.krkal.compiler.dispatch.Dispatcher;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.ExternReference;
import org.krkal.compiler.ir.Invocation;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.KnownNames;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.NameKind;
import org.krkal.compiler.model.Origin;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.inspect.internal.NameIds;
import org.krkal.inspect.internal.Place;
import org.krkal.lexer.diag.Span;

/**
 * The places that can reach a method or make a class.
 *
 * @param computedCalls how many calls go through a name value, and so may reach it too
 */
record CallersReport(String name, List<Call> callers, int computedCalls) implements Report {
  /**
   * One place.
   *
   * @param kind {@code call}, {@code new}, {@code extern}, {@code value} or a kind of message
   * @param called the name written there, which generalisation may lead from
   */
  record Call(String caller, String kind, String called, Place position, String source) {}

  /** The report on {@code target}. */
  static CallersReport of(
      KsidName target, List<Routine> routines, TypeInformation types, NameIds ids) {
    Search search = new Search(target, types, ids);
    routines.forEach(search::visit);
    return new CallersReport(ids.of(target), search.calls, search.computedCalls);
  }

  @Override
  public String text() {
    StringBuilder text = new StringBuilder(callers.isEmpty() ? "nothing calls " + name + "\n" : "");
    for (Call call : callers) {
      text.append(
          call.position()
              + ": in "
              + call.caller()
              + " ["
              + call.kind()
              + "] "
              + call.source()
              + "\n");
    }
    if (computedCalls > 0) {
      text.append("calls through name values, which may reach it too: " + computedCalls + "\n");
    }
    return text.toString();
  }

  private static final class Search {
    private final KsidName target;
    private final Symbol symbol;
    private final NameIds ids;
    private final Dispatcher dispatcher;
    private final List<Call> calls = new ArrayList<>();
    private int computedCalls;

    Search(KsidName target, TypeInformation types, NameIds ids) {
      this.target = target;
      this.symbol = types.symbol(target);
      this.ids = ids;
      this.dispatcher = new Dispatcher(types);
    }

    void visit(Routine routine) {
      routine.forEachExpression(
          expression -> {
            noteCall(expression, routine);
            noteValue(expression, routine);
          });
      if (routine instanceof Routine.Extern extern) {
        for (ExternReference.ToMethod reference :
            Iterables.filter(extern.references(), ExternReference.ToMethod.class)) {
          if (reference.method().name().equals(target)) {
            add(routine, "extern", target, reference.span());
          }
        }
      }
    }

    private void noteCall(Expr expression, Routine routine) {
      if (expression instanceof Expr.DirectCall call && call.method().name().equals(target)) {
        add(routine, "call", target, call.span());
      } else if (expression instanceof Expr.SafeCall call) {
        boolean creates = call.invocation().target() == Invocation.Target.NEW;
        visit(call.invocation(), creates ? "new" : "call", routine, call.span());
      } else if (expression instanceof Expr.Send send) {
        visit(send.invocation(), Ascii.toLowerCase(send.kind().name()), routine, send.span());
      }
    }

    private void noteValue(Expr expression, Routine routine) {
      if (expression instanceof Expr.Literal literal
          && symbol instanceof Symbol.Method
          && literal.value().equals(new Constant.Name(target))) {
        add(routine, "value", target, literal.span());
      }
    }

    private void visit(Invocation call, String kind, Routine routine, Span span) {
      if (call.selector() instanceof Invocation.Fixed fixed) {
        if (fixed.name().equals(target)
            || dispatcher.reachableBodies(call).stream()
                .anyMatch(body -> body.name().equals(target))) {
          add(routine, kind, fixed.name(), span);
        }
      } else if (call.target() == Invocation.Target.NEW
          ? symbol.kind() == NameKind.CLASS || target.equals(KnownNames.CONSTRUCTOR)
          : symbol instanceof Symbol.Method method && !method.isDirect()) {
        computedCalls++;
      }
    }

    private void add(Routine routine, String kind, KsidName called, Span span) {
      Origin origin = routine.origin();
      calls.add(
          new Call(
              ids.of(origin.owner()) + "->" + origin.span().text(),
              kind,
              ids.of(called),
              Place.of(span),
              span.file().line(span.line()).strip()));
    }
  }
}
