package org.krkal.compiler.internal.bind;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.krkal.compiler.ir.Native;
import org.krkal.compiler.ir.Native.Effect;
import org.krkal.compiler.model.Member;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.AttributeSyntax;
import org.krkal.lexer.internal.tree.ExprSyntax;
import org.krkal.lexer.internal.tree.MemberSyntax;
import org.krkal.lexer.token.Modifier;

/**
 * Reads the declaration of a native, such as {@code static extern direct int Turn() [Native =
 * "turn", Reads] {}}. Its attributes are not names of the program, so no project can see them or
 * collide with them.
 */
public final class NativeBinder {
  private static final String NAME = "Native";
  private static final Pattern IDENTIFIER = Pattern.compile("[a-z][A-Za-z0-9]*");

  /** Each tag, with the effect that it declares and those that this implies. */
  private static final ImmutableMap<String, ImmutableSet<Effect>> TAGS =
      ImmutableMap.of(
          "Reads", ImmutableSet.of(Effect.READS),
          "Changes", ImmutableSet.of(Effect.CHANGES, Effect.READS),
          "CallsHost", ImmutableSet.of(Effect.CALLS_HOST, Effect.CHANGES, Effect.READS),
          "MakesDataObjects",
              ImmutableSet.of(Effect.MAKES_DATA_OBJECTS, Effect.CHANGES, Effect.READS));

  private NativeBinder() {}

  /** Whether an item is a native. Every extern method of the built-in library is one. */
  public static boolean isNative(Member item) {
    return item instanceof Member.Method method
        && method.isExtern()
        && method.origin().unit().isBuiltIn();
  }

  static Native bind(MemberSyntax.Method syntax, DiagnosticLog log) {
    String name = "";
    Set<Effect> effects = EnumSet.noneOf(Effect.class);
    for (AttributeSyntax attribute : syntax.declarator().attributes()) {
      String written = attribute.name().toString();
      ImmutableSet<Effect> declared = TAGS.get(written);
      if (written.equals(NAME) && attribute.value() instanceof ExprSyntax.StringLiteral text) {
        name = text.value();
      } else if (declared != null && attribute.value() == null) {
        effects.addAll(declared);
      } else {
        log.report(
            Code.UNKNOWN_ATTRIBUTE,
            attribute.name().span(),
            "a native takes only `Native = \"name\"` and the tags "
                + String.join(", ", TAGS.keySet()));
      }
    }
    checkForm(syntax, name, log);
    return new Native(name, Sets.immutableEnumSet(effects));
  }

  private static void checkForm(MemberSyntax.Method syntax, String name, DiagnosticLog log) {
    Span method = syntax.declarator().name().span();
    if (!IDENTIFIER.matcher(name).matches()) {
      log.report(
          Code.BAD_MODIFIER, method, "a native needs a name, as in `[Native = \"readLine\"]`");
    }
    if (!syntax.type().has(Modifier.STATIC) || !syntax.type().has(Modifier.DIRECT)) {
      log.report(Code.BAD_MODIFIER, method, "a native must be `static` and `direct`");
    }
    if (!CharMatcher.whitespace().removeFrom(syntax.body().text()).equals("{}")) {
      log.report(Code.BAD_MODIFIER, method, "the body of a native must be empty");
    }
  }
}
