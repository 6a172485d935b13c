package org.krkal.compiler.dialect;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import java.util.Optional;
import org.krkal.compiler.model.Symbol;

/**
 * The configurable syntax: which kinds, attributes and system methods exist.
 *
 * @param nameKinds the words that may stand before {@code name}, besides the language's own; in
 *     {@code @NameType} they are numbered in this order, from 12
 * @param groupKinds the words that may stand before {@code group}
 * @param controlKinds the words that may stand before {@code control}
 * @param systemMethods the methods that can follow {@code ->}, besides the language's own
 */
public record Dialect(
    ImmutableSet<String> nameKinds,
    ImmutableSet<String> groupKinds,
    ImmutableSet<String> controlKinds,
    ImmutableList<AttributeKind> attributes,
    ImmutableList<SystemMethod> systemMethods) {

  /** The dialect that existing projects are written in. */
  public static final Dialect STANDARD =
      new Dialect(
          ImmutableSet.of(
              "game",
              "language",
              "campaign",
              "level",
              "solution",
              "runSource",
              "compileSource",
              "engine"),
          ImmutableSet.of(
              "point2D",
              "point3D",
              "cell2D",
              "cell3D",
              "area2D",
              "area3D",
              "cellarea2D",
              "cellarea3D"),
          ImmutableSet.of("button", "separator"),
          AttributeKind.standard(),
          ImmutableList.of());

  /** This dialect with everything in {@code more} added. */
  public Dialect plus(Dialect more) {
    return new Dialect(
        Sets.union(nameKinds, more.nameKinds).immutableCopy(),
        Sets.union(groupKinds, more.groupKinds).immutableCopy(),
        Sets.union(controlKinds, more.controlKinds).immutableCopy(),
        ImmutableList.copyOf(Iterables.concat(attributes, more.attributes)),
        ImmutableList.copyOf(Iterables.concat(systemMethods, more.systemMethods)));
  }

  /** The number of a symbol's kind in {@code @NameType}. */
  public int numberOfKind(Symbol symbol) {
    Optional<String> configured =
        symbol instanceof Symbol.Plain plain ? plain.configuredKind() : Optional.empty();
    return symbol.kind().number() + configured.map(nameKinds.asList()::indexOf).orElse(0);
  }
}
