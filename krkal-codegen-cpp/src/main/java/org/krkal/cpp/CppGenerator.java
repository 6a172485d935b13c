package org.krkal.cpp;

import static java.util.Objects.requireNonNullElse;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.krkal.compiler.backend.BackendOption;
import org.krkal.compiler.backend.BackendSettings;
import org.krkal.compiler.backend.GeneratorContext;
import org.krkal.compiler.backend.ICodeGenerator;
import org.krkal.compiler.backend.Launcher;
import org.krkal.compiler.backend.Linker;
import org.krkal.compiler.backend.Workers;
import org.krkal.cpp.internal.debug.Gdb;
import org.krkal.cpp.internal.layout.BuildKind;
import org.krkal.cpp.internal.output.BuildLayout;
import org.krkal.cpp.internal.output.GeneratedSources;
import org.krkal.cpp.internal.unit.FragmentCache;
import org.krkal.filesystem.BundledText;
import org.krkal.lexer.diag.UsageException;
import org.krkal.runtime.RuntimeSources;

/**
 * Translates a program to C++17. The output is complete: with the runtime's sources and a {@code
 * CMakeLists.txt}, it builds on a machine that has no Java. An instance that is used again
 * generates only what has changed.
 */
public final class CppGenerator implements ICodeGenerator {
  /** The name of this back end. */
  public static final String NAME = "cpp";

  /** The file of the output that holds the executable's {@code main}, which a tool may replace. */
  public static final String MAIN_FILE = BuildLayout.MAIN;

  private static final int MOST_PROJECTS_KEPT = 4;

  private final CppOptions options;

  /** The last build of each project, which spares the next one most of its work. */
  private final Cache<Path, FragmentCache.Kept> lastBuilds;

  /** For {@link java.util.ServiceLoader}. */
  public CppGenerator() {
    this(Additions.NONE);
  }

  /** A back end that builds {@code additions} into the game, unless its options name others. */
  public CppGenerator(Additions additions) {
    this(
        new CppOptions(additions),
        CacheBuilder.newBuilder().maximumSize(MOST_PROJECTS_KEPT).softValues().build());
  }

  private CppGenerator(CppOptions options, Cache<Path, FragmentCache.Kept> lastBuilds) {
    this.options = options;
    this.lastBuilds = lastBuilds;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public boolean isDefault() {
    return true;
  }

  @Override
  public ImmutableList<BackendOption> options() {
    return CppOptions.DECLARED;
  }

  @Override
  public ICodeGenerator configure(BackendSettings settings) throws UsageException {
    return new CppGenerator(options.with(settings), lastBuilds);
  }

  @Override
  public Optional<String> fingerprint() {
    return Optional.of(options.fingerprint());
  }

  @Override
  public ImmutableMap<String, String> generate(GeneratorContext context) {
    BuildKind kind = new BuildKind(context.release(), options.debug(), options.profile());
    Path project = context.program().types().project().file().path();
    FragmentCache cache =
        new FragmentCache(
            requireNonNullElse(lastBuilds.getIfPresent(project), FragmentCache.Kept.NOTHING));
    Map<String, String> files = new TreeMap<>();
    Workers.call(() -> GeneratedSources.of(context.program(), kind, options.fileCount(), cache))
        .forEach((unit, text) -> files.put(BuildLayout.GENERATED + unit + ".cpp", text));
    lastBuilds.put(project, cache.keep());
    if (options.debug()) {
      Gdb.addScripts(files);
    }
    if (options.isForWeb()) {
      files.put(BuildLayout.NODE_PRELUDE, BundledText.read(CppGenerator.class, "node-prelude.cjs"));
    }
    RuntimeSources.all().forEach((path, text) -> files.put(BuildLayout.RUNTIME + path, text));
    return ImmutableMap.copyOf(options.additions().addTo(files, context.projectName()));
  }

  @Override
  public Optional<Linker> linker() {
    Additions additions = options.additions();
    return Optional.of(
        context ->
            new NativeBuild(context.workingFolder(), context.environment(), options)
                .link(context, options.debug(), additions.headerFolders(), additions.libraries()));
  }

  @Override
  public Optional<Launcher> launcher() {
    return Optional.of(
        options.isForWeb() ? new NodeLauncher(new GameLauncher()) : new GameLauncher());
  }
}
