package org.krkal.compiler.internal.declare;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMap;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.internal.include.ParsedFile;
import org.krkal.compiler.internal.names.NameResolver;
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

/**
 * What all files declare, each thing beside the syntax that later stages still need.
 *
 * @param places every place that declares each name
 * @param items the items of classes, by file order and then by position
 * @param enumMembers the members of int enums, by enum
 * @param enumSets the sets that name enums take their values from, besides themselves
 * @param attributed the top-level names and safe parameters that carry attributes
 */
public record Declarations(
    ImmutableList<ParsedFile> files,
    NameResolver resolver,
    ImmutableMap<KsidName, Symbol> symbols,
    ImmutableListMultimap<KsidName, Span> places,
    ImmutableList<Item> items,
    ImmutableListMultimap<KsidName, EnumMember> enumMembers,
    ImmutableListMultimap<KsidName, KsidName> enumSets,
    ImmutableList<DataBlock> dataBlocks,
    ImmutableList<Attributed> attributed) {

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
