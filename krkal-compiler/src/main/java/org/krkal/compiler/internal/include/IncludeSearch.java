package org.krkal.compiler.internal.include;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.krkal.compiler.dialect.Dialect;
import org.krkal.compiler.internal.include.IncludeLoader.Owner;
import org.krkal.compiler.internal.library.Library;
import org.krkal.compiler.internal.library.StandardLibrary;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.filesystem.FileFinder;
import org.krkal.filesystem.FileProblems;
import org.krkal.filesystem.FileTooLargeException;
import org.krkal.filesystem.SourceFile;
import org.krkal.filesystem.SourceReader;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Outcome;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.HeaderSyntax;
import org.krkal.lexer.token.Version;

/**
 * Chooses one file for each component that a project includes.
 *
 * <p>The search is depth first. While a file is being searched, its includes are pinned: any
 * include of the same component further down is redirected to them, and the file that it names is
 * never opened. Two different files of one component with no such pin above both are a conflict.
 */
public final class IncludeSearch {
  private static final int DEEPEST_CHAIN = 500;

  private final IncludeLoader loader;
  private final ParseCache cache;
  private final DiagnosticLog log = new DiagnosticLog();
  private final Map<Version, Component> components = new HashMap<>();
  private final Set<String> embedded = new HashSet<>();
  private final Deque<HeaderSyntax.Include> chain = new ArrayDeque<>();
  private final ImmutableList.Builder<HeadedFile> order = ImmutableList.builder();

  private enum State {
    UNVISITED,
    SEARCHING,
    DONE
  }

  private static final class Component {
    final HeaderSyntax.Include chosen;
    State state = State.UNVISITED;
    int pins;

    Component(HeaderSyntax.Include chosen) {
      this.chosen = chosen;
    }
  }

  private IncludeSearch(IncludeLoader loader, ParseCache cache) {
    this.loader = loader;
    this.cache = cache;
  }

  /**
   * Reads the project file. The supplier gives the project's files, each after those it includes.
   */
  public static Supplier<Outcome<ImmutableList<HeadedFile>>> start(
      Path project,
      List<Path> includeFolders,
      Library library,
      Dialect dialect,
      SourceReader reader,
      ParseCache cache)
      throws IOException {
    try {
      SourceFile root = reader.read(project);
      return () ->
          from(
              root,
              library,
              dialect,
              new IncludeLoader(
                  library,
                  new FileFinder(project, includeFolders, reader::locate),
                  path -> cache.read(path, reader)),
              cache);
    } catch (FileTooLargeException excess) {
      Diagnostic report =
          Diagnostic.of(
              Code.LIMIT_EXCEEDED,
              Span.startOf(new SourceFile(project, "")),
              FileProblems.reason(excess));
      return () -> new Outcome<>(ImmutableList.of(), ImmutableList.of(report));
    }
  }

  private static Outcome<ImmutableList<HeadedFile>> from(
      SourceFile root, Library library, Dialect dialect, IncludeLoader loader, ParseCache cache) {
    IncludeSearch search = new IncludeSearch(loader, cache);
    search.open(StandardLibrary.prelude(), Owner.KRKALC).ifPresent(search.order::add);
    Optional<HeadedFile> project = search.open(root, Owner.USER);
    ImmutableList<Diagnostic> problems = library.problems(Span.startOf(root));
    if (problems.isEmpty()) {
      project.ifPresent(search::searchRoot);
    } else {
      // Searching would only add reports about the files that the providers failed to give.
      problems.forEach(search.log::report);
      project.ifPresent(search.order::add);
    }
    return search.log.finish(search.withTestSupport(dialect));
  }

  /** The files in order, with the components for tests that they need after the prelude. */
  private ImmutableList<HeadedFile> withTestSupport(Dialect dialect) {
    List<HeadedFile> files = new ArrayList<>(order.build());
    for (var needed : TestNames.missingFrom(files, dialect)) {
      if (!components.containsKey(Version.parse(needed.version()))) {
        open(StandardLibrary.fileOf(needed), Owner.KRKALC).ifPresent(file -> files.add(1, file));
      }
    }
    return ImmutableList.copyOf(files);
  }

  private void searchRoot(HeadedFile root) {
    SourceUnit unit = root.unit();
    Component component =
        new Component(
            new HeaderSyntax.Include(
                unit.file().name(), unit.componentVersion(), Span.startOf(unit.file())));
    component.pins = 1;
    component.state = State.SEARCHING;
    components.put(unit.componentVersion(), component);
    search(root);
  }

