package org.krkal.cpp.internal.toolchain;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Builds by calling a compiler that takes the flags of GCC. */
record Toolchain(CppCompiler compiler, Environment environment) implements Builder {
  @Override
  public String failure() {
    if (compiler.target() == Platform.WEB) {
      return "Emscripten failed; it must be version 3.1.6 or later";
    }
    return "the C++ compiler failed; it must support C++17, and take the flags of GCC unless you"
        + " pass --cmake";
  }

  @Override
  public Result build(
      NativeProject project, Consumer<Path> watcher, BiConsumer<Integer, Integer> progress)
      throws IOException {
    try (Tools tools = new Tools(environment);
        Staging staging = new Staging(project, environment.host())) {
      Path answer = project.objectFolder().resolve("compiler");
      CompilerFacts facts = CompilerFacts.of(compiler, environment, answer, tools);
      facts.programs().forEach(watcher);
      Inputs inputs = new Inputs(project.folder(), project.files(), watcher);
      BuildContext context = new BuildContext(compiler, facts, environment, project, inputs);
      ObjectFiles objects = new ObjectFiles(context, runtimeStore(project));
      List<Step> compiling = objects.missing();
      List<Link> stale = new ArrayList<>();
      List<Link.Product> wanted = wantedProducts(project);
      for (Link.Product product : Link.Product.values()) {
        Link link = new Link(product, context, staging);
        if (compiling.isEmpty() && link.isCurrent(objects.bySource())) {
          continue;
        }
        if (!wanted.contains(product)) {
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
      return new Result(new Link(wanted.get(0), context, staging).outputs().get(0), complaints);
    }
  }

  /** The first is the one that the build gives as its result. A page needs no executable. */
  private List<Link.Product> wantedProducts(NativeProject project) {
    if (!project.wantsLibrary()) {
      return List.of(Link.Product.EXECUTABLE);
    }
    return compiler.target() == Platform.WEB
        ? List.of(Link.Product.LIBRARY)
        : List.of(Link.Product.EXECUTABLE, Link.Product.LIBRARY);
  }

  /** The runtime is compiled once for all of a user's projects, if there is a cache to write to. */
  private Path runtimeStore(NativeProject project) {
    return environment
        .cacheFolder()
        .map(cache -> cache.resolve("runtime"))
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
