/**
 * The compile server and its client. The client runs in a cold JVM on every command, so its path
 * keeps to a few classes of the JDK.
 */
@NullMarked
package org.krkal.cli.internal.server;

import org.jspecify.annotations.NullMarked;
