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
import org.krkal.lexer.internal.tree.MemberSyntax;
import org.krkal.lexer.internal.tree.NameSyntax;

/** The piece of code being bound: where it stands, its locals so far, and where mistakes go. */
record BodyContext(
    Lookups lookups,
    Scope scope,
    CodeKind kind,
    Optional<MemberSyntax.Method> method,
    LocalScopes locals,
    DiagnosticLog log)
    implements NameAdvice.Surroundings {

  static BodyContext of(Lookups lookups, Scope scope, CodeKind kind, DiagnosticLog log) {
    return new BodyContext(
        lookups, scope, kind, Optional.empty(), new LocalScopes(lookups, log), log);
  }

  BodyContext in(MemberSyntax.Method syntax) {
    return new BodyContext(lookups, scope, kind, Optional.of(syntax), locals, log);
  }

  NameResolver names() {
    return lookups.names();
  }

  /** The scope of names that follow {@code prefix}, a class or a method. */
  Scope inside(KsidName prefix) {
    return Scope.inside(scope.unit(), prefix);
  }

  Optional<Symbol> resolve(Scope where, NameSyntax written) {
    if (mayBeLostLocal(written)) {
      return names().find(where, written);
    }
    return names().resolve(where, written, log, this);
  }

  private boolean mayBeLostLocal(NameSyntax written) {
    String first = written.parts().get(0).identifier();
    return written.root() == NameSyntax.Root.CONTEXT
        && locals.isLost(first)
        && (written.isSimple() || locals.identifiers().noneMatch(first::equals))
        && !names().startsWithAType(scope, written);
  }

  /** Whether the program has a meaning of its own for a word, or had one before a syntax error. */
  boolean isOwnWord(String word) {
    return locals.identifiers().anyMatch(word::equals)
        || itemsOf(scope.context()).stream().anyMatch(item -> item.identifier().equals(word))
        || (!word.equals("base")
            && lookups.forAdvice().declarations().tables().lostIdentifiers().contains(word));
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

  @Override
  public boolean inherits(KsidName context, KsidName ancestor) {
    return lookups.forAdvice().graph().isBelow(context, ancestor);
  }
}
