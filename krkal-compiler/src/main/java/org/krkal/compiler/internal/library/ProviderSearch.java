package org.krkal.compiler.internal.library;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import org.krkal.compiler.library.ComponentProvider;
import org.krkal.compiler.library.ComponentProvider.Component;
import org.krkal.filesystem.FileFinder;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.token.Version;

/** Finds the providers, and checks what they claim to have. */
final class ProviderSearch {
  private final Map<String, ProvidedFile> byName = new LinkedHashMap<>();

  /** By the version's bits, since hashing a record takes a cold JVM long. */
  private final Map<Long, ProvidedFile> byVersion = new HashMap<>();

  private final List<Problem> problems = new ArrayList<>();

  private record Problem(Code code, String message) {}

  ProviderSearch(ClassLoader loader) {
    // Not a service, so that no way of repacking the jars can lose it.
    add(new StandardLibrary());
    try {
      for (ComponentProvider provider : ServiceLoader.load(ComponentProvider.class, loader)) {
        add(provider);
      }
    } catch (ServiceConfigurationError | LinkageError broken) {
      String cause = broken.getCause() == null ? "" : ": " + Throwables.getRootCause(broken);
      problems.add(
          new Problem(
              Code.UNREADABLE_FILE,
              "cannot load a provider of components: " + broken.getMessage() + cause));
    }
  }

  Collection<ProvidedFile> files() {
    return byName.values();
  }

  Optional<ProvidedFile> named(String fileName) {
    return Optional.ofNullable(byName.get(keyOf(fileName)));
  }

  Optional<ProvidedFile> ofComponent(Version version) {
    return Optional.ofNullable(byVersion.get(version.bits()));
  }

  ImmutableList<Diagnostic> problems(Span place) {
    ImmutableList.Builder<Diagnostic> reports = ImmutableList.builder();
    for (Problem problem : problems) {
      reports.add(
          Diagnostic.of(problem.code(), place, problem.message())
              .withHelp(
                  "the fault is in a jar given with --plugin or on the class path, not in this"
                      + " project"));
    }
    return reports.build();
  }

  private static String keyOf(String fileName) {
    return FileFinder.keyOf(StandardLibrary.currentName(fileName));
  }

  private void add(ComponentProvider provider) {
    try {
      String name = requireNonNull(provider.name(), "its name is null");
      for (Component component : provider.components()) {
        add(new ProvidedFile(provider, name, component), component);
      }
    } catch (RuntimeException | LinkageError | AssertionError fault) {
      problems.add(
          new Problem(
              Code.UNREADABLE_FILE,
              "the provider of components " + provider.getClass().getName() + " failed: " + fault));
    }
  }

  private void add(ProvidedFile file, Component component) {
    Optional<String> flaw = file.isBuiltIn() ? Optional.empty() : flawOf(component);
    if (flaw.isPresent()) {
      problems.add(
          new Problem(
              Code.UNREADABLE_FILE,
              file.origin() + " provides \"" + file.fileName() + "\", but " + flaw.get()));
      return;
    }
    Version version = Version.parse(component.version());
    ProvidedFile namesake = byName.putIfAbsent(keyOf(file.fileName()), file);
    ProvidedFile rival = byVersion.putIfAbsent(version.bits(), file);
    if (namesake != null) {
      conflict("\"" + file.fileName() + "\"", namesake, file);
    } else if (rival != null) {
      conflict("component " + version, rival, file);
    }
  }

  private static Optional<String> flawOf(Component component) {
    if (!Pattern.matches("[^/\\\\\":*?<>|\\p{Cntrl}]+\\.(?i:kcp?)", component.fileName())) {
      return Optional.of("that is not the name of a .kc file without a folder");
    }
    if (!Pattern.matches(Version.PATTERN, component.version())) {
      return Optional.of(
          "`" + component.version() + "` is not a version such as 1234_5678_9ABC_DEF0");
    }
    return StandardLibrary.isPrelude(component)
        ? Optional.of("that name or version is reserved for the prelude")
        : Optional.empty();
  }

  private void conflict(String claim, ProvidedFile first, ProvidedFile second) {
    problems.add(
        new Problem(
            Code.INCLUDE_CONFLICT,
            claim + " is provided twice: by " + first.origin() + " and by " + second.origin()));
  }
}
