package org.krkal.cpp.internal.toolchain;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Compiles and links what is out of date in a build folder. */
public final class Toolchain {
  private final CppCompiler compiler;
  private final Environment environment;

  /**
   * How a build ended.
   *
   * @param executable its name in the build folder
   * @param complaints what the compiler printed for each step that it refused
   */
  public record Result(String executable, List<String> complaints) {}

  /** Calls {@code compiler} in {@code environment}. */
  public Toolchain(CppCompiler compiler, Environment environment) {
    this.compiler = compiler;
    this.environment = environment;
  }

  /**
   * Builds the executable, and the library if that is wanted.
   *
   * @param watcher told of each path outside the build folder that the result depends on
   * @param progress told how many of how many steps are done
   */
  public Result build(
      NativeProject project, Consumer<Path> watcher, BiConsumer<Integer, Integer> progress)
      throws IOException {
    try (Tools tools = new Tools(environment)) {
      Path answer = project.objectFolder().resolve("compiler");
      CompilerFacts facts = CompilerFacts.of(compiler, environment, answer, tools);
      facts.programs().forEach(watcher);
      Inputs inputs = new Inputs(project.folder(), project.files(), watcher);
      ObjectFiles objects =
          new ObjectFiles(compiler, facts, project, inputs, runtimeStore(project));
      List<Step> compiling = objects.missing();
      List<Link> stale = new ArrayList<>();
      for (Link.Product product : Link.Product.values()) {
        Link link = new Link(product, compiler, facts, environment, project, inputs);
        if (compiling.isEmpty() && link.isCurrent(objects.bySource())) {
          continue;
        }
        if (product == Link.Product.LIBRARY && !project.wantsLibrary()) {
          link.discard();
        } else {
          stale.add(link);
        }
      }
      StepRunner runner = new StepRunner(tools, compiling.size() + stale.size(), progress);
      List<String> complaints = runner.run(compiling);
      if (complaints.isEmpty()) {
        complaints = runner.run(stale.stream().map(link -> link.step(objects.bySource())).toList());
      }
      if (complaints.isEmpty()) {
        objects.deleteOthers();
      }
      return new Result(compiler.target().executable(project.title()), complaints);
    }
  }

  /** The runtime is compiled once for all of a user's projects, if there is a cache to write to. */
  private Path runtimeStore(NativeProject project) {
    return Platform.current()
        .cacheFolder(environment.variables())
        .map(cache -> environment.folder().resolve(cache).resolve("runtime"))
        .filter(Toolchain::isUsable)
        .orElse(project.objectFolder());
  }

  private static boolean isUsable(Path cache) {
    try {
      return Files.isWritable(Files.createDirectories(cache));
    } catch (IOException unusable) {
      return false;
    }
  }
}
