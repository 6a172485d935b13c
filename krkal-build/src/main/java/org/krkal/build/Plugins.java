package org.krkal.build;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.jar.JarFile;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.backend.ICodeGenerator;
import org.krkal.filesystem.FileProblems;
import org.krkal.lexer.diag.UsageException;

/** What is installed on the class path and in some further jars. */
public final class Plugins implements AutoCloseable {
  private final ClassLoader loader;
  private @Nullable ImmutableMap<String, ICodeGenerator> backends;

  private Plugins(ClassLoader loader) {
    this.loader = loader;
  }

  /** Opens {@code jars}. Their code runs with the caller's rights. */
  public static Plugins load(List<Path> jars) throws UsageException {
    List<URL> locations = new ArrayList<>();
    for (Path jar : jars) {
      // The class loader would pass over a file that it cannot read, without a word.
      try {
        new JarFile(jar.toFile()).close();
        locations.add(jar.toUri().toURL());
      } catch (IOException problem) {
        String reason =
            problem instanceof ZipException ? "it is not a jar" : FileProblems.reason(problem);
        throw new UsageException("--plugin " + jar + ": " + reason, problem);
      }
    }
    ClassLoader own = Plugins.class.getClassLoader();
    return new Plugins(jars.isEmpty() ? own : new JarLoader(locations, own));
  }

  /** The back ends, by name. They are the same each time, so one can keep what it has generated. */
  public synchronized ImmutableMap<String, ICodeGenerator> backends() throws UsageException {
    try {
      if (backends == null) {
        backends = ICodeGenerator.installed(loader);
      }
      return backends;
    } catch (ServiceConfigurationError | LinkageError broken) {
      throw new UsageException("cannot load a plug-in: " + broken.getMessage(), broken);
    }
  }

  /**
   * The loader of the class path and the jars, in which a compiler finds providers of components.
   */
  public ClassLoader classLoader() {
    return loader;
  }

  /** Whether {@code object} comes from one of the further jars. */
  static boolean isFromJar(Object object) {
    return object.getClass().getClassLoader() instanceof JarLoader;
  }

  /** Lets go of the jars. What was loaded from them must not be used again. */
  @Override
  public void close() throws IOException {
    if (loader instanceof JarLoader jars) {
      jars.close();
    }
  }

  private static final class JarLoader extends URLClassLoader {
    JarLoader(List<URL> jars, ClassLoader parent) {
      super(jars.toArray(URL[]::new), parent);
    }
  }
}
