package org.krkal.compiler.internal.declare;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.internal.tree.TypeSyntax;
import org.krkal.lexer.token.Modifier;

/** The places that take modifiers, each with those that fit there. */
public enum ModifierSite {
  VARIABLE(
      "a variable",
      Modifier.STATIC,
      Modifier.CONSTV,
      Modifier.PUBLIC,
      Modifier.PROTECTED,
      Modifier.PRIVATE),
  SAFE_METHOD(
      "a safe method",
      Modifier.SAFE,
      Modifier.OVERRIDE,
      Modifier.EXTERN,
      Modifier.CONSTM,
      Modifier.RETADD,
      Modifier.RETOR,
      Modifier.RETAND),
  STATIC_SAFE_METHOD(
      "a static safe method",
      Modifier.STATIC,
      Modifier.SAFE,
      Modifier.EXTERN,
      Modifier.RETADD,
      Modifier.RETOR,
      Modifier.RETAND),
  DIRECT_METHOD(
      "a direct method",
      Modifier.DIRECT,
      Modifier.EXTERN,
      Modifier.CONSTM,
      Modifier.PUBLIC,
      Modifier.PROTECTED,
      Modifier.PRIVATE),
  STATIC_DIRECT_METHOD(
      "a static direct method",
      Modifier.STATIC,
      Modifier.DIRECT,
      Modifier.EXTERN,
      Modifier.PUBLIC,
      Modifier.PROTECTED,
      Modifier.PRIVATE),
  SAFE_PARAMETER(
      "a parameter",
      Modifier.CONSTV,
      Modifier.RET,
      Modifier.RETADD,
      Modifier.RETOR,
      Modifier.RETAND),
  DIRECT_PARAMETER("a direct method's parameter", Modifier.CONSTV, Modifier.RET),
  LOCAL("a local variable", Modifier.CONSTV);

  /** These belong to the type, and fit wherever a type does. */
  private static final ImmutableSet<Modifier> OF_TYPES =
      Sets.immutableEnumSet(Modifier.CONSTO, Modifier.CONST1, Modifier.CONST2, Modifier.CONST3);

  private static final ImmutableList<ImmutableSet<Modifier>> ALTERNATIVES =
      ImmutableList.of(
          Sets.immutableEnumSet(Modifier.RETADD, Modifier.RETOR, Modifier.RETAND),
          Sets.immutableEnumSet(Modifier.PUBLIC, Modifier.PROTECTED, Modifier.PRIVATE));

  private final String description;
  private final ImmutableSet<Modifier> allowed;

  ModifierSite(String description, Modifier first, Modifier... rest) {
    this.description = description;
    this.allowed = Sets.immutableEnumSet(first, rest);
  }

  static ModifierSite ofMethod(TypeSyntax type) {
    if (type.has(Modifier.DIRECT)) {
      return type.has(Modifier.STATIC) ? STATIC_DIRECT_METHOD : DIRECT_METHOD;
    }
    return type.has(Modifier.STATIC) ? STATIC_SAFE_METHOD : SAFE_METHOD;
  }

  /** The modifiers of {@code type} that fit here. The others are reported. */
  public Set<Modifier> check(TypeSyntax type, DiagnosticLog log) {
    Set<Modifier> accepted = EnumSet.noneOf(Modifier.class);
    for (TypeSyntax.WrittenModifier written : type.modifiers()) {
      Optional<String> problem = problem(written.modifier(), accepted);
      if (problem.isPresent()) {
        log.report(
            Diagnostic.of(
                    Code.BAD_MODIFIER,
                    written.span(),
                    "`" + written.modifier().keyword() + "` " + problem.get())
                .withFix(
                    isVisibility(written.modifier())
                            && (this == SAFE_METHOD || this == STATIC_SAFE_METHOD)
                        ? "remove it; anyone can call a safe method"
                        : "remove it",
                    written.span(),
                    ""));
      } else {
        accepted.add(written.modifier());
      }
    }
    return accepted;
  }

  private static boolean isVisibility(Modifier modifier) {
    return modifier == Modifier.PUBLIC
        || modifier == Modifier.PROTECTED
        || modifier == Modifier.PRIVATE;
  }

  private Optional<String> problem(Modifier modifier, Set<Modifier> earlier) {
    if (!allowed.contains(modifier) && !OF_TYPES.contains(modifier)) {
      return Optional.of("cannot stand on " + description);
    }
    if (earlier.isEmpty()) {
      return Optional.empty();
    }
    if (earlier.contains(modifier)) {
      return Optional.of("is written twice");
    }
    return ALTERNATIVES.stream()
        .filter(group -> group.contains(modifier))
        .flatMap(group -> Sets.intersection(group, earlier).stream())
        .findFirst()
        .map(rival -> "cannot be combined with `" + rival.keyword() + "`");
  }
}
