package org.krkal.lexer.internal.parse;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import java.util.List;
import java.util.stream.Stream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.internal.grammar.KrkalLexer;
import org.krkal.lexer.internal.grammar.KrkalParser.ClassBlockContext;
import org.krkal.lexer.internal.grammar.KrkalParser.ClassDeclarationContext;
import org.krkal.lexer.internal.grammar.KrkalParser.ControlsContext;
import org.krkal.lexer.internal.grammar.KrkalParser.DataObjectContext;
import org.krkal.lexer.internal.grammar.KrkalParser.DeclarationContext;
import org.krkal.lexer.internal.grammar.KrkalParser.DeclarationsContext;
import org.krkal.lexer.internal.grammar.KrkalParser.DeclaredNameContext;
import org.krkal.lexer.internal.grammar.KrkalParser.DependencyContext;
import org.krkal.lexer.internal.grammar.KrkalParser.EnumDeclarationContext;
import org.krkal.lexer.internal.grammar.KrkalParser.GroupContext;
import org.krkal.lexer.internal.grammar.KrkalParser.MemberContext;
import org.krkal.lexer.internal.grammar.KrkalParser.MethodContext;
import org.krkal.lexer.internal.grammar.KrkalParser.NameEnumDeclarationContext;
import org.krkal.lexer.internal.grammar.KrkalParser.NameKindContext;
import org.krkal.lexer.internal.grammar.KrkalParser.NameSetContext;
import org.krkal.lexer.internal.grammar.KrkalParser.ParameterContext;
import org.krkal.lexer.internal.grammar.KrkalParser.PlainNamesContext;
import org.krkal.lexer.internal.grammar.KrkalParser.TypedNameContext;
import org.krkal.lexer.internal.grammar.KrkalParser.TypedNamesContext;
import org.krkal.lexer.internal.grammar.KrkalParser.VariableContext;
import org.krkal.lexer.internal.grammar.KrkalParser.VariablesContext;
import org.krkal.lexer.internal.tree.DeclarationSyntax;
import org.krkal.lexer.internal.tree.DeclarationsSyntax;
import org.krkal.lexer.internal.tree.Declarator;
import org.krkal.lexer.internal.tree.KindSyntax;
import org.krkal.lexer.internal.tree.MemberSyntax;
import org.krkal.lexer.internal.tree.NameSyntax;
import org.krkal.lexer.internal.tree.TypeSyntax;

/** Builds the syntax trees of top-level declarations and class members. */
final class DeclarationBuilder {
  private final ParseContext context;
  private final DeclaratorBuilder declarators;
  private final ImmutableList.Builder<DeclarationSyntax> declarations = ImmutableList.builder();

  DeclarationBuilder(ParseContext context) {
    this.context = context;
    this.declarators = new DeclaratorBuilder(context);
  }

  DeclarationsSyntax build(DeclarationsContext tree) {
    tree.declaration().stream().filter(this::isComplete).forEach(this::add);
    return new DeclarationsSyntax(
        declarations.build(), ImmutableSet.copyOf(Iterables.concat(context.lost().values())));
  }

  private boolean isComplete(ParserRuleContext rule) {
    return !context.lost().containsKey(rule);
  }

  private void add(DeclarationContext tree) {
    if (tree instanceof PlainNamesContext names) {
      for (DeclaredNameContext name : names.declaredName()) {
        declarations.add(
            new DeclarationSyntax.PlainName(kind(names.nameKind()), declarators.declarator(name)));
      }
    } else if (tree instanceof TypedNamesContext names) {
      addTypedNames(names);
    } else if (tree instanceof DependencyContext dependency) {
      addDependencies(dependency);
    } else if (tree instanceof ClassDeclarationContext block) {
      declarations.add(
          new DeclarationSyntax.ClassBlock(
              declarators.declarator(block.declaredName()), members(block.classBlock())));
    } else if (tree instanceof EnumDeclarationContext intEnum) {
      declarations.add(intEnum(intEnum));
    } else if (tree instanceof NameEnumDeclarationContext nameEnum) {
      NameSyntax set = nameEnum.set == null ? null : context.name(nameEnum.set);
      declarations.add(
          new DeclarationSyntax.NameEnum(declarators.declarator(nameEnum.declaredName()), set));
    } else if (tree instanceof DataObjectContext object) {
      KindSyntax kind = object.nameKind() == null ? null : kind(object.nameKind());
      declarations.add(
          new DeclarationSyntax.DataObject(
              kind,
              context.name(object.className),
              declarators.declarator(object.declaredName()),
              context.span(object.body())));
    }
  }

