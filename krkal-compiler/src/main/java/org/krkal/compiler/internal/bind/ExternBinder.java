package org.krkal.compiler.internal.bind;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.Optional;
import org.krkal.compiler.internal.names.Scope;
import org.krkal.compiler.ir.ExternReference;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.NameKind;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.Type;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.ExternSyntax;
import org.krkal.lexer.internal.tree.NameSyntax;

/** Resolves the names in the macros of an extern body, and notes its uses of parameters. */
final class ExternBinder {
  private final BodyContext context;
  private final ExpressionBinder expressions;

  ExternBinder(BodyContext context) {
    this.context = context;
    this.expressions = new ExpressionBinder(context);
  }

  ImmutableList<ExternReference> bind(ExternSyntax syntax) {
    syntax.parameters().forEach(this::noteParameter);
    return syntax.references().stream()
        .flatMap(reference -> bind(reference).stream())
        .collect(toImmutableList());
  }

  /** Only a direct method's parameters have a spelling. Any other is the C++ compiler's affair. */
  private void noteParameter(NameSyntax written) {
    LocalScopes locals = context.locals();
    locals
        .find(written)
        .filter(local -> !locals.isSafeParameter(local))
        .ifPresent(local -> locals.note(written, local));
  }

  private Optional<ExternReference> bind(ExternSyntax.Reference reference) {
    NameSyntax first = reference.names().get(0);
    NameSyntax last = reference.names().reverse().get(0);
    Span span = reference.span();
    return switch (reference.macro()) {
      case KSID -> anyName(first).map(symbol -> new ExternReference.ToName(symbol.name(), span));
      case KSG ->
          resolve(context.scope(), first, NameKind.STATIC_VARIABLE)
              .map(symbol -> new ExternReference.ToVariable((Symbol.Variable) symbol, span));
      case KSV ->
          className(first)
              .flatMap(owner -> variable(owner, last))
              .map(variable -> new ExternReference.ToVariable(variable, span));
      case KSC ->
          className(first)
              .flatMap(source -> className(last))
              .map(target -> new ExternReference.ToCast(target, span));
      case KSDM -> directMethod(first).map(method -> new ExternReference.ToMethod(method, span));
    };
  }

  /**
   * The class's context comes first; the global one lets {@code .Cast(_KSID_(Class))} do without a
   * sign.
   */
  private Optional<Symbol> anyName(NameSyntax written) {
    Scope scope = context.scope();
    return context.resolve(
        new Scope(scope.unit(), scope.context(), scope.unit().globalContext()), written);
  }

  private Optional<KsidName> className(NameSyntax written) {
    return resolve(Scope.global(context.scope().unit()), written, NameKind.CLASS).map(Symbol::name);
  }

  private Optional<Symbol.Variable> variable(KsidName owner, NameSyntax written) {
    return resolve(context.inside(owner), written, NameKind.VARIABLE)
        .filter(
            symbol ->
                expressions.items().isMemberOf(new Type.ObjectType(owner, false), symbol, written))
        .map(Symbol.Variable.class::cast);
  }

  private Optional<Member.Method> directMethod(NameSyntax written) {
    Optional<Symbol> symbol = context.resolve(context.scope(), written);
    if (symbol.orElse(null) instanceof Symbol.Method method && method.isDirect()) {
      return new DirectCallBinder(expressions).bodyOf(method, written);
    }
    symbol.ifPresent(
        other ->
            context.log().report(context.names().wrongKind(written, other, "a direct method")));
    return Optional.empty();
  }

  private Optional<Symbol> resolve(Scope scope, NameSyntax written, NameKind kind) {
    return context.names().resolve(scope, written, kind, context.log());
  }
}
