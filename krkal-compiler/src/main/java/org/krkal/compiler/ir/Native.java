package org.krkal.compiler.ir;

import com.google.common.collect.ImmutableSet;

/**
 * A library method that needs the platform, and that each back end therefore supplies. It is always
 * static and direct.
 *
 * @param name an identifier that no other native has, such as {@code readLine}
 * @param effects all that it can do besides giving its result and setting its {@code ret}
 *     parameters. With none, the result depends on the arguments' own values alone
 */
public record Native(String name, ImmutableSet<Effect> effects) {
  /** Something that a native can do. A native that has one of these has those that it implies. */
  public enum Effect {
    /** Looks at an array, an object, the state of the world, or something outside it. */
    READS,
    /** Changes one of those, or makes an array or object. Implies {@link #READS}. */
    CHANGES,
    /**
     * Prints, reports an error or tells of the map, which lets a host make any safe call or any
     * object. Implies {@link #CHANGES}.
     */
    CALLS_HOST,
    /** Runs the constructors and blocks of data objects. Implies {@link #CHANGES}. */
    MAKES_DATA_OBJECTS
  }

  /** Whether the native can have this effect. */
  public boolean has(Effect effect) {
    return effects.contains(effect);
  }
}
