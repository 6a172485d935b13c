package org.krkal.compiler.ir;

import com.google.common.collect.ImmutableList;
import org.krkal.compiler.dialect.Dialect;
import org.krkal.compiler.model.TypeInformation;

/**
 * A whole checked project.
 *
 * @param routines all its code, in file order
 */
public record Program(TypeInformation types, Dialect dialect, ImmutableList<Routine> routines) {}
