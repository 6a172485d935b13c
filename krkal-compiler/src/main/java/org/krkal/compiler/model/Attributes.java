package org.krkal.compiler.model;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;

/**
 * The attributes of a project, each set keyed by attribute name. A tag has the value 1.
 *
 * @param ofItems those that belong to one definition of a variable, group or control
 * @param placements where each attribute may stand
 */
public record Attributes(
    ImmutableMap<KsidName, Constant> ofProject,
    ImmutableMap<KsidName, ImmutableMap<KsidName, Constant>> ofNames,
    ImmutableMap<Member, ImmutableMap<KsidName, Constant>> ofItems,
    ImmutableMap<KsidName, Placement> placements) {
  /**
   * Where an attribute may stand.
   *
   * @param onNames whether all the items of a name share one value
   * @param kinds the kinds of name that it goes on, as numbered in {@code @NameType}; empty for all
   * @param isInherited whether it passes from a class block or group to the items inside
   */
  public record Placement(
      boolean onProject,
      boolean onNames,
      boolean onItems,
      ImmutableSet<Integer> kinds,
      boolean isInherited) {}
}
