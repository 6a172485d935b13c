package org.krkal.compiler.internal.declare;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.internal.library.Library;
import org.krkal.compiler.internal.names.NameResolver;
import org.krkal.compiler.internal.names.NameTables;
import org.krkal.compiler.internal.names.NameUse;
import org.krkal.compiler.internal.names.Scope;
import org.krkal.compiler.model.DataObject;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.compiler.model.Symbol;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.AttributeSyntax;
import org.krkal.lexer.internal.tree.Declarator;
import org.krkal.lexer.internal.tree.ExprSyntax;
import org.krkal.lexer.internal.tree.MemberSyntax;

/** What all files declare, each thing beside the syntax that later stages still need. */
public final class Declarations {
  private final ImmutableList<DeclaredFile> files;
  private final NameTables tables;
  private final List<NameUse> laterUses = new ArrayList<>();
  private final NameResolver resolver;
  private final ImmutableListMultimap<KsidName, EnumMember> enumMembers;
  private final ImmutableListMultimap<KsidName, KsidName> enumSets;

  Declarations(ImmutableList<DeclaredFile> files, NameTables tables, Library library) {
    this.files = files;
    this.tables = tables;
    this.resolver = new NameResolver(tables, library, laterUses::add);
    this.enumMembers = ImmutableListMultimap.copyOf(all(file -> file.enumMembers));
    this.enumSets = ImmutableListMultimap.copyOf(all(file -> file.enumSets));
  }

  private <T> Iterable<T> all(Function<DeclaredFile, List<T>> part) {
    return Iterables.concat(Lists.transform(files, part::apply));
  }

  private <T> Iterable<T> byPass(Function<DeclaredFile, ListMultimap<Pass, T>> part) {
    return Iterables.concat(
        Lists.transform(
            List.of(Pass.values()),
            pass -> all(file -> Multimaps.asMap(part.apply(file)).getOrDefault(pass, List.of()))));
  }

  /** The files, each after those it includes. */
  public ImmutableList<DeclaredFile> files() {
    return files;
  }

  /** What names are resolved against. */
  public NameTables tables() {
    return tables;
  }

  /** The resolver for the stages before the bodies, which run on one thread. */
  public NameResolver resolver() {
    return resolver;
  }

  /** The names that {@link #resolver} has looked up. */
  public List<NameUse> laterUses() {
    return Collections.unmodifiableList(laterUses);
  }

  /** The symbol of a declared name. */
  public Symbol symbol(KsidName name) {
    return requireNonNull(tables.symbols().get(name));
  }

  /** Every symbol, in order of first declaration. */
  public ImmutableMap<KsidName, Symbol> symbols() {
    ImmutableMap.Builder<KsidName, Symbol> symbols =
        ImmutableMap.builderWithExpectedSize(tables.symbols().size());
    tables.symbols().forEach(symbol -> symbols.put(symbol.name(), symbol));
    return symbols.buildOrThrow();
  }

  /** Every place that declares each name. */
  public ImmutableListMultimap<KsidName, Span> places() {
    return ImmutableListMultimap.copyOf(byPass(file -> file.places));
  }

  /** The names of the classes, in order of first declaration. */
  public Iterable<KsidName> classes() {
    return all(file -> file.classes);
  }

  /** The variables under {@code @Attribute}, in order of first declaration. */
  public Iterable<Symbol.Variable> attributeVariables() {
    return byPass(file -> file.attributeVariables);
  }

  /** The items of classes, by file order and then by position. */
  public Iterable<Item> items() {
    return all(file -> file.items);
  }

  /** Those of {@link #items} that are constants, or have defaults or attributes to evaluate. */
  public Iterable<Item> itemsWithValues() {
    return all(file -> file.itemsWithValues);
  }

  /** The items that are not static, by the class whose blocks hold them. */
  public Map<KsidName, List<Member>> objectItems() {
    Map<KsidName, List<Member>> byClass = new HashMap<>();
    for (DeclaredFile file : files) {
      file.objectItems.forEach(
          (owner, items) ->
              byClass.merge(
                  owner,
                  items,
                  (first, second) -> ImmutableList.copyOf(Iterables.concat(first, second))));
    }
    return byClass;
  }

  /** The bodies of direct methods. */
  public Iterable<Member.Method> directBodies() {
    return all(file -> file.directBodies);
  }

  /** The bodies of static safe methods. */
  public Iterable<Member.Method> staticSafeBodies() {
    return all(file -> file.staticSafeBodies);
  }

  /** The members of int enums, by enum. */
  public ImmutableListMultimap<KsidName, EnumMember> enumMembers() {
    return enumMembers;
  }

  /** The sets that name enums take their values from, besides themselves. */
  public ImmutableListMultimap<KsidName, KsidName> enumSets() {
    return enumSets;
  }

  /** The blocks of data objects, by file order and then by position. */
  public Iterable<DataBlock> dataBlocks() {
    return all(file -> file.dataBlocks);
  }

  /** The top-level names and safe parameters that carry attributes. */
  public Iterable<Attributed> attributed() {
    return byPass(file -> file.attributed);
  }

  /** What the {@code depend} lines say, in the order written. */
  public Iterable<Dependency> dependencies() {
    return all(file -> file.dependencies);
  }

  /** One name put directly below another; {@code span} is where the child is named. */
  public record Dependency(KsidName parent, KsidName child, Span span) {}

  /**
   * An item of a class.
   *
   * @param enclosing the class block and groups around it, outermost first
   */
  public record Item(Member member, MemberSyntax syntax, ImmutableList<Declarator> enclosing) {}

  /**
   * A member of an int enum.
   *
   * @param previous the member before it in its block, which it counts on from if it has no value
   */
  public record EnumMember(
      Symbol.Variable symbol,
      Scope scope,
      @Nullable ExprSyntax value,
      @Nullable KsidName previous) {}

  /** One block of a data object. */
  public record DataBlock(DataObject.Block block, Span body) {}

  /**
   * The attributes after one declaration of a name.
   *
   * @param owner the class whose names the values may use
   * @param isClassBlock whether attributes for items may pass from here to those inside
   */
  public record Attributed(
      KsidName name,
      SourceUnit unit,
      @Nullable KsidName owner,
      ImmutableList<AttributeSyntax> attributes,
      boolean isClassBlock) {}
}
