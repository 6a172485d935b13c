package org.krkal.build;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.krkal.compiler.backend.ICodeGenerator;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.compiler.project.Watcher;
import org.krkal.filesystem.internal.StoredName;

/** What to build, and how. It names files; each build reads them anew. */
public final class BuildRequest {
  private final Builder choices;
  private final Path project;

  private BuildRequest(Builder choices) {
    this.choices = choices;
    Path file = choices.workingFolder.resolve(choices.project);
    this.project =
        Files.isRegularFile(file)
            ? choices.project.resolveSibling(StoredName.of(file))
            : choices.project;
  }

  /** Starts a request that builds {@code project} as {@code krkalc PROJECT} does. */
  public static Builder of(Path project) {
    return new Builder(project);
  }

  /** Starts a request that differs from this one. */
  public Builder toBuilder() {
    return choices.copy();
  }

  /** The project file, with its name spelled as its folder lists it. */
  public Path project() {
    return project;
  }

  /** The project file's name without its version and extension. */
  public String title() {
    return SourceUnit.titleOf(String.valueOf(project().getFileName()));
  }

  /** Where included files are looked for besides the project's folder. */
  public ImmutableList<Path> includeFolders() {
    return choices.includeFolders;
  }

  /** The build folder. */
  public Path folder() {
    return choices
        .folder
        .map(workingFolder()::resolve)
        .orElseGet(() -> workingFolder().resolve("build").resolve(title()));
  }

  /** Where a path of this request leads, since a relative one starts at its working folder. */
  public Path locate(Path path) {
    return workingFolder().resolve(path);
  }

  Optional<Path> dependencyFile() {
    return choices.dependencyFile;
  }

  Path workingFolder() {
    return choices.workingFolder;
  }

  Goal goal() {
    return choices.goal;
  }

  Optional<Path> config() {
    return choices.config;
  }

  List<Path> plugins() {
    return choices.plugins.stream().map(workingFolder()::resolve).toList();
  }

  Optional<Watcher.Source> source() {
    return choices.source;
  }

  boolean allowsExterns() {
    return choices.allowsExterns;
  }

  boolean allowsWarnings() {
    return choices.allowsWarnings;
  }

  boolean expectsMain() {
    return choices.expectsMain;
  }

  boolean isRelease() {
    return choices.isRelease;
  }

  Optional<String> backendName() {
    return choices.backendName;
  }

  Optional<ICodeGenerator> backend() {
    return choices.backend;
  }

  ImmutableListMultimap<String, String> options() {
    return choices.options;
  }

  ImmutableMap<String, String> environment() {
    return choices.environment.orElseGet(() -> ImmutableMap.copyOf(System.getenv()));
  }

  /** The choices of a request. Each has the default that the command line has. */
  public static final class Builder {
    private final Path project;
    private Goal goal = Goal.LINK;
    private Path workingFolder;
    private ImmutableList<Path> includeFolders = ImmutableList.of();
    private Optional<Path> folder = Optional.empty();
    private Optional<Path> dependencyFile = Optional.empty();
    private Optional<Path> config = Optional.empty();
    private ImmutableList<Path> plugins = ImmutableList.of();
    private Optional<Watcher.Source> source = Optional.empty();
    private boolean allowsExterns = true;
    private boolean allowsWarnings = true;
    private boolean expectsMain;
    private boolean isRelease;
    private Optional<String> backendName = Optional.empty();
    private Optional<ICodeGenerator> backend = Optional.empty();
    private ImmutableListMultimap<String, String> options = ImmutableListMultimap.of();
    private Optional<ImmutableMap<String, String>> environment = Optional.empty();

    private Builder(Path project) {
      this.project = project;
      this.workingFolder = project.getFileSystem().getPath("");
    }

    /** How far to go. */
    @CanIgnoreReturnValue
    public Builder goal(Goal goal) {
      this.goal = goal;
      return this;
    }

