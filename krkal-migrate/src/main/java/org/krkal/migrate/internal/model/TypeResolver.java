package org.krkal.migrate.internal.model;

import com.google.common.collect.ImmutableMap;
import java.util.EnumSet;
import java.util.Optional;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.migrate.internal.tree.Expr;
import org.krkal.migrate.internal.tree.NameSyntax;
import org.krkal.migrate.internal.tree.TypeSyntax;

/** Finds the types that written ones mean. */
public record TypeResolver(Namespace<Symbol.Struct> structs, Constants constants) {
  private static final ImmutableMap<String, Type> BY_KEYWORD = keywords();

  private static ImmutableMap<String, Type> keywords() {
    ImmutableMap.Builder<String, Type> types = ImmutableMap.builder();
    types.put("void", Type.Basic.VOID);
    for (Type.Basic element : EnumSet.range(Type.Basic.CHAR, Type.Basic.OBJPTR)) {
      types.put(element.toString(), element);
      types.put(element + "a", new Type.KernelArray(element));
    }
    return types.put("string", new Type.Text(Type.Text.LONGEST)).buildOrThrow();
  }

  /** Whether the base of the type is a keyword or a struct. If it is not, it may be a class. */
  public boolean knows(TypeSyntax syntax) {
    return BY_KEYWORD.containsKey(syntax.base().toString())
        || !structs.matching(syntax.base().parts()).isEmpty();
  }

  /** The type; if there is none, reports why. */
  public Type resolve(TypeSyntax syntax, NamingSite site, DiagnosticLog log) {
    Type type = base(syntax, site, log);
    for (int i = 0; i < syntax.stars(); i++) {
      type = new Type.Pointer(type);
    }
    for (Expr size : syntax.dimensions().reverse()) {
      type = new Type.FixedArray(type, size(size, log));
    }
    return type;
  }

  private Type base(TypeSyntax syntax, NamingSite site, DiagnosticLog log) {
    if (syntax.capacity().isPresent()) {
      return new Type.Text(Math.min(size(syntax.capacity().get(), log), Type.Text.LONGEST));
    }
    NameSyntax written = syntax.base();
    Optional<Type> type =
        Optional.ofNullable(BY_KEYWORD.get(written.toString()))
            .or(
                () ->
                    site.choose(structs.matching(written.parts()), written, log)
                        .map(Type.Struct::new));
    if (type.isEmpty()) {
      log.report(
          Diagnostic.of(Code.UNDECLARED_NAME, written.span(), "`" + written + "` is not a type")
              .withHelp("an object is held in an `objptr`; only a global has a class as its type"));
    }
    return type.orElse(Type.Basic.UNKNOWN);
  }

  private int size(Expr written, DiagnosticLog log) {
    Optional<Integer> size = constants.valueOf(written).filter(value -> value >= 0);
    if (size.isEmpty()) {
      log.report(Code.BAD_CONSTANT, written.span(), "a size must be a constant from 0 up");
    }
    return size.orElse(0);
  }
}
