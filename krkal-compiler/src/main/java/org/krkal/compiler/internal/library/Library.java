package org.krkal.compiler.internal.library;

import com.google.common.collect.ImmutableList;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.model.KsidName;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.NameSyntax;
import org.krkal.lexer.token.Version;

/**
 * The components of all the providers that a class loader has. It looks for them when first asked.
 */
public final class Library {
  private final ClassLoader loader;
  private @Nullable ProviderSearch found;

  /** The standard library, and what the providers in {@code loader} add to it. */
  public Library(ClassLoader loader) {
    this.loader = loader;
  }

  /** The library of the class loader that has the compiler. */
  public static Library installed() {
    return new Library(Library.class.getClassLoader());
  }

  private synchronized ProviderSearch found() {
    if (found == null) {
      found = new ProviderSearch(loader);
    }
    return found;
  }

  /** What is wrong with the providers, reported at {@code place}. */
  public ImmutableList<Diagnostic> problems(Span place) {
    return found().problems(place);
  }

  /** The file of this name. */
  public Optional<ProvidedFile> named(String fileName) {
    return found().named(fileName);
  }

  /** The file that is this component. */
  public Optional<ProvidedFile> ofComponent(Version version) {
    return found().ofComponent(version);
  }

  /**
   * The advice to include the component that declares what is written in {@code context}, if one
   * does.
   */
  public Optional<String> includeAdvice(KsidName context, NameSyntax written) {
    if (written.root() == NameSyntax.Root.CONTEXT && !context.isRoot()) {
      return Optional.empty();
    }
    return includeAdvice(DeclaredNames.spell(context.toString(), written));
  }

  /** The same for a name with its sign, such as {@code @Math.Pi}. */
  public Optional<String> includeAdvice(String signedName) {
    // The built-in files declare only system names, so a user's typing error need not parse them.
    return found().files().stream()
        .filter(file -> signedName.startsWith("@") || !file.isBuiltIn())
        .filter(file -> file.declares(signedName))
        .findFirst()
        .map(ProvidedFile::includeAdvice);
  }
}
