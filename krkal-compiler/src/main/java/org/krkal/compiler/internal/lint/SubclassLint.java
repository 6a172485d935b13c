package org.krkal.compiler.internal.lint;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.SetMultimap;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.krkal.compiler.internal.inherit.InheritedClass;
import org.krkal.compiler.internal.spelling.Spelling;
import org.krkal.compiler.model.ClassInfo;
import org.krkal.compiler.model.Combiner;
import org.krkal.compiler.model.Declaration;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.Type;
import org.krkal.compiler.model.Visibility;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.internal.advice.Edits;
import org.krkal.lexer.internal.tree.NameSyntax;
import org.krkal.lexer.token.Modifier;

/** Warns of an item that looks like a redefinition of an ancestor's, and is none. */
final class SubclassLint {
  private final ProjectFacts project;

  SubclassLint(ProjectFacts project) {
    this.project = project;
  }

  /** Whether there can be a warning. It depends on nothing but the class and its parents. */
  static boolean isSuspect(InheritedClass heir) {
    Set<String> newIdentifiers = new HashSet<>();
    for (Member item : heir.own()) {
      if (!item.origin().unit().isLibrary() && !isInherited(heir, item.name())) {
        if (isOverride(item)) {
          return true;
        }
        newIdentifiers.add(item.name().identifier());
      }
    }
    if (newIdentifiers.isEmpty()) {
      return false;
    }
    SetMultimap<String, KsidName> namesakes = HashMultimap.create();
    for (ClassInfo parent : heir.parents()) {
      for (KsidName name : parent.items().keySet()) {
        if (newIdentifiers.contains(name.identifier())) {
          namesakes.put(name.identifier(), name);
        }
      }
    }
    return namesakes.asMap().values().stream()
        .anyMatch(
            names ->
                heir.parents().stream()
                    .anyMatch(parent -> parent.items().keySet().containsAll(names)));
  }

  private static boolean isInherited(InheritedClass heir, KsidName name) {
    return Iterables.any(heir.parents(), parent -> parent.has(name));
  }

  private static boolean isOverride(Member item) {
    return item instanceof Member.Method method && method.isOverride();
  }

  Stream<Diagnostic> warnings(InheritedClass heir) {
    return heir.own().stream()
        .filter(item -> !item.origin().unit().isLibrary() && !isInherited(heir, item.name()))
        .flatMap(item -> check(heir, item).stream());
  }

  private Optional<Diagnostic> check(InheritedClass heir, Member item) {
    List<Member> comparable =
        heir.parents().stream()
            .flatMap(parent -> parent.items().values().stream())
            .filter(other -> areComparable(item, other))
            .toList();
    List<Member> namesakes =
        comparable.stream()
            .filter(other -> other.name().identifier().equals(item.name().identifier()))
            .toList();
    Optional<Member> namesake = namesakes.stream().findFirst();
    if (isOverride(item)) {
      return namesake.isEmpty() && isOverriddenBelow(item)
          ? Optional.empty()
          : Optional.of(overridesNothing(item, namesake.or(() -> nearest(item, comparable))));
    }
    return namesake
        .filter(first -> areOneFamily(namesakes))
        .filter(other -> looksLike(item, other) && !areLinked(item.name(), other.name()))
        .map(other -> sameIdentifier(item, other));
  }

  /** On the first body, `override` has a use: it makes every later one say so too. */
  private boolean isOverriddenBelow(Member body) {
    return project
        .classesAtOrBelow(body.owner())
        .anyMatch(heir -> !heir.items().containsEntry(body.name(), body));
  }

  private static boolean areComparable(Member item, Member inherited) {
    if (inherited instanceof Member.Variable variable) {
      return item instanceof Member.Variable && variable.visibility() != Visibility.PRIVATE;
    }
    return inherited instanceof Member.Method method
        && item instanceof Member.Method
        && method.visibility() != Visibility.PRIVATE;
  }

  /** A name with a sign or a prefix is deliberate, unless only the ancestor's sign is missing. */
  private boolean looksLike(Member item, Member inherited) {
    NameSyntax written = project.fileOf(item).syntaxOf(item).declarator().name();
    return written.isSimple() || written.toString().equals(inherited.name().shortText());
  }

  /**
   * Where unrelated ancestors each have their own, one more is in keeping, and none is the one
   * meant.
   */
  private boolean areOneFamily(List<Member> namesakes) {
    Member first = namesakes.get(0);
    return namesakes.stream()
        .allMatch(
            other ->
                other.name().equals(first.name())
                    || project.graph().isAtOrBelow(other.owner(), first.owner()));
  }

