package org.krkal.tests;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.krkal.build.BuildListener;
import org.krkal.build.BuildRequest;
import org.krkal.build.BuildResult;
import org.krkal.build.Goal;
import org.krkal.build.KrkalBuild;
import org.krkal.lexer.diag.UsageException;

/** Builds for the web. */
final class Web {
  private Web() {}

  /** Builds as {@code run --target web} does, and gives the program for Node. */
  static Path buildForNode(Path project, Path folder) throws IOException, UsageException {
    Commands.require("em++");
    Commands.require("node");
    BuildRequest request =
        BuildRequest.of(project)
            .goal(Goal.RUNNABLE)
            .folder(folder)
            .includeFolders(List.of(Commands.CASE_LIBRARY))
            .environment(Commands.environmentWith(Map.of()))
            .option("target", "web")
            // Most of the time of a small build goes to starting the compiler.
            .option("cpp-files", "1")
            .build();
    BuildResult result = new KrkalBuild(request).run(BuildListener.NONE);
    assertWithMessage("%s", result.reports()).that(result.succeeded()).isTrue();
    return result.product().orElseThrow();
  }
}