    /** As {@code -I}. */
    @CanIgnoreReturnValue
    public Builder includeFolders(List<Path> folders) {
      includeFolders = ImmutableList.copyOf(folders);
      return this;
    }

    /** As {@code -o}. */
    @CanIgnoreReturnValue
    public Builder folder(Path folder) {
      this.folder = Optional.of(folder);
      return this;
    }

    /** As {@code --depfile}. */
    @CanIgnoreReturnValue
    public Builder dependencyFile(Path file) {
      dependencyFile = Optional.of(file);
      return this;
    }

    /** As {@code --config}. */
    @CanIgnoreReturnValue
    public Builder config(Path file) {
      config = Optional.of(file);
      return this;
    }

    /** As {@code --plugin}. */
    @CanIgnoreReturnValue
    public Builder plugins(List<Path> jars) {
      plugins = ImmutableList.copyOf(jars);
      return this;
    }

    /**
     * Takes each compilation from {@code source}, for a dialect made in Java or for unsaved text.
     * The include folders, the configuration and {@link #allowExterns} are then its business.
     */
    @CanIgnoreReturnValue
    public Builder source(Watcher.Source source) {
      this.source = Optional.of(source);
      return this;
    }

    /** With false, as {@code --no-extern}. */
    @CanIgnoreReturnValue
    public Builder allowExterns(boolean allows) {
      allowsExterns = allows;
      return this;
    }

    /** With false, as {@code --deny-warnings}. */
    @CanIgnoreReturnValue
    public Builder allowWarnings(boolean allows) {
      allowsWarnings = allows;
      return this;
    }

    /**
     * Whether to warn if a run would find no {@code @Main} to start with. By default it does not.
     */
    @CanIgnoreReturnValue
    public Builder expectMain(boolean expects) {
      expectsMain = expects;
      return this;
    }

    /** As {@code --release}. */
    @CanIgnoreReturnValue
    public Builder release(boolean isRelease) {
      this.isRelease = isRelease;
      return this;
    }

    /** As {@code --backend}. */
    @CanIgnoreReturnValue
    public Builder backend(String name) {
      backendName = Optional.of(name);
      backend = Optional.empty();
      return this;
    }

    /** Uses a back end that need not be installed. */
    @CanIgnoreReturnValue
    public Builder backend(ICodeGenerator backend) {
      this.backend = Optional.of(backend);
      return this;
    }

    /** Adds a value for an option of the back end, such as {@code add}; for a flag, any value. */
    @CanIgnoreReturnValue
    public Builder option(String name, String value) {
      options =
          ImmutableListMultimap.<String, String>builder().putAll(options).put(name, value).build();
      return this;
    }

    /** The variables for the back end's tools, in place of those of this process. */
    @CanIgnoreReturnValue
    public Builder environment(Map<String, String> variables) {
      environment = Optional.of(ImmutableMap.copyOf(variables));
      return this;
    }

    /** Where relative paths start and tools run, in place of this process's working folder. */
    @CanIgnoreReturnValue
    public Builder workingFolder(Path folder) {
      workingFolder = folder;
      return this;
    }

    /** The request. */
    public BuildRequest build() {
      return new BuildRequest(copy());
    }

    private Builder copy() {
      Builder copy = new Builder(project);
      copy.goal = goal;
      copy.workingFolder = workingFolder;
      copy.includeFolders = includeFolders;
      copy.folder = folder;
      copy.dependencyFile = dependencyFile;
      copy.config = config;
      copy.plugins = plugins;
      copy.source = source;
      copy.allowsExterns = allowsExterns;
      copy.allowsWarnings = allowsWarnings;
      copy.expectsMain = expectsMain;
      copy.isRelease = isRelease;
      copy.backendName = backendName;
      copy.backend = backend;
      copy.options = options;
      copy.environment = environment;
      return copy;
    }
  }
}
