package org.krkal.cpp.internal.toolchain;

import com.google.common.collect.ImmutableList;
import java.nio.file.Path;

/**
 * One call of the C++ compiler.
 *
 * @param command all of the call but its {@code -o}
 */
public record Step(ImmutableList<String> command, Path output) {}
