package org.krkal.build;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.krkal.compiler.KrkalCompiler;

/**
 * What the builds of one process share: the compilers and back ends of the latest few projects,
 * with all that they have cached. Builds that share one can run at once, also into the same folder.
 */
public final class BuildCache {
  private static final int MOST_PROJECTS = 6;

  /** What remembers a project from one build to the next. */
  record Tools(KrkalCompiler compiler, Plugins plugins) {}

  /** The one that was used longest ago comes first. */
  private final Map<List<?>, SoftReference<Tools>> projects = new LinkedHashMap<>();

  private final Map<Path, Lock> folders = new ConcurrentHashMap<>();

  /** Taken at once, since a jar may be replaced under a process that still runs its old code. */
  private final String compilerIdentity =
      Splitter.on(File.pathSeparator)
          .splitToStream(System.getProperty("java.class.path", ""))
          .map(File::new)
          .map(jar -> jar.length() + ":" + jar.lastModified())
          .collect(joining(" "));

  /** An empty cache. */
  public BuildCache() {}

  String compilerIdentity() {
    return compilerIdentity;
  }

  /** The tools that are kept under {@code key}, or else {@code fresh}. */
  synchronized Tools tools(List<?> key, Tools fresh) {
    SoftReference<Tools> known = projects.remove(key);
    Tools kept = known == null ? null : known.get();
    Tools tools = kept != null ? kept : fresh;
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
