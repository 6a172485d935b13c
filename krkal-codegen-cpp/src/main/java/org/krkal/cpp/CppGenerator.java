package org.krkal.cpp;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.krkal.compiler.backend.GeneratorContext;
import org.krkal.compiler.backend.ICodeGenerator;
import org.krkal.compiler.backend.Workers;
import org.krkal.cpp.internal.output.BuildLayout;
import org.krkal.cpp.internal.output.CMakeProject;
import org.krkal.cpp.internal.output.GeneratedSources;
import org.krkal.cpp.internal.output.RuntimeSources;

/**
 * Translates a program to C++17. The output is complete: with the runtime's sources and a {@code
 * CMakeLists.txt}, it builds on a machine that has no Java.
 */
public final class CppGenerator implements ICodeGenerator {
  /** The name of this back end. */
  public static final String NAME = "cpp";

  /** The file of the output that holds the executable's {@code main}, which a tool may replace. */
  public static final String MAIN_FILE = BuildLayout.MAIN;

  /** For {@link java.util.ServiceLoader}. */
  public CppGenerator() {}

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public ImmutableMap<String, String> generate(GeneratorContext context) {
    Map<String, String> files = new TreeMap<>();
    Workers.call(() -> GeneratedSources.of(context.program(), context.release()))
        .forEach((unit, text) -> files.put(BuildLayout.GENERATED + unit + ".cpp", text));
    RuntimeSources.all().forEach((path, text) -> files.put(BuildLayout.RUNTIME + path, text));
    files.put(
        BuildLayout.CMAKE, CMakeProject.text(context.projectName(), files.keySet(), List.of()));
    return ImmutableMap.copyOf(files);
  }
}
