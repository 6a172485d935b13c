package org.krkal.compiler.internal.lint;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.base.Ascii;
import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.krkal.compiler.internal.spelling.Spelling;
import org.krkal.compiler.model.Declaration;
import org.krkal.compiler.model.KnownNames;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Parameter;
import org.krkal.compiler.model.Symbol;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.advice.Edits;
import org.krkal.lexer.internal.advice.Words;

/**
 * Warns of an item that nothing uses, and whose name is nearly a system name. Any item declares its
 * own name, so a slip there is no error.
 */
final class SystemNameLint {
  private static final int MOST_EDITS = 2;

  private final ProjectFacts project;
  private final Supplier<ImmutableSet<KsidName>> knownNames =
      Suppliers.memoize(this::findKnownNames);

  SystemNameLint(ProjectFacts project) {
    this.project = project;
  }

  ImmutableList<Diagnostic> warnings() {
    Map<String, KsidName> events = eventsOfTheLibrary();
    ImmutableList.Builder<Diagnostic> found = ImmutableList.builder();
    for (FileFacts file : Iterables.filter(project.files(), file -> !file.unit().isLibrary())) {
      FileNames names = file.names();
      names.systemItems().asMap().forEach((name, items) -> check(name, items, found::add));
      events.forEach(
          (identifier, event) ->
              names
                  .userMethods(identifier)
                  .forEach(item -> checkUnsigned(item, event, found::add)));
      names
          .methodsNamedAsTheirClass()
          .forEach(item -> checkUnsigned(item, KnownNames.CONSTRUCTOR, found::add));
    }
    return found.build();
  }

  /** The methods such as {@code @Main}, by their identifiers in lower case. */
  private Map<String, KsidName> eventsOfTheLibrary() {
    Map<String, KsidName> events = new TreeMap<>();
    for (FileFacts file : Iterables.filter(project.files(), file -> file.unit().isBuiltIn())) {
      for (KsidName name : file.names().vouchedFor()) {
        if (name.prefix().isRoot() && project.symbol(name) instanceof Symbol.Method) {
          events.put(Ascii.toLowerCase(name.identifier()), name);
        }
      }
    }
    return events;
  }

  private boolean isKnown(KsidName name) {
    return project.isDeclaredByLibrary(name)
        || project.files().stream().anyMatch(file -> file.names().vouchedFor().contains(name));
  }

  private ImmutableSet<KsidName> findKnownNames() {
    return project.files().stream()
        .flatMap(file -> file.names().vouchedFor().stream())
        .filter(KsidName::isSystem)
        .collect(toImmutableSet());
  }

  private void check(KsidName name, Collection<Member> items, Consumer<Diagnostic> warn) {
    if (!isKnown(name)) {
      nearest(name).ifPresent(meant -> items.forEach(item -> warn.accept(misnamed(item, meant))));
    } else if (!name.equals(KnownNames.CONSTRUCTOR) && project.isDeclaredByLibrary(name)) {
      Iterables.filter(items, Member.Method.class).forEach(body -> checkParameters(body, warn));
    }
  }

  private Optional<KsidName> nearest(KsidName name) {
    Class<?> family = project.symbol(name).getClass();
    return knownNames.get().stream()
        .filter(known -> family.isInstance(project.symbol(known)) && isSlipOf(name, known))
        .findFirst();
  }

  /** Whether the names differ in one part, and there by little. */
  private static boolean isSlipOf(KsidName name, KsidName known) {
    if (name.isRoot() || known.isRoot()) {
      return false;
    }
    String word = name.identifier();
    if (word.equals(known.identifier())) {
      return isSlipOf(name.prefix(), known.prefix());
    }
    int tolerated = Math.min(MOST_EDITS, Spelling.mostEdits(word));
    return name.prefix().equals(known.prefix())
        && Spelling.nearest(word, Stream.of(known.identifier()), tolerated).isPresent();
  }

  private void checkUnsigned(Member item, KsidName event, Consumer<Diagnostic> warn) {
    if (!isKnown(item.name())) {
      warn.accept(misnamed(item, event));
    }
  }

  private Diagnostic misnamed(Member item, KsidName meant) {
    Span place = item.origin().span();
    String verb = item instanceof Member.Method ? "calls" : "uses";
    Diagnostic warning =
        Diagnostic.of(
            Code.UNKNOWN_SYSTEM_NAME,
            place,
            "nothing " + verb + " `" + item.name() + "`, which is not `" + meant + "`");
    Symbol wanted = project.symbol(meant);
    return ProjectFacts.areAlike(project.symbol(item.name()), wanted)
        ? warning.withFix("write `" + meant + "`", place, meant.toString())
        : warning.withHelp("declare it as `" + Declaration.of(wanted) + "`");
  }

  private void checkParameters(Member.Method body, Consumer<Diagnostic> warn) {
    for (Parameter parameter : body.parameters()) {
      KsidName name = parameter.name().orElseThrow();
      if (!name.prefix().equals(body.name()) || isKnown(name)) {
        continue;
      }
      List<String> untaken =
          knownNames.get().stream()
              .filter(
                  known -> known.prefix().equals(body.name()) && project.isDeclaredByLibrary(known))
              .map(KsidName::identifier)
              .filter(
                  known ->
                      body.parameters().stream().noneMatch(own -> own.identifier().equals(known)))
              .toList();
      Spelling.nearest(parameter.identifier(), untaken.stream())
          .or(() -> untaken.stream().skip(strangersBefore(body, parameter)).findFirst())
          .ifPresent(meant -> warn.accept(misnamedParameter(body, parameter, meant)));
    }
  }

  private long strangersBefore(Member.Method body, Parameter parameter) {
    return body.parameters().stream()
        .takeWhile(other -> !other.equals(parameter))
        .filter(other -> !isKnown(other.name().orElseThrow()))
        .count();
  }

  private Diagnostic misnamedParameter(Member.Method body, Parameter parameter, String meant) {
    Diagnostic warning =
        Diagnostic.of(
            Code.UNKNOWN_SYSTEM_NAME,
            parameter.span(),
            "arguments go by name, and nothing passes `"
                + parameter.identifier()
                + "` to `"
                + body.name()
                + "`");
    String help = "call the parameter `" + meant + "`";
    Words words = Words.of(project.methodSyntax(body).body());
    Edits edits = new Edits().replace(parameter.span(), meant);
    for (int i = 0; i < words.size(); i++) {
      boolean isLabel = words.is(i - 1, "(", ",") && words.is(i + 1, "=");
      if (isLabel || words.is(i - 1, "->")) {
        continue;
      }
      if (words.is(i, meant) || body.isExtern()) {
        return warning.withHelp(help);
      }
      if (words.is(i, parameter.identifier())) {
        edits.replace(words.span(i), meant);
      }
    }
    return edits.offer(warning, help);
  }

  /** Whether {@code report} says that some item was meant to be {@code name}. */
  static boolean suggests(Diagnostic report, KsidName name) {
    return report.code() == Code.UNKNOWN_SYSTEM_NAME && report.message().endsWith("`" + name + "`");
  }
}
