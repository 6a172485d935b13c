package org.krkal.compiler.internal.names;

import com.google.common.collect.ImmutableList;
import java.util.Optional;
import org.krkal.compiler.ir.Local;
import org.krkal.compiler.model.KsidName;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.NameSyntax;

/** One identifier in the source, and the name or local that it stands for. */
public record ResolvedIdentifier(
    Span span, Optional<KsidName> name, Optional<Local> local, boolean isDeclaration) {
  /** Each part of {@code written}: the last means {@code name}, and the others its prefixes. */
  static ImmutableList<ResolvedIdentifier> partsOf(
      NameSyntax written, KsidName name, boolean isDeclaration) {
    ImmutableList.Builder<ResolvedIdentifier> parts = ImmutableList.builder();
    KsidName meant = name;
    for (Span part : identifiersOf(written).reverse()) {
      parts.add(
          new ResolvedIdentifier(
              part, Optional.of(meant), Optional.empty(), isDeclaration && meant.equals(name)));
      meant = meant.prefix();
    }
    return parts.build();
  }

  static ResolvedIdentifier of(NameSyntax written, Local local, Optional<KsidName> name) {
    Span identifier = identifiersOf(written).reverse().get(0);
    return new ResolvedIdentifier(
        identifier, name, Optional.of(local), written.span().equals(local.span()));
  }

  private static ImmutableList<Span> identifiersOf(NameSyntax written) {
    Span whole = written.span();
    String text = whole.text();
    ImmutableList.Builder<Span> spans = ImmutableList.builder();
    boolean isFlat = written.root() != NameSyntax.Root.CONTEXT && text.startsWith("_");
    int position = isFlat ? "_KSId_".length() : 0;
    for (NameSyntax.Part part : written.parts()) {
      int start = text.indexOf(part.identifier(), position);
      if (start < 0) {
        // A keyword, such as `object`.
        return ImmutableList.of(whole);
      }
      int end = start + part.identifier().length();
      spans.add(new Span(whole.file(), whole.start() + start, whole.start() + end));
      position = isFlat ? text.indexOf("__M_", end) + "__M_".length() : text.indexOf('.', end);
    }
    return spans.build();
  }
}
