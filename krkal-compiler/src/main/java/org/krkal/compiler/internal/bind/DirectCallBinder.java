package org.krkal.compiler.internal.bind;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Intrinsic;
import org.krkal.compiler.ir.Invocation;
import org.krkal.compiler.model.Conversion;
import org.krkal.compiler.model.KnownNames;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Parameter;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.Type;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.ExprSyntax;
import org.krkal.lexer.internal.tree.NameSyntax;
import org.krkal.lexer.token.MessageKind;

/** Binds the calls that take their arguments by position: direct methods and system methods. */
final class DirectCallBinder {
  private final ExpressionBinder expressions;
  private final BodyContext context;

  DirectCallBinder(ExpressionBinder expressions) {
    this.expressions = expressions;
    this.context = expressions.context();
  }

  /** The one body of a direct method; if it has none, reports that. */
  Optional<Member.Method> bodyOf(Symbol.Method method, NameSyntax written) {
    Optional<Member.Method> body = context.lookups().directBody(method.name());
    if (body.isEmpty() && !context.names().isLost(written)) {
      context
          .log()
          .report(
              Diagnostic.of(
                      Code.NOT_A_MEMBER,
                      written.span(),
                      "no class gives the direct method `" + method.name() + "` a body")
                  .withNote(method.span(), "the name is declared here"));
    }
    return body;
  }

  Expr direct(ExprSyntax.Call call, @Nullable Expr receiver, Member.Method method) {
    return direct(call, receiver, method, List.of());
  }

  /** Binds a call whose first parameters are already served by {@code leading}. */
  Expr direct(
      ExprSyntax.Call call, @Nullable Expr receiver, Member.Method method, List<Expr> leading) {
    List<Parameter> parameters =
        method.parameters().subList(leading.size(), method.parameters().size());
    int required = parameters.size();
    while (required > 0 && context.lookups().hasDefault(parameters.get(required - 1))) {
      required--;
    }
    Optional<Diagnostic> problem =
        formProblem(call, "the direct method `" + method.name() + "`", required, parameters.size());
    if (problem.isPresent()) {
      return abandon(call, problem.get().withNote(method.origin().span(), "declared here"));
    }
    ImmutableList.Builder<Expr> arguments = ImmutableList.<Expr>builder().addAll(leading);
    for (int i = 0; i < parameters.size(); i++) {
      if (i == 0 && method.isTestCheck() && !call.arguments().get(0).isRet()) {
        arguments.add(expressions.bindCondition(call.arguments().get(0).value()));
        continue;
      }
      arguments.add(
          i < call.arguments().size()
              ? argument(call.arguments().get(i), parameters.get(i))
              : defaultOf(parameters.get(i), call.span()));
    }
    return new Expr.DirectCall(method, receiver, arguments.build(), call.span());
  }

  private Expr defaultOf(Parameter parameter, Span span) {
    return context
        .lookups()
        .defaultOf(parameter)
        .<Expr>map(value -> new Expr.Literal(value, parameter.type(), span))
        .orElseGet(() -> new Expr.Invalid(span));
  }

  private Expr argument(ExprSyntax.Argument argument, Parameter parameter) {
    if (isNamedAfter(argument, parameter)) {
      ExprSyntax value = ((ExprSyntax.Assignment) argument.value()).value();
      return context.refuse(
          Diagnostic.of(
                  Code.UNDECLARED_NAME,
                  argument.value().span(),
                  "a direct method takes its arguments by position, so `"
                      + parameter.identifier()
                      + "` names nothing here")
              .withFix(
                  "write `" + value.span().text() + "` alone",
                  argument.value().span(),
                  value.span().text()));
    }
    if (!parameter.isRet()) {
      return byValue(argument, parameter.type());
    }
    Optional<Expr.Place> place = new StoreBinder(expressions).place(argument.value());
    if (place.isEmpty() || parameter.type() == Type.Primitive.ERROR) {
      return new Expr.Invalid(argument.value().span());
    }
    Type type = place.get().type();
    if (type.equals(parameter.type())) {
      return place.get();
    }
    boolean onlyConstness =
        type.withConstThroughout(false).equals(parameter.type().withConstThroughout(false));
    return context.refuse(
        Diagnostic.of(
                onlyConstness ? Code.CONST_VIOLATION : Code.TYPE_MISMATCH,
                place.get().span(),
                "a `ret` argument must be exactly `"
                    + parameter.type()
                    + "`, and this is `"
                    + type
                    + "`")
            .withNote(parameter.span(), "the parameter is declared here"));
  }

  /** Whether the argument is written as for a safe call, and is no valid assignment. */
  private boolean isNamedAfter(ExprSyntax.Argument argument, Parameter parameter) {
    return argument.value() instanceof ExprSyntax.Assignment assignment
        && assignment.target() instanceof ExprSyntax.Identifier target
        && target.name().toString().equals(parameter.identifier())
        && context.locals().find(target.name()).isEmpty()
        && context.names().find(context.scope(), target.name()).isEmpty();
  }

  private Expr byValue(ExprSyntax.Argument argument, Type type) {
    return expressions.bindAs(valueOf(argument), type);
  }

  private ExprSyntax valueOf(ExprSyntax.Argument argument) {
    if (argument.isRet()) {
      context
          .log()
          .report(
              Code.BAD_MODIFIER,
              argument.value().span(),
              "this argument is marked `ret`, but its parameter is not");
    }
    return argument.value();
  }

