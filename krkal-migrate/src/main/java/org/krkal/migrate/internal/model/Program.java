package org.krkal.migrate.internal.model;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMap;
import java.util.List;
import org.krkal.migrate.internal.load.Sources;
import org.krkal.migrate.internal.tree.Declaration;
import org.krkal.migrate.internal.tree.Expr;
import org.krkal.migrate.internal.tree.NameSyntax;

/**
 * All that the scripts and the kernel declare.
 *
 * @param startUp the class of each global that is constructed at start-up, in order
 * @param initialValues of the known attributes that do not start at zero
 * @param symbols what each name outside bodies and edit tags declares or means
 */
public record Program(
    Sources sources,
    Namespace<Symbol.Name> names,
    Namespace<Symbol.Variable> globals,
    TypeResolver types,
    ImmutableListMultimap<Symbol.Struct, Symbol.Variable> fields,
    Members members,
    Hierarchy hierarchy,
    ImmutableMap<Symbol.Name, Signature> signatures,
    ImmutableMap<Symbol.Variable, Symbol.Name> startUp,
    ImmutableMap<QualifiedName, Expr> initialValues,
    ImmutableMap<NameSyntax, Symbol> symbols,
    ImmutableMap<Declaration.Modification, Symbol.Name> modifiedClasses) {

  /** A known name, such as {@code @Destructor}. */
  public Symbol.Name known(String identifier) {
    return names.matching(QualifiedName.plain(identifier).parts()).get(0);
  }

  /** What a name in a declaration declares or means. */
  public Symbol symbolOf(NameSyntax written) {
    return requireNonNull(symbols.get(written));
  }

  /** The signature of a safe method. */
  public Signature signatureOf(Symbol.Name selector) {
    return signatures.getOrDefault(selector, Signature.VOID);
  }

  /** The evaluator of constants. */
  public Constants constants() {
    return types.constants();
  }

  /** The methods that the scripts give bodies to. */
  public List<Symbol.Method> bodies() {
    return members.methods().all().stream().filter(method -> !method.isService()).toList();
  }

  /** Whether objects of this class have the member in 2.0: as their own, or by {@code inherit}. */
  public boolean reaches(Symbol member, Symbol.Name className) {
    Symbol.Name owner = members.ownerOf(member);
    return owner.equals(className)
        || (members.inherited().contains(member) && hierarchy.isAtOrBelow(className, owner));
  }

  /** The class that gets these members. */
  public Symbol.Name classOf(Declaration.ClassItems items) {
    return items
        .writtenClass()
        .map(name -> (Symbol.Name) symbolOf(name))
        .orElseGet(() -> requireNonNull(modifiedClasses.get(items)));
  }

  /** The parameters, in all bodies of a safe method, that an argument with this label goes to. */
  public List<Symbol.Parameter> takersOf(Symbol callee, Symbol label) {
    List<Symbol.Method> bodies =
        callee instanceof Symbol.Name method ? members.bodiesOf(method) : List.of();
    return bodies.stream()
        .flatMap(body -> body.parameters().stream())
        .filter(parameter -> parameter.label().filter(label::equals).isPresent())
        .toList();
  }
}
