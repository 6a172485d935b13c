package org.krkal.compiler.internal.bind;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.krkal.compiler.internal.names.NameAdvice;
import org.krkal.compiler.internal.names.NameResolver;
import org.krkal.compiler.internal.names.Scope;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Symbol;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.NameSyntax;

/** The piece of code being bound: where it stands, its locals so far, and where mistakes go. */
record BodyContext(
    Lookups lookups, Scope scope, CodeKind kind, LocalScopes locals, DiagnosticLog log)
    implements NameAdvice.Surroundings {

  static BodyContext of(Lookups lookups, Scope scope, CodeKind kind, DiagnosticLog log) {
    return new BodyContext(lookups, scope, kind, new LocalScopes(lookups, log), log);
  }

  NameResolver names() {
    return lookups.names();
  }

  /** The scope of names that follow {@code prefix}, a class or a method. */
  Scope inside(KsidName prefix) {
    return Scope.inside(scope.unit(), prefix);
  }

  Optional<Symbol> resolve(Scope where, NameSyntax written) {
    if (written.isSimple() && locals.isLost(written.last())) {
      return names().find(where, written);
    }
    return names().resolve(where, written, log, this);
  }

  Expr refuse(Diagnostic diagnostic) {
    log.report(diagnostic);
    return new Expr.Invalid(diagnostic.span());
  }

  Expr refuse(Code code, Span span, String message) {
    return refuse(Diagnostic.of(code, span, message));
  }

  @Override
  public Stream<String> otherIdentifiers() {
    return locals.identifiers();
  }

  @Override
  public Set<KsidName> itemsOf(KsidName context) {
    return lookups.forAdvice().itemsOf(context);
  }
}
