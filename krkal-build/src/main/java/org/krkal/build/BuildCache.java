package org.krkal.build;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.MapMaker;
import java.io.File;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;
import org.krkal.compiler.KrkalCompiler;
import org.krkal.compiler.backend.ICodeGenerator;
import org.krkal.lexer.diag.UsageException;

/**
 * What the builds of one process share: the compilers and back ends of the latest few projects,
 * with all that they have cached. Builds that share one can run at once, also into the same folder.
 */
public final class BuildCache {
  private static final int MOST_PROJECTS = 6;

  /** What remembers a project from one build to the next. */
  record Tools(KrkalCompiler compiler, Plugins plugins, OutputMemory memory) {}

  /** Makes the tools for a project that has none. */
  @FunctionalInterface
  interface Maker {
    Tools make() throws UsageException;
  }

  /** The one that was used longest ago comes first. */
  private final Map<List<?>, SoftReference<Tools>> projects = new LinkedHashMap<>();

  /** A lock stays for as long as some build holds it or waits for it. */
  private final Map<Path, Lock> folders = new MapMaker().weakValues().makeMap();

  /** What has been loaded for a caller to look at, and no project has taken yet. */
  private final Map<List<Path>, Plugins> spare = new HashMap<>();

  /** Taken at once, since a jar may be replaced under a process that still runs its old code. */
  private final String compilerIdentity =
      classPath().map(jar -> jar.length() + ":" + jar.lastModified()).collect(joining(" "));

  /** An empty cache. */
  public BuildCache() {}

  private static Stream<File> classPath() {
    return Splitter.on(File.pathSeparator)
        .splitToStream(System.getProperty("java.class.path", ""))
        .map(File::new);
  }

  static Stream<Path> compilerJars() {
    return classPath().filter(File::isFile).map(jar -> jar.toPath().toAbsolutePath());
  }

  String compilerIdentity() {
    return compilerIdentity;
  }

  /**
   * The back ends that a build with these plug-ins can choose from. The next project to need them
   * takes them over, so that nothing is loaded twice.
   */
  public synchronized ImmutableMap<String, ICodeGenerator> backends(List<Path> jars)
      throws UsageException {
    Plugins plugins = takePlugins(jars);
    spare.put(absolute(jars), plugins);
    return plugins.backends();
  }

  /** Plug-ins that no other project has, since a back end keeps what it has generated. */
  synchronized Plugins takePlugins(List<Path> jars) throws UsageException {
    Plugins loaded = spare.remove(absolute(jars));
    return loaded != null ? loaded : Plugins.load(jars);
  }

  private static List<Path> absolute(List<Path> jars) {
    return jars.stream().map(Path::toAbsolutePath).toList();
  }

  /** The tools that are kept under {@code key}, or else new ones. */
  synchronized Tools tools(List<?> key, Maker fresh) throws UsageException {
    SoftReference<Tools> known = projects.remove(key);
    Tools kept = known == null ? null : known.get();
    Tools tools = kept != null ? kept : fresh.make();
    projects.put(key, new SoftReference<>(tools));
    if (projects.size() > MOST_PROJECTS) {
      projects.remove(projects.keySet().iterator().next());
    }
    return tools;
  }

  /** A folder's own lock keeps out other processes, but not other threads. */
  Lock lockOf(Path folder) throws IOException {
    return folders.computeIfAbsent(
        realPath(folder.toAbsolutePath()), unused -> new ReentrantLock());
  }

  private static Path realPath(Path path) throws IOException {
    Path parent = path.getParent();
    return parent == null || Files.exists(path)
        ? path.toRealPath()
        : realPath(parent).resolve(path.getFileName()).normalize();
  }
}
