package org.krkal.migrate.internal.declare;

import static com.google.common.base.Preconditions.checkState;
import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.krkal.lexer.token.Version;
import org.krkal.migrate.internal.model.QualifiedName;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.tree.NameSyntax;

/**
 * An identifier of the 2.0 kernel, by which an unclean operation names its target: a tag such as
 * {@code _KSOV_}, and then versioned parts with {@code __M_} between them.
 */
record KernelIdentifier(String tag, ImmutableList<NameSyntax.Part> parts) {
  private static final Pattern WHOLE = Pattern.compile("_*(KS[A-Za-z]+)_(.+)");
  private static final Pattern PART =
      Pattern.compile("(?:_KN_)?(.+?)(?:_(" + Version.PATTERN + "))?");
  private static final Splitter BETWEEN_PARTS =
      Splitter.onPattern("__M_|(?<=" + Version.PATTERN + ")_M_").omitEmptyStrings();

  static Optional<KernelIdentifier> parse(String text) {
    Matcher whole = WHOLE.matcher(CharMatcher.whitespace().removeFrom(text));
    if (!whole.matches()) {
      return Optional.empty();
    }
    ImmutableList<NameSyntax.Part> parts =
        BETWEEN_PARTS
            .splitToStream(whole.group(2))
            .map(KernelIdentifier::part)
            .collect(toImmutableList());
    return Optional.of(new KernelIdentifier(whole.group(1), parts));
  }

  private static NameSyntax.Part part(String text) {
    Matcher part = PART.matcher(text);
    checkState(part.matches(), "every part has an identifier");
    return new NameSyntax.Part(
        part.group(1), Optional.ofNullable(part.group(2)).map(Version::parse));
  }

  /** Whether this is the identifier of a name. Known names have no sign here. */
  boolean means(QualifiedName name) {
    return means(name.parts());
  }

  /** Whether this is the identifier of a member of {@code owner}. */
  boolean means(Symbol member, Symbol.Name owner) {
    List<NameSyntax.Part> own = member.name().parts();
    List<NameSyntax.Part> last = List.of(member.name().last());
    List<NameSyntax.Part> ofClass = owner.name().parts();
    if (!(member instanceof Symbol.Method method)) {
      return !tag.endsWith("M") && means(join(ofClass, last));
    }
    // The version after a method may be that of its name, or of the file with the body.
    List<NameSyntax.Part> ofBody =
        List.of(new NameSyntax.Part(last.get(0).identifier(), Optional.of(method.version())));
    boolean isGlobalOrOwn = own.size() == 1 || member.name().prefix().equals(owner.name());
    return !tag.equals("KSOV")
        && (means(join(ofClass, own))
            || means(join(own, ofClass))
            || (isGlobalOrOwn && (means(join(ofClass, last)) || means(join(ofClass, ofBody)))));
  }

  private boolean means(List<NameSyntax.Part> name) {
    ImmutableList<NameSyntax.Part> unsigned =
        name.stream()
            .map(part -> new NameSyntax.Part(part.identifier().replace("@", ""), part.version()))
            .collect(toImmutableList());
    return new QualifiedName(unsigned).matches(parts);
  }

  private static List<NameSyntax.Part> join(
      List<NameSyntax.Part> first, List<NameSyntax.Part> second) {
    return ImmutableList.copyOf(Iterables.concat(first, second));
  }
}
