package org.krkal.compiler.internal.names;

import static java.util.stream.Collectors.joining;

import java.util.Optional;
import java.util.stream.Stream;
import org.krkal.compiler.internal.include.LibraryFile;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.internal.parse.SyntaxParser;
import org.krkal.lexer.internal.tree.DeclarationSyntax;
import org.krkal.lexer.internal.tree.Declarator;
import org.krkal.lexer.internal.tree.MemberSyntax;
import org.krkal.lexer.internal.tree.NameSyntax;

/** Tells which component of the standard library declares a name that a project lacks. */
public final class LibraryAdvice {
  private LibraryAdvice() {}

  /** The advice to include the component that declares {@code written}, if one does. */
  public static Optional<String> includeFor(NameSyntax written) {
    if (written.root() != NameSyntax.Root.SYSTEM) {
      return Optional.empty();
    }
    return includeFor(
        written.parts().stream().map(NameSyntax.Part::identifier).collect(joining(".")));
  }

  /** As the other {@code includeFor}, for a system name written without its sign. */
  public static Optional<String> includeFor(String wanted) {
    return LibraryFile.includable()
        .filter(file -> declaredIn(file.source()).anyMatch(wanted::equals))
        .findFirst()
        .map(file -> "it is in the standard library; add to `#head`: " + file.includeLine());
  }

  private static Stream<String> declaredIn(SourceFile file) {
    return SyntaxParser.declarations(file, SyntaxParser.header(file).value())
        .value()
        .declarations()
        .stream()
        .flatMap(LibraryAdvice::namesOf);
  }

  private static Stream<String> namesOf(DeclarationSyntax declaration) {
    if (declaration instanceof DeclarationSyntax.ClassBlock block) {
      return withItems(block.declarator(), block.members().stream().map(MemberSyntax::declarator));
    }
    if (declaration instanceof DeclarationSyntax.IntEnum intEnum) {
      return withItems(intEnum.declarator(), intEnum.members().stream());
    }
    if (declaration instanceof DeclarationSyntax.TypedName typed) {
      return withItems(typed.declarator(), Stream.empty());
    }
    return declaration instanceof DeclarationSyntax.PlainName plain
        ? withItems(plain.declarator(), Stream.empty())
        : Stream.empty();
  }

  private static Stream<String> withItems(Declarator owner, Stream<Declarator> items) {
    return Stream.concat(
        Stream.of(owner.name().toString()), items.map(item -> owner.name() + "." + item.name()));
  }
}
