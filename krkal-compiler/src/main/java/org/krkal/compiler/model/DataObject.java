package org.krkal.compiler.model;

import com.google.common.collect.ImmutableList;

/**
 * A named object that the program describes in place.
 *
 * @param className the lowest of the classes that its blocks name
 * @param blocks the blocks that fill it, in the order in which they run
 */
public record DataObject(KsidName name, KsidName className, ImmutableList<Block> blocks) {
  /** One {@code new Class Name} block; the origin's owner is its class. */
  public record Block(KsidName name, Origin origin) {}
}
