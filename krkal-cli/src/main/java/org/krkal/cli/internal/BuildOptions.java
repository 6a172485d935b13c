package org.krkal.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.krkal.build.BuildRequest;
import org.krkal.build.Goal;
import org.krkal.classic.ClassicGame.Purpose;
import org.krkal.lexer.diag.UsageException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that {@code build}, {@code run} and {@code test} share. */
final class BuildOptions {
  @Mixin private ProjectOptions project = new ProjectOptions();

  @Option(
      names = "-o",
      paramLabel = "DIR",
      description = "Write to DIR. The default is build/NAME.")
  private @Nullable Path output;

  @Option(names = "--emit-only", description = "Write the sources, but do not compile them.")
  private boolean emitOnly;

  @Option(
      names = "--depfile",
      paramLabel = "FILE",
      description = "Write a rule for Make or Ninja that names every input.")
  private @Nullable Path dependencyFile;

  @Option(
      names = "--backend",
      paramLabel = "NAME",
      description = "The code generator. The default is cpp.")
  private @Nullable String backend;

  @Mixin private BackendOptions backendOptions = new BackendOptions();

  ProjectOptions project() {
    return project;
  }

  BackendOptions backendOptions() {
    return backendOptions;
  }

  /** A request for {@code goal}, or for less if the options say so. */
  BuildRequest request(Goal goal, Shell shell) throws UsageException {
    Target target = new Target(project.path(shell), Optional.ofNullable(output), Optional.empty());
    return builder(target, goal, shell).build();
  }

  /** For a command that also takes a level of Krkal 2; nothing if that has errors. */
  Optional<Target> target(Purpose purpose, Shell shell) throws IOException, UsageException {
    return Target.of(project, Optional.ofNullable(output), purpose, shell);
  }

  BuildRequest.Builder builder(Target target, Goal goal, Shell shell) throws UsageException {
    if (emitOnly && goal == Goal.RUNNABLE) {
      throw new UsageException("this command needs an executable, so it does not take --emit-only");
    }
    BuildRequest.Builder request =
        project.request(target.project(), shell).goal(emitOnly ? Goal.GENERATE : goal);
    target.folder().ifPresent(request::folder);
    Optional.ofNullable(dependencyFile).ifPresent(request::dependencyFile);
    Optional.ofNullable(backend).ifPresent(request::backend);
    backendOptions.applyTo(request);
    return request;
  }
}
