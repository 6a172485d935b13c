package org.krkal.cpp.internal.unit;

/**
 * A function that holds a user's C++. It is defined at global scope after all generated code.
 *
 * @param declaration what generated code needs in order to call it
 * @param includesFiles whether it has an {@code #include}, whose macros cannot be taken back
 */
public record UserCode(String declaration, String definition, boolean includesFiles) {}
