package org.krkal.cli.internal;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.jar.JarFile;
import java.util.zip.ZipException;
import org.krkal.compiler.backend.GeneratorContext;
import org.krkal.compiler.backend.ICodeGenerator;
import org.krkal.compiler.backend.Workers;
import org.krkal.filesystem.FileProblems;
import picocli.CommandLine.Option;

/** Jars that bring back ends of their own. */
final class Plugins {
  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      description = "Also look for back ends in JAR. Its code runs with your rights.")
  private List<Path> jars = new ArrayList<>();

  boolean isEmpty() {
    return jars.isEmpty();
  }

  /** The back end of this name, built in or from one of the jars. */
  ICodeGenerator generator(String name) throws IOException {
    ImmutableMap<String, ICodeGenerator> installed;
    try {
      installed = ICodeGenerator.installed(loader());
    } catch (ServiceConfigurationError | LinkageError broken) {
      throw new IOException("cannot load a plug-in: " + broken.getMessage(), broken);
    }
    ICodeGenerator generator = installed.get(name);
    if (generator == null) {
      throw new IOException(
          "there is no back end `"
              + name
              + "`; the back ends are "
              + String.join(", ", installed.keySet()));
    }
    return generator;
  }

  /** Runs a back end. A fault in another's code is not reported as one of krkalc. */
  Map<String, String> generate(ICodeGenerator generator, GeneratorContext context)
      throws IOException {
    try {
      return Workers.call(() -> generator.generate(context));
    } catch (RuntimeException | LinkageError failure) {
      if (generator.getClass().getClassLoader().equals(Plugins.class.getClassLoader())) {
        throw failure;
      }
      throw new IOException("the back end `" + generator.name() + "` failed: " + failure, failure);
    }
  }

  private ClassLoader loader() throws IOException {
    List<URL> locations = new ArrayList<>();
    for (Path jar : jars) {
      // The class loader would pass over a file that it cannot read, without a word.
      try {
        new JarFile(jar.toFile()).close();
      } catch (IOException problem) {
        String reason =
            problem instanceof ZipException ? "it is not a jar" : FileProblems.reason(problem);
        throw new IOException("--plugin " + jar + ": " + reason, problem);
      }
      locations.add(jar.toUri().toURL());
    }
    ClassLoader own = Plugins.class.getClassLoader();
    return jars.isEmpty() ? own : new URLClassLoader(locations.toArray(URL[]::new), own);
  }
}
