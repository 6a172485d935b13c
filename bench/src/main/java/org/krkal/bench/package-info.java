/** The benchmarks. They start krkalc and its games as a user does, and check what each prints. */
@NullMarked
package org.krkal.bench;

import org.jspecify.annotations.NullMarked;
