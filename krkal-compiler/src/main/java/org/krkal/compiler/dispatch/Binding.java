package org.krkal.compiler.dispatch;

import com.google.common.collect.ImmutableList;
import org.krkal.compiler.model.Parameter;

/**
 * Where one parameter of a safe body gets its value.
 *
 * @param arguments the indexes of the arguments that go to it; with none it takes its default, and
 *     with several the first counts and the call reports {@code duplicate-argument}
 */
public record Binding(Parameter parameter, ImmutableList<Integer> arguments) {}
