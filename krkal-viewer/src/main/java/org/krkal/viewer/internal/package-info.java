/**
 * Builds and drives the game's process, and serves the page. The C++ and the page are resources
 * here.
 */
@NullMarked
package org.krkal.viewer.internal;

import org.jspecify.annotations.NullMarked;
