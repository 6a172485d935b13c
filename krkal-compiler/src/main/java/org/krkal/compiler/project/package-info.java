/** Making projects, components and replacements. Unlike a build, these write source files. */
@NullMarked
package org.krkal.compiler.project;

import org.jspecify.annotations.NullMarked;
