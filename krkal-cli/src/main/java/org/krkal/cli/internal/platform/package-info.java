/** What the command line does differently on Windows and macOS. */
@NullMarked
package org.krkal.cli.internal.platform;

import org.jspecify.annotations.NullMarked;
