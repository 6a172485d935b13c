package org.krkal.compiler.model;

import com.google.common.collect.ImmutableMap;

/**
 * The attributes of a project, each set keyed by attribute name. A tag has the value 1.
 *
 * @param ofItems those that belong to one definition of a variable, group or control
 */
public record Attributes(
    ImmutableMap<KsidName, Constant> ofProject,
    ImmutableMap<KsidName, ImmutableMap<KsidName, Constant>> ofNames,
    ImmutableMap<Member, ImmutableMap<KsidName, Constant>> ofItems) {}
