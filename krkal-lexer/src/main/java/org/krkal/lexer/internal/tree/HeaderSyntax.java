package org.krkal.lexer.internal.tree;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import org.jspecify.annotations.Nullable;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.token.Version;

/**
 * A file's {@code #head}, {@code #attributes} and {@code #names} sections.
 *
 * @param version the component version; null only in a header with errors
 * @param sections where each section stands, by its keyword
 * @param end the offset at which the file's declarations start
 */
public record HeaderSyntax(
    @Nullable Version version,
    ImmutableList<Include> includes,
    ImmutableList<Embed> embeds,
    ImmutableSet<Flag> flags,
    @Nullable String engine,
    @Nullable String attributesDefinition,
    ImmutableList<AttributeSyntax> attributes,
    ImmutableList<Pin> pins,
    ImmutableMap<String, Span> sections,
    int end) {

  /** The lines of {@code #head} that are a single word. Each is named after that word. */
  public enum Flag {
    COMPONENT,
    SYSTEM,
    GENERATESDATA
  }

  /** {@code include "fileName" component;}. */
  public record Include(String fileName, Version component, Span span) {}

  /** {@code embed "fileName";}. */
  public record Embed(String fileName, Span span) {}

  /** An entry of {@code #names}: it fixes the version of the name's last part. */
  public record Pin(NameSyntax name, @Nullable Span oldMark) {}
}
