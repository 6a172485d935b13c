package org.krkal.tests;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Runs the JDK's tools, such as javac and jar, in this JVM. */
final class JdkTools {
  private JdkTools() {}

  static void run(String tool, Object... arguments) {
    StringWriter printed = new StringWriter();
    PrintWriter out = new PrintWriter(printed);
    int status =
        ToolProvider.findFirst(tool)
            .orElseThrow()
            .run(out, out, Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    assertWithMessage("%s", printed).that(status).isEqualTo(0);
  }
}
