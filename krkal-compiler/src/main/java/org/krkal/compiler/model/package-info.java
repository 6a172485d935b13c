/** Type information: names, their order, types, classes, members, constants and attributes. */
@NullMarked
package org.krkal.compiler.model;

import org.jspecify.annotations.NullMarked;
