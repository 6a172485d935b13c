package org.krkal.migrate.internal.model;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.krkal.lexer.token.Version;
import org.krkal.migrate.internal.tree.NameSyntax;

/** A whole name. Each part has its version, except in a known name, which starts with {@code @}. */
public record QualifiedName(ImmutableList<NameSyntax.Part> parts) {
  /** The prefix of every name. */
  public static final QualifiedName ROOT = new QualifiedName(ImmutableList.of());

  /** The name of one part that has no version: a known name, or a local's. */
  public static QualifiedName plain(String identifier) {
    return new QualifiedName(ImmutableList.of(new NameSyntax.Part(identifier, Optional.empty())));
  }

  /** This name with one more part, which takes {@code version} unless the name is known. */
  public QualifiedName child(String identifier, Version version) {
    boolean hasVersion = !isKnown() && !identifier.startsWith("@");
    return child(
        new NameSyntax.Part(identifier, hasVersion ? Optional.of(version) : Optional.empty()));
  }

  /** This name with one more part. */
  public QualifiedName child(NameSyntax.Part part) {
    return new QualifiedName(
        ImmutableList.<NameSyntax.Part>builder().addAll(parts).add(part).build());
  }

  /** Whether this is a name of the kernel, or starts with one. */
  public boolean isKnown() {
    return !parts.isEmpty() && parts.get(0).identifier().startsWith("@");
  }

  /** Whether this is a known name itself, and not a script's name below one. */
  public boolean isKernels() {
    return isKnown() && parts.size() == 1;
  }

  /** The last part. */
  public NameSyntax.Part last() {
    return parts.get(parts.size() - 1);
  }

  /** This name without its last part. */
  public QualifiedName prefix() {
    return new QualifiedName(parts.subList(0, parts.size() - 1));
  }

  /** Whether these are the same identifiers, with the same versions wherever both have one. */
  public boolean matches(List<NameSyntax.Part> written) {
    return written.size() == parts.size()
        && IntStream.range(0, parts.size()).allMatch(i -> matches(parts.get(i), written.get(i)));
  }

  /** As the other {@code matches}, for one part. */
  public static boolean matches(NameSyntax.Part part, NameSyntax.Part written) {
    return part.identifier().equals(written.identifier())
        && (written.version().isEmpty()
            || part.version().isEmpty()
            || written.version().equals(part.version()));
  }

  /** The parts as they stand in an identifier of a kernel, after its prefix. */
  public String kernelSpelling() {
    return parts.stream()
        .map(
            part ->
                part.identifier().replace("@", "") + part.version().map(v -> "_" + v).orElse(""))
        .collect(joining("__M_"));
  }

  @Override
  public String toString() {
    return parts.stream().map(NameSyntax.Part::identifier).collect(joining("::"));
  }
}