  private void search(HeadedFile file) {
    Map<HeaderSyntax.Include, Component> included = new LinkedHashMap<>();
    for (HeaderSyntax.Include include : file.header().includes()) {
      Component component =
          components.computeIfAbsent(include.component(), version -> new Component(include));
      if (component.pins == 0 && !loader.sameFile(component.chosen, include)) {
        report(conflict(include, component.chosen));
      } else if (component.state == State.SEARCHING) {
        report(cycle(include, component.chosen));
      } else {
        component.pins++;
        included.put(include, component);
      }
    }
    included.forEach(this::visit);
    included.values().forEach(component -> component.pins--);
    file.header().embeds().forEach(this::embed);
    order.add(file);
  }

  private void embed(HeaderSyntax.Embed embed) {
    if (embedded.add(FileFinder.keyOf(embed.fileName()))) {
      Optional<SourceFile> text = loader.read(embed.fileName(), embed.span(), this::report);
      text.ifPresent(log::reportStrayBytes);
      text.flatMap(file -> open(EmbeddedFile.asComponent(file), Owner.KRKALC))
          .ifPresent(order::add);
    }
  }

  private void visit(HeaderSyntax.Include include, Component component) {
    if (component.state != State.UNVISITED) {
      return;
    }
    if (chain.size() == DEEPEST_CHAIN) {
      log.report(
          Code.LIMIT_EXCEEDED,
          include.span(),
          "includes can go at most " + DEEPEST_CHAIN + " files deep");
      return;
    }
    component.state = State.SEARCHING;
    Optional<HeadedFile> file =
        loader
            .load(component.chosen, this::report)
            .flatMap(loaded -> open(loaded.file(), loaded.owner()))
            .filter(opened -> isComponent(opened.unit(), component.chosen));
    chain.push(include);
    file.ifPresent(this::search);
    chain.pop();
    component.state = State.DONE;
  }

  private Optional<HeadedFile> open(SourceFile text, Owner owner) {
    ParsedSource source = cache.of(text);
    SourceFile file = source.file();
    log.reportStrayBytes(file);
    HeaderSyntax header = log.take(source.header());
    Version component = header.version();
    if (component == null) {
      return Optional.empty();
    }
    Version fileVersion = SourceUnit.versionOf(file.name()).orElse(component);
    boolean isSystem = header.flags().contains(HeaderSyntax.Flag.SYSTEM);
    return Optional.of(
        new HeadedFile(
            new SourceUnit(
                file, fileVersion, component, isSystem, owner != Owner.USER, owner == Owner.KRKALC),
            source));
  }

  private boolean isComponent(SourceUnit unit, HeaderSyntax.Include include) {
    if (unit.componentVersion().equals(include.component())) {
      return true;
    }
    String line = "include \"" + include.fileName() + "\" " + unit.componentVersion() + ";";
    report(
        Diagnostic.of(
                Code.COMPONENT_MISMATCH,
                include.span(),
                "\""
                    + include.fileName()
                    + "\" is component "
                    + unit.componentVersion()
                    + ", not "
                    + include.component())
            .withFix("write `" + line + "`", include.span(), line));
    return false;
  }

  private static Diagnostic conflict(HeaderSyntax.Include include, HeaderSyntax.Include other) {
    return Diagnostic.of(
            Code.INCLUDE_CONFLICT,
            include.span(),
            "\""
                + include.fileName()
                + "\" and \""
                + other.fileName()
                + "\" are the same component, and neither replaces the other")
        .withNote(other.span(), "the other is included here")
        .withHelp("include the one that you want in the project file, where it replaces the other");
  }

  private Diagnostic cycle(HeaderSyntax.Include include, HeaderSyntax.Include reentered) {
    Diagnostic cycle =
        Diagnostic.of(
            Code.INCLUDE_CYCLE, include.span(), "\"" + reentered.fileName() + "\" includes itself");
    return loader.sameFile(include, reentered)
        ? cycle.withHelp("remove this line; a file can use the names of every file in the project")
        : cycle.withHelp(
            "it has the component version of \""
                + include.fileName()
                + "\", so it replaces that file");
  }

  /** Reports a mistake in the file being searched, with the includes that led to that file. */
  private void report(Diagnostic diagnostic) {
    Diagnostic traced = diagnostic;
    for (HeaderSyntax.Include link : chain) {
      traced = traced.withNote(link.span(), "reached through this include");
    }
    log.report(traced);
  }
}
