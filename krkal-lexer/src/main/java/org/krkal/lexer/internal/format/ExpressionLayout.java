package org.krkal.lexer.internal.format;

import static org.krkal.lexer.internal.format.Gap.CONTINUATION;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.RuleNode;
import org.jspecify.annotations.Nullable;
import org.krkal.lexer.internal.grammar.KrkalLexer;
import org.krkal.lexer.internal.grammar.KrkalParser.*;
import org.krkal.lexer.internal.grammar.KrkalParserBaseVisitor;

/** The style of what stays on one line while it fits: expressions, types and lists. */
final class ExpressionLayout extends KrkalParserBaseVisitor<@Nullable Void> {
  private final Layout layout;
  private final ListLayout lists;

  ExpressionLayout(Layout layout) {
    this.layout = layout;
    this.lists = new ListLayout(layout);
  }

  /** Each visit is of one node alone. */
  @Override
  public @Nullable Void visitChildren(RuleNode node) {
    return null;
  }

  @Override
  public @Nullable Void visitPlainNames(PlainNamesContext names) {
    lists.fill(names.getStart(), names.declaredName());
    return null;
  }

  @Override
  public @Nullable Void visitTypedNames(TypedNamesContext names) {
    lists.fill(names.getStart(), names.typedName());
    return null;
  }

  @Override
  public @Nullable Void visitVariables(VariablesContext variables) {
    lists.fill(variables.getStart(), variables.variable());
    return null;
  }

  @Override
  public @Nullable Void visitControls(ControlsContext controls) {
    lists.fill(controls.getStart(), controls.declaredName());
    return null;
  }

  @Override
  public @Nullable Void visitLocalList(LocalListContext locals) {
    lists.fill(locals.getStart(), locals.local());
    return null;
  }

  @Override
  public @Nullable Void visitExpressions(ExpressionsContext list) {
    if (!(list.getParent() instanceof ArrayLiteralContext)) {
      lists.fill(list.getStart(), list.expression());
    }
    return null;
  }

  @Override
  public @Nullable Void visitDependency(DependencyContext chain) {
    for (NameSetContext set : Iterables.skip(chain.nameSet(), 1)) {
      if (set.LEFT_BRACE() == null) {
        layout.before(set).breakUnlessFits(layout.previous(set.getStart()), set.getStop());
      }
    }
    return null;
  }

  @Override
  public @Nullable Void visitNameSet(NameSetContext set) {
    if (set.LEFT_BRACE() != null) {
      lists.inBraces(set, set.getStart(), set.setElement());
    }
    return null;
  }

  @Override
  public @Nullable Void visitEnumBlock(EnumBlockContext block) {
    lists.members(block, block.getParent().getStart(), block.variable());
    layout.setApart(block.getParent().getStart(), block);
    return null;
  }

  @Override
  public @Nullable Void visitArrayLiteral(ArrayLiteralContext array) {
    lists.inBraces(
        array,
        array.getStart(),
        array.expressions() == null ? List.of() : array.expressions().expression());
    return null;
  }

  @Override
  public @Nullable Void visitTypedName(TypedNameContext name) {
    if (name.parentheses != null) {
      layout.before(name.parentheses).tight();
    }
    return null;
  }

  @Override
  public @Nullable Void visitMethod(MethodContext method) {
    layout.before(method.LEFT_PAREN()).tight();
    if (method.parameters() != null) {
      lists.inParentheses(method.parameters().parameter());
    }
    return null;
  }

  @Override
  public @Nullable Void visitArguments(ArgumentsContext arguments) {
    // In `new (kind) ()`, the two pairs are not one call after another.
    boolean followsComputedClass =
        arguments.getParent() instanceof CreationContext
            && layout.previous(arguments.getStart()).getType() == KrkalLexer.RIGHT_PAREN;
    if (!followsComputedClass) {
      layout.before(arguments).tight();
    }
    if (arguments.argument(0) != null) {
      lists.inParentheses(arguments.argument());
    }
    return null;
  }

  @Override
  public @Nullable Void visitAttributes(AttributesContext attributes) {
    ParserRuleContext owner = attributes.getParent();
    if (!(owner instanceof AttributesSectionContext)) {
      layout.before(attributes).breakUnlessFits(owner.getStart(), attributes.getStop());
    }
    lists.fill(attributes.getStart(), attributes.attribute());
    if (!(owner instanceof AttributesSectionContext)) {
      // The bracket starts a line by then, so they line up after it.
      attributes.attribute().forEach(each -> layout.before(each).indent(attributes.getStart(), 1));
    }
    return null;
  }

