package org.krkal.compiler.internal.names;

import com.google.common.collect.ImmutableList;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.krkal.compiler.ir.Local;
import org.krkal.compiler.model.KsidName;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.NameSyntax;

/** Records what each written name turned out to mean, if an editor is asking. */
public final class Occurrences {
  private final boolean isRecording;
  private final ConcurrentMap<SourceFile, Map<Integer, ResolvedIdentifier>> byFile =
      new ConcurrentHashMap<>();

  private Occurrences(boolean isRecording) {
    this.isRecording = isRecording;
  }

  /** A record that keeps everything. Any thread may add to it. */
  public static Occurrences recorded() {
    return new Occurrences(true);
  }

  /** A record that keeps nothing. */
  public static Occurrences ignored() {
    return new Occurrences(false);
  }

  /**
   * Notes each part of {@code written}: the last means {@code name}, and the others its prefixes.
   */
  public void note(NameSyntax written, KsidName name, boolean isDeclaration) {
    if (!isRecording) {
      return;
    }
    KsidName meant = name;
    for (Span part : identifiersOf(written).reverse()) {
      add(
          new ResolvedIdentifier(
              part, Optional.of(meant), Optional.empty(), isDeclaration && meant.equals(name)));
      meant = meant.prefix();
    }
  }

  /** Notes a local; {@code name} is that of a safe parameter. */
  public void note(NameSyntax written, Local local, Optional<KsidName> name) {
    if (isRecording) {
      Span identifier = identifiersOf(written).reverse().get(0);
      add(
          new ResolvedIdentifier(
              identifier, name, Optional.of(local), written.span().equals(local.span())));
    }
  }

  private void add(ResolvedIdentifier occurrence) {
    byFile
        .computeIfAbsent(occurrence.span().file(), unused -> new ConcurrentHashMap<>())
        .put(occurrence.span().start(), occurrence);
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

  /** What has been noted in a file so far. */
  public ImmutableList<ResolvedIdentifier> in(SourceFile file) {
    return ImmutableList.copyOf(byFile.getOrDefault(file, Map.of()).values());
  }

  /** Drops the notes on text that will not be asked about again. */
  public void forget(SourceFile file) {
    byFile.remove(file);
  }
}