  Expr intrinsic(ExprSyntax.Call call, Expr receiver, Intrinsic intrinsic) {
    List<Type> parameters = intrinsic.parameters(receiver.type());
    Optional<Diagnostic> problem =
        formProblem(
            call,
            "the system method `" + intrinsic.identifier() + "`",
            parameters.size(),
            parameters.size());
    if (problem.isPresent()) {
      return abandon(call, problem.get());
    }
    if (intrinsic.mutates()) {
      requireChangeable(receiver, intrinsic.identifier(), call.span());
    }
    boolean creates =
        intrinsic.receiver() == Intrinsic.Receiver.ARRAY && intrinsic != Intrinsic.CLONE_ARRAY;
    Expr target = creates ? StoreBinder.createIfNull(receiver) : receiver;
    if (intrinsic == Intrinsic.SORT_BY_KEY) {
      Type element = ((Type.ArrayType) receiver.type()).element();
      ExprSyntax key = valueOf(call.arguments().get(0));
      return new Expr.SystemCall(
          intrinsic, target, SortKeyBinder.bind(expressions, element, key), call.span());
    }
    if (intrinsic == Intrinsic.INDEX_OF || intrinsic == Intrinsic.CONTAINS) {
      return search(call, target, intrinsic);
    }
    ImmutableList<Expr> arguments =
        IntStream.range(0, parameters.size())
            .mapToObj(i -> byValue(call.arguments().get(i), parameters.get(i)))
            .collect(toImmutableList());
    return new Expr.SystemCall(intrinsic, target, arguments, call.span());
  }

  /** A string can be searched for a character or for text, and the argument tells which. */
  private Expr search(ExprSyntax.Call call, Expr array, Intrinsic forElement) {
    Type type = array.type();
    Expr sought =
        expressions.bind(valueOf(call.arguments().get(0)), forElement.parameters(type).get(0));
    Intrinsic meant =
        Intrinsic.on(type)
            .filter(method -> method.identifier().equals(forElement.identifier()))
            .filter(method -> method.parameters(type).get(0).equals(sought.type().withConst(true)))
            .findFirst()
            .orElse(forElement);
    Expr argument = expressions.converter().convert(sought, meant.parameters(type).get(0));
    return new Expr.SystemCall(meant, array, ImmutableList.of(argument), call.span());
  }

  /** {@code o->Kill()} is {@code o->@Destructor() callend o}. */
  Expr kill(ExprSyntax.Call call, Expr receiver) {
    Optional<Diagnostic> problem = formProblem(call, "the system method `Kill`", 0, 0);
    if (problem.isPresent()) {
      return abandon(call, problem.get());
    }
    requireChangeable(receiver, "Kill", call.span());
    Invocation destructor =
        new Invocation(
            Invocation.Target.OBJECT,
            receiver,
            new Invocation.Fixed(KnownNames.DESTRUCTOR),
            ImmutableList.of());
    return new Expr.Send(destructor, MessageKind.CALLEND, null, call.span());
  }

  /** The call of a system method that the dialect adds, if the receiver has one of this name. */
  Optional<Expr> configuredSystemCall(ExprSyntax.Call call, Expr receiver, String identifier) {
    return context.lookups().dialect().systemMethods().stream()
        .filter(method -> method.name().equals(identifier))
        .flatMap(method -> context.lookups().directBody(method.implementationName()).stream())
        .filter(method -> method.isStatic() && takesReceiver(method, receiver.type()))
        .findFirst()
        .map(
            method -> {
              Expr value =
                  receiver.type() instanceof Type.ArrayType
                      ? StoreBinder.createIfNull(receiver)
                      : receiver;
              return direct(
                  call,
                  null,
                  method,
                  List.of(
                      expressions.converter().convert(value, method.parameters().get(0).type())));
            });
  }

  private boolean takesReceiver(Member.Method method, Type receiver) {
    if (method.parameters().isEmpty() || method.parameters().get(0).isRet()) {
      return false;
    }
    Conversion conversion =
        context.lookups().conversion(receiver, method.parameters().get(0).type());
    return conversion == Conversion.IDENTITY || conversion == Conversion.DROPS_CONST;
  }

  private void requireChangeable(Expr receiver, String method, Span span) {
    if (receiver.type().isConst()) {
      context
          .log()
          .report(
              Code.CONST_VIOLATION,
              span,
              "`" + method + "` would change a `" + receiver.type() + "`");
    }
  }

  private static Optional<Diagnostic> formProblem(
      ExprSyntax.Call call, String callee, int least, int most) {
    if (call.delivery() != null) {
      return Optional.of(
          Diagnostic.of(
                  Code.BAD_MESSAGE, call.delivery().span(), callee + " cannot be sent as a message")
              .withHelp("only safe methods can"));
    }
    int given = call.arguments().size();
    if (given >= least && given <= most) {
      return Optional.empty();
    }
    String range = least == most ? String.valueOf(most) : least + " to " + most;
    return Optional.of(
        Diagnostic.of(
            Code.ARGUMENT_COUNT,
            call.span(),
            callee
                + " takes "
                + range
                + (range.equals("1") ? " argument" : " arguments")
                + ", not "
                + given));
  }

  private Expr abandon(ExprSyntax.Call call, Diagnostic why) {
    context.log().report(why);
    return new SafeCallBinder(expressions).abandon(call.arguments(), call.span());
  }
}
