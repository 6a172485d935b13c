/**
 * Reads the folder of Krkal 2 and its containers: compressed files, archives and registers. Nothing
 * here trusts a file, follows a path out of the game's folder, or writes.
 */
@NullMarked
package org.krkal.classic.internal.files;

import org.jspecify.annotations.NullMarked;