  @Override
  public @Nullable Void visitType(TypeContext type) {
    type.dimensions.forEach(bracket -> layout.before(bracket).tight());
    return null;
  }

  @Override
  public @Nullable Void visitVariable(VariableContext variable) {
    value(variable, variable.expression());
    return null;
  }

  @Override
  public @Nullable Void visitLocal(LocalContext local) {
    value(local, local.expression());
    return null;
  }

  @Override
  public @Nullable Void visitAttribute(AttributeContext attribute) {
    value(attribute, attribute.expression());
    return null;
  }

  @Override
  public @Nullable Void visitAssignment(AssignmentContext assignment) {
    value(assignment, assignment.expression(1));
    return null;
  }

  private void value(ParserRuleContext owner, @Nullable ExpressionContext value) {
    if (value != null && value.getStart().getType() != KrkalLexer.LEFT_BRACE) {
      layout.before(value).indent(owner.getStart(), CONTINUATION).breakIfThatHelps(value.getStop());
    }
  }

  @Override
  public @Nullable Void visitBinary(BinaryContext binary) {
    ExpressionContext left = binary.expression(0);
    ExpressionContext right = binary.expression(1);
    Token from = binary.operator;
    if (from.getType() == KrkalLexer.AND || from.getType() == KrkalLexer.OR) {
      // Nothing joins the last line of a condition that took several.
      from =
          left instanceof BinaryContext earlier && earlier.operator.getType() == from.getType()
              ? earlier.expression(1).getStart()
              : left.getStart();
    }
    layout
        .before(right)
        .indent(binary.getStart(), CONTINUATION)
        .breakUnlessFits(from, ListLayout.endOfFirstLine(right));
    return null;
  }

  @Override
  public @Nullable Void visitConditional(ConditionalContext choice) {
    if (choice.getParent() instanceof ConditionalContext outer
        && outer.expression(2).equals(choice)) {
      return null;
    }
    List<ConditionalContext> chain = new ArrayList<>();
    for (ExpressionContext rest = choice;
        rest instanceof ConditionalContext link;
        rest = link.expression(2)) {
      chain.add(link);
    }
    for (ConditionalContext link : chain) {
      Token end = (chain.size() == 1 ? choice : link.expression(1)).getStop();
      layout
          .before(link.QUESTION())
          .indent(link.getStart(), CONTINUATION)
          .breakUnlessFits(link.getStart(), end);
      layout
          .before(link.COLON())
          .indent(choice.getStart(), CONTINUATION)
          .breakUnlessFits(choice.getStart(), choice.getStop());
    }
    return null;
  }

  /** A chain of calls goes on in the next line if that saves wrapping the arguments of one. */
  @Override
  public @Nullable Void visitMemberAccess(MemberAccessContext access) {
    if (access.expression() instanceof CallContext
        && access.getParent() instanceof CallContext call) {
      layout
          .before(access.ARROW())
          .indent(access.getStart(), CONTINUATION)
          .breakIfThatHelps(call.getStop());
    }
    return null;
  }

  @Override
  public @Nullable Void visitIndex(IndexContext index) {
    layout.before(index.LEFT_BRACKET()).tight();
    return null;
  }

  @Override
  public @Nullable Void visitPostfix(PostfixContext postfix) {
    layout.before(postfix.operator).tight();
    return null;
  }

  @Override
  public @Nullable Void visitPrefix(PrefixContext prefix) {
    char sign = prefix.operator.getText().charAt(0);
    boolean wouldFuse =
        (sign == '+' || sign == '-') && prefix.expression().getStart().getText().charAt(0) == sign;
    if (!wouldFuse) {
      layout.after(prefix.operator).tight();
    }
    return null;
  }

  @Override
  public @Nullable Void visitNameOf(NameOfContext name) {
    layout.before(name.IDENTIFIER()).tight();
    return null;
  }

  @Override
  public @Nullable Void visitAssignedTest(AssignedTestContext test) {
    layout.before(test.LEFT_PAREN()).tight();
    return null;
  }
}
