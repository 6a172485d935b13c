package org.krkal.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.krkal.build.BuildRequest;
import org.krkal.build.Goal;
import org.krkal.classic.ClassicGame;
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
      description = "Write to DIR. The default is build/NAME, or build/NAME-web for a web page.")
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

  /** Another back end may mean something else by {@code --target}. */
  private boolean isForWeb() {
    return backendOptions.targetsWeb() && (backend == null || backend.equals("cpp"));
  }

  /** Whether {@code build} is to write a page. */
  boolean wantsPage() {
    return isForWeb() && !emitOnly;
  }

  /** The page is what users publish, so it takes {@code -o}, and all else stays out of it. */
  Optional<Target> pageTarget(Shell shell) throws IOException, UsageException {
    Optional<ClassicGame> game = project.classicGame(shell);
    if (game.isPresent() && output != null) {
      ClassicBuilds.requireOutside(game.get(), output, shell);
    }
    return Target.of(project, Optional.empty(), Purpose.BUILD, shell);
  }

  Path pageFolder(Target target, BuildRequest request) {
    return output != null ? output : besideNativeFolder(target, request, "-web");
  }

  private static Path besideNativeFolder(Target target, BuildRequest request, String suffix) {
    Path folder = target.folder().orElse(Path.of("build", request.title()));
    return folder.resolveSibling(folder.getFileName() + suffix);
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
    if (isForWeb() && (output == null || !target.folder().equals(Optional.of(output)))) {
      request.folder(besideNativeFolder(target, request.build(), "-wasm"));
    }
    Optional.ofNullable(dependencyFile).ifPresent(request::dependencyFile);
    Optional.ofNullable(backend).ifPresent(request::backend);
    backendOptions.applyTo(request);
    return request;
  }
}
