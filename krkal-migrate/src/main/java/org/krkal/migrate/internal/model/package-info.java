/** What a 2.0 program declares: its types, names, variables and methods. */
@NullMarked
package org.krkal.migrate.internal.model;

import org.jspecify.annotations.NullMarked;
