package org.krkal.cpp.internal.body;

import java.util.List;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.ir.Stmt;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Origin;
import org.krkal.compiler.model.Type;
import org.krkal.cpp.internal.layout.Identifiers;
import org.krkal.cpp.internal.layout.ProgramPlan;
import org.krkal.cpp.internal.layout.Signature;
import org.krkal.cpp.internal.text.CodeWriter;
import org.krkal.cpp.internal.unit.FragmentBuilder;
import org.krkal.lexer.diag.Span;

/** Writes the C++ function of each routine. */
public final class RoutineEmitter {
  private final FragmentBuilder fragment;
  private final ProgramPlan plan;
  private final CodeWriter out;

  /** An emitter into {@code fragment}. */
  public RoutineEmitter(FragmentBuilder fragment) {
    this.fragment = fragment;
    this.plan = fragment.plan();
    this.out = fragment.code();
  }

  /** Writes {@code routine}, unless it needs no code. */
  public void emit(Routine routine) {
    if (routine instanceof Routine.MethodCode code) {
      method(code);
    } else if (routine instanceof Routine.DataBlock data) {
      procedure(data.origin(), data.block(), false);
    } else if (routine instanceof Routine.Initializer initializer
        && ProgramPlan.plainNumber(initializer).isEmpty()) {
      initializer(initializer);
    }
  }

  private void method(Routine.MethodCode code) {
    Member.Method method = code.method();
    Signature signature = plan.signatureOf(method);
    String function = fragment.function(method);
    // A safe call has one frame for all its bodies, so its caller makes it.
    boolean hasFrame = method.symbol().isDirect() && plan.callGraph().mayBeAwaited(method);
    String inner = plan.identifiers().of("u", method.origin());
    String head = hasFrame ? "static " + signature.head(inner) : signature.head(function);
    if (code instanceof Routine.Body body) {
      function(head, FunctionScope.ofMethod(fragment, signature), method.origin(), body.block());
    } else {
      new ExternEmitter(fragment, (Routine.Extern) code).emit(head);
    }
    if (hasFrame) {
      frameAround(signature, function, inner);
    }
  }

  private void frameAround(Signature signature, String function, String inner) {
    Member.Method method = signature.method();
    List<String> parameters =
        method.parameters().stream()
            .map(parameter -> Identifiers.ofLocal(parameter.identifier()))
            .toList();
    String call =
        inner
            + signature.list(
                new Signature.Context("w", "self", "sender", "caller", "assigned"), parameters);
    boolean hasResult = method.symbol().result() != Type.Primitive.VOID;
    out.at(method.origin().span());
    out.open(signature.head(function));
    out.line("Frame frame;");
    out.line("enter(w, frame, " + (method.isStatic() ? "nullptr" : "self") + ");");
    out.line((hasResult ? "const auto result = " : "") + call + ";");
    out.line("leave(w, frame);");
    if (hasResult) {
      out.line("return result;");
    }
    out.close();
    out.line("");
  }

  private void initializer(Routine.Initializer initializer) {
    Member.Variable variable = initializer.variable();
    Span span = variable.origin().span();
    Expr.Place place =
        variable.isStatic()
            ? new Expr.StaticVariable(variable.symbol(), span)
            : new Expr.Field(
                new Expr.This(new Type.ObjectType(variable.owner(), false), span),
                variable.symbol(),
                span);
    procedure(
        variable.origin(),
        new Stmt.Evaluate(new Expr.Assign(place, initializer.value(), span), span),
        variable.isStatic());
  }

  private void procedure(Origin origin, Stmt body, boolean isStatic) {
    function(
        FragmentBuilder.procedureHead(fragment.procedure(origin)),
        FunctionScope.ofProcedure(fragment, origin, isStatic),
        origin,
        body);
  }

  private void function(String head, FunctionScope scope, Origin origin, Stmt body) {
    out.at(origin.span());
    out.open(head);
    CodeWriter statements = out.continuation();
    new StatementEmitter(scope, statements).contents(body);
    if (!scope.temporaries().isEmpty()) {
      out.line(String.join(" ", scope.temporaries()));
    }
    out.append(statements);
    out.close();
    out.line("");
  }
}
