package org.krkal.lexer.internal.parse;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.NameSyntax;
import org.krkal.lexer.token.Version;

/** Splits the one token of a name into its root, identifiers and versions. */
final class NameSpelling {
  private static final String USER_PREFIX = "_KSId_";
  private static final String SYSTEM_PREFIX = "_KSID_";
  private static final String PART_SEPARATOR = "__M_";
  private static final Pattern FLAT_PART = Pattern.compile("(.+)_(" + Version.PATTERN + ")");

  /** The keywords that are also names, and the system names that they stand for. */
  private static final ImmutableMap<String, String> KEYWORDS =
      ImmutableMap.of("everything", "Everything", "nothing", "Nothing", "object", "Object");

  private NameSpelling() {}

  static NameSyntax read(Span span, DiagnosticLog log) {
    String text = span.text();
    String systemName = KEYWORDS.get(text);
    if (systemName != null) {
      return new NameSyntax(
          NameSyntax.Root.SYSTEM, ImmutableList.of(new NameSyntax.Part(systemName, null)), span);
    }
    if (isFlat(text)) {
      NameSyntax.Root root =
          text.startsWith(USER_PREFIX) ? NameSyntax.Root.USER : NameSyntax.Root.SYSTEM;
      return new NameSyntax(root, flatParts(text.substring(USER_PREFIX.length())), span);
    }
    if (text.contains(PART_SEPARATOR)) {
      log.report(Code.SYNTAX, span, "a name may not contain `" + PART_SEPARATOR + "`");
    }
    return switch (text.charAt(0)) {
      case '$' -> new NameSyntax(NameSyntax.Root.USER, dottedParts(text.substring(1)), span);
      case '@' -> new NameSyntax(NameSyntax.Root.SYSTEM, dottedParts(text.substring(1)), span);
      default -> new NameSyntax(NameSyntax.Root.CONTEXT, dottedParts(text), span);
    };
  }

  private static boolean isFlat(String text) {
    return (text.startsWith(USER_PREFIX) || text.startsWith(SYSTEM_PREFIX))
        && text.length() > USER_PREFIX.length()
        && CharMatcher.anyOf(".$").matchesNoneOf(text);
  }

  private static ImmutableList<NameSyntax.Part> dottedParts(String text) {
    if (text.indexOf('.') < 0 && text.indexOf('$') < 0) {
      return ImmutableList.of(new NameSyntax.Part(text, null));
    }
    ImmutableList.Builder<NameSyntax.Part> parts = ImmutableList.builder();
    for (String part : Splitter.on('.').split(text)) {
      int sign = part.indexOf('$');
      parts.add(
          sign < 0
              ? new NameSyntax.Part(part, null)
              : new NameSyntax.Part(
                  part.substring(0, sign), Version.parse(part.substring(sign + 1))));
    }
    return parts.build();
  }

  private static ImmutableList<NameSyntax.Part> flatParts(String text) {
    ImmutableList.Builder<NameSyntax.Part> parts = ImmutableList.builder();
    for (String part : Splitter.on(PART_SEPARATOR).split(text)) {
      Matcher versioned = FLAT_PART.matcher(part);
      parts.add(
          versioned.matches()
              ? new NameSyntax.Part(versioned.group(1), Version.parse(versioned.group(2)))
              : new NameSyntax.Part(part, null));
    }
    return parts.build();
  }
}
