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
import java.util.function.Supplier;
import org.krkal.compiler.KrkalCompiler;

/**
 * What the builds of one process share: the compilers of the latest few projects, with all that
 * they have cached. Builds that share one can run at once, also into the same folder.
 */
public final class BuildCache {
  private static final int MOST_PROJECTS = 6;

  /** The one that was used longest ago comes first. */
  private final Map<List<?>, SoftReference<KrkalCompiler>> compilers = new LinkedHashMap<>();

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

  synchronized KrkalCompiler compiler(List<?> key, Supplier<KrkalCompiler> create) {
    SoftReference<KrkalCompiler> known = compilers.remove(key);
    KrkalCompiler kept = known == null ? null : known.get();
    KrkalCompiler compiler = kept != null ? kept : create.get();
    compilers.put(key, new SoftReference<>(compiler));
    if (compilers.size() > MOST_PROJECTS) {
      compilers.remove(compilers.keySet().iterator().next());
    }
    return compiler;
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
