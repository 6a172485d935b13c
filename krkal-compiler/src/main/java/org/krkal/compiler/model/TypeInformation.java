package org.krkal.compiler.model;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.Optional;
import org.krkal.lexer.diag.Span;

/**
 * Everything that a project declares. It does not depend on method bodies.
 *
 * @param units the files, each after those it includes
 * @param symbols every declared name, in order of first declaration
 * @param declarations every place that declares each name
 * @param classes every class, each after its ancestors
 * @param members every item, by file order and then by position
 * @param constants the values of constants and enum members
 * @param enumMembers the members of each enum of ints, in order of declaration
 * @param defaults the values of the parameters that have a default
 * @param enumSets the sets that each name enum takes its values from, besides itself
 * @param versions what a name, or a prefix of one, can mean in a file that has not pinned it
 * @param generatesData whether a run calls {@code @CreateData} in place of {@code @Main}
 */
public record TypeInformation(
    ImmutableList<SourceUnit> units,
    ImmutableMap<KsidName, Symbol> symbols,
    ImmutableListMultimap<KsidName, Span> declarations,
    NameGraph graph,
    ImmutableMap<KsidName, ClassInfo> classes,
    ImmutableList<Member> members,
    ImmutableList<DataObject> dataObjects,
    ImmutableMap<KsidName, Constant> constants,
    ImmutableListMultimap<KsidName, KsidName> enumMembers,
    ImmutableMap<Parameter, Constant> defaults,
    Attributes attributes,
    ImmutableListMultimap<KsidName, KsidName> enumSets,
    ImmutableSet<KsidName> versions,
    boolean generatesData) {

  /** The project's own file, which comes last. */
  public SourceUnit project() {
    return units.get(units.size() - 1);
  }

  /** The symbol of a declared name. */
  public Symbol symbol(KsidName name) {
    return requireNonNull(symbols.get(name));
  }

  /** The first {@code ///} comment above a declaration of {@code name}. */
  public Optional<String> documentation(KsidName name) {
    for (Span declared : declarations.get(name)) {
      Optional<String> comment = Documentation.above(declared);
      if (comment.isPresent()) {
        return comment;
      }
    }
    return Optional.empty();
  }

  /** The attributes of a name. */
  public ImmutableMap<KsidName, Constant> attributesOf(KsidName name) {
    return requireNonNull(attributes.ofNames().getOrDefault(name, ImmutableMap.of()));
  }

  /** The attributes of one definition of an item, without those of its name. */
  public ImmutableMap<KsidName, Constant> attributesOf(Member item) {
    return requireNonNull(attributes.ofItems().getOrDefault(item, ImmutableMap.of()));
  }

  /** The class of a declared class name. */
  public ClassInfo classInfo(KsidName name) {
    return requireNonNull(classes.get(name));
  }
}
