/** Puts the converted scripts, levels and assets together as a project, and keeps it up to date. */
@NullMarked
package org.krkal.classic.internal.project;

import org.jspecify.annotations.NullMarked;