  private boolean areLinked(KsidName first, KsidName second) {
    return project.graph().isBelow(first, second) || project.graph().isBelow(second, first);
  }

  private static Optional<Member> nearest(Member item, List<Member> inherited) {
    return Spelling.nearest(
            item.name().identifier(), inherited.stream().map(other -> other.name().identifier()))
        .flatMap(
            meant ->
                inherited.stream()
                    .filter(other -> other.name().identifier().equals(meant))
                    .findFirst());
  }

  private Diagnostic overridesNothing(Member item, Optional<Member> meant) {
    Diagnostic warning =
        Diagnostic.of(
            Code.USELESS_OVERRIDE,
            item.origin().span(),
            "no ancestor of `"
                + item.owner()
                + "` has a body for `"
                + item.name()
                + "`, so this overrides nothing");
    if (meant.isPresent() && !areLinked(item.name(), meant.get().name())) {
      return takeOver(item, meant.get(), withNoteOn(meant.get(), warning));
    }
    Edits edits = new Edits();
    project.methodSyntax(item).type().modifiers().stream()
        .filter(written -> written.modifier() == Modifier.OVERRIDE)
        .forEach(written -> edits.remove(written.span()));
    return edits.offer(warning, "remove `override`, unless a `depend` line is missing");
  }

  private Diagnostic sameIdentifier(Member item, Member inherited) {
    Diagnostic warning =
        Diagnostic.of(
            Code.SAME_IDENTIFIER,
            item.origin().span(),
            "this declares a new name, `"
                + item.name()
                + "`, which has nothing to do with `"
                + inherited.name()
                + "`");
    return takeOver(item, inherited, withNoteOn(inherited, warning));
  }

  private static Diagnostic withNoteOn(Member inherited, Diagnostic warning) {
    return warning.withNote(
        inherited.origin().span(), "the ancestor has `" + inherited.name() + "`");
  }

  /** Adds the advice to give {@code item} the name of the ancestor's. */
  private Diagnostic takeOver(Member item, Member inherited, Diagnostic warning) {
    Symbol wanted = project.symbol(inherited.name());
    if (!ProjectFacts.areAlike(project.symbol(item.name()), wanted)) {
      String obstacle =
          wanted instanceof Symbol.Method method && method.isDirect()
              ? "a direct method cannot be redefined"
              : "the ancestor's is `" + Declaration.of(wanted) + "`";
      return isOverride(item)
          ? warning.withHelp(obstacle)
          : warning.withFix(
              obstacle + "; if a separate one is meant, write `" + item.name() + "`",
              item.origin().span(),
              item.name().toString());
    }
    // Beside the ancestor's body, a second one would give a second result.
    boolean addsOverride =
        wanted instanceof Symbol.Method method
            && method.result() != Type.Primitive.VOID
            && method.combiner() == Combiner.NONE
            && !isOverride(item);
    String help =
        "an ancestor's item goes by its full name; write `"
            + inherited.name()
            + "`"
            + (addsOverride ? " with `override`" : "")
            + ", here and wherever it is used";
    boolean hides = addsOverride || item.isExclusive();
    Optional<Edits> edits =
        renaming(item, inherited.name())
            .filter(
                unused ->
                    hides
                        ? new Overriding(project).hasRoomFor(item.owner(), inherited.name())
                        : !inherited.isExclusive());
    if (addsOverride) {
      edits.ifPresent(all -> all.before(project.methodSyntax(item).type().span(), "override "));
    }
    return edits.orElseGet(Edits::new).offer(warning, help);
  }

  /** Renames an item with all its uses, if they are plain ones in its own file. */
  private Optional<Edits> renaming(Member item, KsidName name) {
    FileNames own = project.fileOf(item).names();
    boolean isUsedElsewhere =
        project.files().stream()
                .map(FileFacts::names)
                .anyMatch(other -> !other.equals(own) && !other.spellingsOf(item.name()).isEmpty())
            || project.declarations().laterUses().stream()
                .anyMatch(use -> item.name().equals(use.meaning().orElse(null)));
    if (isUsedElsewhere) {
      return Optional.empty();
    }
    Edits edits = new Edits();
    for (NameSyntax written : own.spellingsOf(item.name())) {
      if (own.isInExternBody(written.span())) {
        return Optional.empty();
      }
      boolean isWhole = written.last().equals(item.name().identifier());
      edits.replace(written.span(), isWhole ? name.toString() : name + "." + written.last());
    }
    return Optional.of(edits);
  }
}
