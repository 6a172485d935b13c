package org.krkal.cpp;

import static java.util.Objects.requireNonNullElse;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Ints;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.krkal.compiler.backend.BackendOption;
import org.krkal.compiler.backend.BackendSettings;
import org.krkal.compiler.backend.GeneratorContext;
import org.krkal.compiler.backend.ICodeGenerator;
import org.krkal.compiler.backend.Launcher;
import org.krkal.compiler.backend.Linker;
import org.krkal.compiler.backend.Workers;
import org.krkal.cpp.internal.layout.Optimisation;
import org.krkal.cpp.internal.output.BuildLayout;
import org.krkal.cpp.internal.output.GeneratedSources;
import org.krkal.cpp.internal.unit.FragmentCache;
import org.krkal.filesystem.Fingerprint;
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

  private static final BackendOption ADD =
      BackendOption.valued(
          "add", "FILE", "Compile a C++ source too, or include a header before the extern bodies.");
  private static final BackendOption LINK =
      BackendOption.valued("link", "LIBRARY", "Link a library, given by its name or its file.");
  private static final BackendOption CMAKE =
      BackendOption.flag("cmake", "Build through CMake, as is done for Visual C++.");
  private static final BackendOption CPP_FILES =
      BackendOption.valued(
          "cpp-files", "N", "Spread the C++ over N files, whose names no edit changes.");
  private static final BackendOption DEBUG =
      BackendOption.flag("debug", "Optimise nothing, and add what a debugger needs.");

  private static final int MOST_PROJECTS_KEPT = 4;
  private static final int MOST_CPP_FILES = 1000;

  private final Additions additions;
  private final boolean debug;
  private final OptionalInt fileCount;
  private final boolean wantsCMake;

  /** The last build of each project, which spares the next one most of its work. */
  private final Cache<Path, FragmentCache.Kept> lastBuilds;

  /** For {@link java.util.ServiceLoader}. */
  public CppGenerator() {
    this(Additions.NONE);
  }

  /** A back end that builds {@code additions} into the game, unless its options name others. */
  public CppGenerator(Additions additions) {
    this(
        additions,
        OptionalInt.empty(),
        false,
        false,
        CacheBuilder.newBuilder().maximumSize(MOST_PROJECTS_KEPT).softValues().build());
  }

  private CppGenerator(
      Additions additions,
      OptionalInt fileCount,
      boolean debug,
      boolean wantsCMake,
      Cache<Path, FragmentCache.Kept> lastBuilds) {
    this.debug = debug;
    this.additions = additions;
    this.fileCount = fileCount;
    this.wantsCMake = wantsCMake;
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
    return ImmutableList.of(ADD, LINK, DEBUG, CMAKE, CPP_FILES);
  }

  @Override
  public ICodeGenerator configure(BackendSettings settings) throws UsageException {
    return new CppGenerator(
        additionsIn(settings),
        fileCountIn(settings),
        settings.has(DEBUG),
        settings.has(CMAKE),
        lastBuilds);
  }

  private Additions additionsIn(BackendSettings settings) throws UsageException {
    if (!settings.has(ADD) && !settings.has(LINK)) {
      return additions;
    }
    List<Path> sources = settings.values(ADD).stream().map(Path::of).toList();
    return AdditionsReader.read(
        sources, settings.values(LINK), settings.workingFolder(), settings.inputs());
  }

  private static OptionalInt fileCountIn(BackendSettings settings) throws UsageException {
    if (!settings.has(CPP_FILES)) {
      return OptionalInt.empty();
    }
    Integer count = Ints.tryParse(settings.values(CPP_FILES).reverse().get(0));
    if (count == null || count < 1 || count > MOST_CPP_FILES) {
      throw new UsageException("--cpp-files needs a whole number from 1 to " + MOST_CPP_FILES);
    }
    return OptionalInt.of(count);
  }

  @Override
  public Optional<String> fingerprint() {
    Fingerprint fingerprint = new Fingerprint().add(String.valueOf(debug));
    // The order of the headers matters.
    additions.files().forEach((name, text) -> fingerprint.add(name).add(text));
    return Optional.of(
        fingerprint + " " + additions.libraries() + additions.headerFolders() + fileCount);
  }

  @Override
  public ImmutableMap<String, String> generate(GeneratorContext context) {
    Path project = context.program().types().project().file().path();
    FragmentCache cache =
        new FragmentCache(
            requireNonNullElse(lastBuilds.getIfPresent(project), FragmentCache.Kept.NOTHING));
    Map<String, String> files = new TreeMap<>();
    Workers.call(
            () -> GeneratedSources.of(context.program(), optimisation(context), fileCount, cache))
        .forEach((unit, text) -> files.put(BuildLayout.GENERATED + unit + ".cpp", text));
    lastBuilds.put(project, cache.keep());
    RuntimeSources.all().forEach((path, text) -> files.put(BuildLayout.RUNTIME + path, text));
    return ImmutableMap.copyOf(additions.addTo(files, context.projectName()));
  }

  private Optimisation optimisation(GeneratorContext context) {
    if (context.release()) {
      return Optimisation.EVERYTHING;
    }
    return debug ? Optimisation.NOTHING : Optimisation.BUSY_CODE;
  }

  @Override
  public Optional<Linker> linker() {
    return Optional.of(
        context ->
            new NativeBuild(context.workingFolder(), context.environment(), wantsCMake)
                .link(context, debug, additions.headerFolders(), additions.libraries()));
  }

  @Override
  public Optional<Launcher> launcher() {
    return Optional.of(
        context ->
            ImmutableList.<String>builder()
                .add(context.product().toAbsolutePath().toString())
                .addAll(context.options())
                .add("--")
                .addAll(context.arguments())
                .build());
  }
}
