/** Names and collects the files that pictures, sounds and intros are converted to. */
@NullMarked
package org.krkal.classic.internal.assets;

import org.jspecify.annotations.NullMarked;
