package org.krkal.cpp.internal.body;

import static org.krkal.cpp.internal.text.CppFormat.cpp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.ir.Stmt;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Origin;
import org.krkal.compiler.model.Type;
import org.krkal.cpp.internal.debug.SourceNames;
import org.krkal.cpp.internal.debug.Views;
import org.krkal.cpp.internal.layout.Identifiers;
import org.krkal.cpp.internal.layout.ProgramPlan;
import org.krkal.cpp.internal.layout.Signature;
import org.krkal.cpp.internal.text.CodeWriter;
import org.krkal.cpp.internal.text.KrkalText;
import org.krkal.cpp.internal.text.Nesting;
import org.krkal.cpp.internal.unit.FragmentBuilder;
import org.krkal.lexer.diag.Span;

/** Writes the C++ function of each routine. */
public final class RoutineEmitter implements Routine.Visitor<CodeWriter> {
  private final FragmentBuilder fragment;
  private final CodeWriter out;

  /** An emitter into {@code fragment}. */
  public RoutineEmitter(FragmentBuilder fragment) {
    this.fragment = fragment;
    this.out = fragment.code();
  }

  /** Writes {@code routine}, unless it needs no code. */
  public void emit(Routine routine) {
    routine.accept(this);
  }

  @Override
  public CodeWriter visitBody(Routine.Body body) {
    FunctionScope scope = FunctionScope.ofMethod(fragment, fragment.signatureOf(body.method()));
    return method(
        body.method(), head -> function(fragment.inlinable(head), scope, body, body.block()));
  }

  @Override
  public CodeWriter visitExtern(Routine.Extern extern) {
    Member.Method method = extern.method();
    // What its C++ refers to is defined before it, and may be the method itself.
    fragment.function(method);
    return extern.asNative().isPresent()
        ? method(
            method, head -> NativeEmitter.emit(fragment, head, method, extern.asNative().get()))
        : method(method, head -> new ExternEmitter(fragment, extern).emit(head));
  }

  @Override
  public CodeWriter visitDataBlock(Routine.DataBlock data) {
    out.separate().comment(KrkalText.of(data.source()));
    return procedure(data, data.block(), false);
  }

  @Override
  public CodeWriter visitInitializer(Routine.Initializer initializer) {
    if (ProgramPlan.plainValue(initializer).isPresent()) {
      return out;
    }
    Member.Variable variable = initializer.variable();
    out.separate().comment(KrkalText.of(variable));
    Span span = variable.origin().span();
    Expr.Place place =
        variable.isStatic()
            ? new Expr.StaticVariable(variable.symbol(), span)
            : new Expr.Field(
                new Expr.This(new Type.ObjectType(variable.owner(), false), span),
                variable.symbol(),
                span);
    return procedure(
        initializer,
        new Stmt.Evaluate(new Expr.Assign(place, initializer.value(), span), span),
        variable.isStatic());
  }

  /** Has {@code define} write the method's code, as a function with the head that it is given. */
  private CodeWriter method(Member.Method method, Consumer<String> define) {
    Signature signature = fragment.signatureOf(method);
    out.separate().comment(KrkalText.of(method));
    // A safe call has one frame for all its bodies, so its caller makes it.
    if (!method.symbol().isDirect()
        || !fragment.read(plan -> plan.callGraph().mayBeAwaited(method))) {
      define.accept(signature.head(fragment.functionToDefine(method)));
      return out;
    }
    String function = fragment.function(method);
    String unframed = fragment.identifier("u", method.origin());
    define.accept(cpp("static $L", signature.head(unframed)));
    return frameAround(signature, function, unframed);
  }

  private CodeWriter frameAround(Signature signature, String function, String unframed) {
    Member.Method method = signature.method();
    List<String> parameters =
        method.parameters().stream()
            .map(parameter -> Identifiers.ofLocal(parameter.identifier()))
            .toList();
    Signature.Context context = new Signature.Context("w", "self", "sender", "caller", "assigned");
    String call = signature.call(unframed, context, parameters);
    String self = method.isStatic() ? "nullptr" : "self";
    out.separate().comment("The same, in a frame whose end a callend message can wait for.");
    out.at(method.origin().span());
    if (method.symbol().result() == Type.Primitive.VOID) {
      out.write(
          """
          $L {
            Frame frame;
            enter(w, frame, $L);
            $L;
            leave(w, frame);
          }
          """,
          signature.head(function),
          self,
          call);
    } else {
      out.write(
          """
          $L {
            Frame frame;
            enter(w, frame, $L);
            const auto result = $L;
            leave(w, frame);
            return result;
          }
          """,
          signature.head(function),
          self,
          call);
    }
    return out;
  }

  private CodeWriter procedure(Routine routine, Stmt body, boolean isStatic) {
    Origin origin = routine.origin();
    function(
        FragmentBuilder.procedureHead(fragment.procedureToDefine(origin)),
        FunctionScope.ofProcedure(fragment, origin, isStatic),
        routine,
        body);
    return out;
  }

  private void function(String head, FunctionScope scope, Routine routine, Stmt body) {
    Span span = routine.origin().span();
    out.at(span);
    CodeWriter whole = out.continuation();
    whole.write("$L {", head);
    CodeWriter statements = whole.continuation();
    new StatementEmitter(scope, statements).contents(body);
    FunctionScope written = scope;
    if (!Nesting.of(statements.toString()).isPortable()) {
      written = scope.flat();
      statements = whole.continuation();
      new FlatStatementEmitter(written, statements).statement(body);
    }
    List<String> opening = new ArrayList<>(written.temporaries());
    written.callStackEntry().ifPresent(opening::add);
    profileEntry(fragment, routine).ifPresent(opening::add);
    Optional<Views> views = scope.views();
    if (views.isPresent() && routine instanceof Routine.Body method) {
      opening.addAll(views.get().atStartOf(method));
    }
    if (!opening.isEmpty()) {
      if (views.isPresent()) {
        // A breakpoint on the first statement must come after these.
        whole.at(span);
      }
      whole.write("$L", String.join(" ", opening));
    }
    whole.append(statements);
    whole.write("}");
    if (views.isPresent()) {
      whole.rewrite(SourceNames::restore);
    }
    out.append(whole);
  }

  /** The statement that counts a method's calls and time, if the build asks for that. */
  static Optional<String> profileEntry(FragmentBuilder fragment, Routine routine) {
    if (!fragment.kind().profile() || !(routine instanceof Routine.MethodCode code)) {
      return Optional.empty();
    }
    fragment.include("profile.h");
    return Optional.of(cpp("const Profiled profiled{w, $S};", KrkalText.labelOf(code.method())));
  }
}