  private void addTypedNames(TypedNamesContext tree) {
    TypeSyntax type = declarators.type(tree.modifier(), tree.type());
    for (TypedNameContext name : tree.typedName()) {
      Declarator declarator = declarators.declarator(name.IDENTIFIER(), name.attributes(), null);
      declarations.add(new DeclarationSyntax.TypedName(type, declarator, name.parentheses != null));
    }
  }

  private void addDependencies(DependencyContext tree) {
    List<ImmutableList<NameSyntax>> sets = tree.nameSet().stream().map(this::names).toList();
    for (int i = 0; i < tree.direction.size(); i++) {
      boolean parentFirst = tree.direction.get(i).getType() == KrkalLexer.SHIFT_LEFT;
      declarations.add(
          parentFirst
              ? new DeclarationSyntax.Dependency(sets.get(i), sets.get(i + 1))
              : new DeclarationSyntax.Dependency(sets.get(i + 1), sets.get(i)));
    }
  }

  private ImmutableList<NameSyntax> names(NameSetContext tree) {
    return tree.setElement().stream()
        .map(element -> context.name(element.getStart()))
        .collect(toImmutableList());
  }

  private DeclarationSyntax intEnum(EnumDeclarationContext tree) {
    if (tree.flavour != null && !tree.flavour.getText().equals("flags")) {
      context
          .log()
          .report(
              Code.SYNTAX,
              context.span(tree.flavour),
              "only `flags` or `name` can stand before `enum`");
    }
    List<VariableContext> members =
        tree.enumBlock() == null ? List.of() : tree.enumBlock().variable();
    return new DeclarationSyntax.IntEnum(
        declarators.declarator(tree.declaredName()),
        tree.flavour != null,
        members.stream().map(declarators::declarator).collect(toImmutableList()));
  }

  private KindSyntax kind(NameKindContext tree) {
    return kind(tree.getChildCount() > 1 ? tree.getStart() : null, tree.getStop());
  }

  private KindSyntax kind(@Nullable Token variety, Token word) {
    return variety == null
        ? new KindSyntax(word.getText(), null, context.span(word))
        : new KindSyntax(word.getText(), variety.getText(), context.span(variety));
  }

  private ImmutableList<MemberSyntax> members(ClassBlockContext block) {
    return block.member().stream()
        .filter(this::isComplete)
        .flatMap(this::members)
        .collect(toImmutableList());
  }

  private Stream<MemberSyntax> members(MemberContext tree) {
    if (tree instanceof MethodContext method) {
      return Stream.of(method(method));
    }
    if (tree instanceof VariablesContext variables) {
      TypeSyntax type = declarators.type(variables.modifier(), variables.type());
      return variables.variable().stream()
          .map(variable -> new MemberSyntax.Variable(type, declarators.declarator(variable)));
    }
    if (tree instanceof GroupContext group) {
      KindSyntax kind = kind(group.kind, group.GROUP().getSymbol());
      return Stream.of(
          new MemberSyntax.Group(
              kind, declarators.declarator(group.declaredName()), members(group.classBlock())));
    }
    if (tree instanceof ControlsContext controls) {
      KindSyntax kind = kind(controls.kind, controls.CONTROL().getSymbol());
      return controls.declaredName().stream()
          .map(name -> new MemberSyntax.Control(kind, declarators.declarator(name)));
    }
    return Stream.empty();
  }

  private MemberSyntax method(MethodContext tree) {
    List<ParameterContext> parameters =
        tree.parameters() == null ? List.of() : tree.parameters().parameter();
    return new MemberSyntax.Method(
        declarators.type(tree.modifier(), tree.type()),
        declarators.declarator(tree.IDENTIFIER(), tree.attributes(), null),
        parameters.stream().map(this::parameter).collect(toImmutableList()),
        context.span(tree.body()));
  }

  private MemberSyntax.Parameter parameter(ParameterContext tree) {
    return new MemberSyntax.Parameter(
        declarators.type(tree.modifier(), tree.type()), declarators.declarator(tree.variable()));
  }
}
