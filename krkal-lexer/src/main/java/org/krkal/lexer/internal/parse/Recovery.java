package org.krkal.lexer.internal.parse;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import java.util.Optional;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.InputMismatchException;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.grammar.KrkalLexer;
import org.krkal.lexer.internal.grammar.KrkalParser.BlockContext;
import org.krkal.lexer.internal.grammar.KrkalParser.ClassBlockContext;
import org.krkal.lexer.internal.grammar.KrkalParser.ClassDeclarationContext;
import org.krkal.lexer.internal.grammar.KrkalParser.DeclarationContext;
import org.krkal.lexer.internal.grammar.KrkalParser.DeclarationsContext;
import org.krkal.lexer.internal.grammar.KrkalParser.HeadLineContext;
import org.krkal.lexer.internal.grammar.KrkalParser.HeadSectionContext;
import org.krkal.lexer.internal.grammar.KrkalParser.MemberContext;
import org.krkal.lexer.internal.grammar.KrkalParser.NamesLineContext;
import org.krkal.lexer.internal.grammar.KrkalParser.NamesSectionContext;
import org.krkal.lexer.internal.grammar.KrkalParser.SectionContext;
import org.krkal.lexer.internal.grammar.KrkalParser.StatementContext;

/**
 * Recovers from a syntax error by giving up the whole statement, member or declaration around it.
 * No token is guessed or dropped inside one, so every rule that is kept is complete.
 */
final class Recovery extends DefaultErrorStrategy {
  private final ParseContext context;
  private boolean reportedEndOfFile;

  /** The report waits until the extent of the broken item is known. */
  private @Nullable Diagnostic pending;

  private int culprit;

  Recovery(ParseContext context) {
    this.context = context;
  }

  @Override
  public Token recoverInline(Parser parser) {
    throw new InputMismatchException(parser);
  }

  /** In a list of items, passes over tokens that can neither start one nor end the list. */
  @Override
  public void sync(Parser parser) {
    ATNState state = parser.getATN().states.get(parser.getState());
    boolean inLoop =
        state.getStateType() == ATNState.STAR_LOOP_ENTRY
            || state.getStateType() == ATNState.STAR_LOOP_BACK;
    if (!inLoop || !isList(parser.getContext())) {
      return;
    }
    IntervalSet fitting = parser.getATN().nextTokens(state);
    TokenStream tokens = parser.getInputStream();
    while (!fitting.contains(tokens.LA(1)) && tokens.LA(1) != Token.EOF) {
      reportError(parser, new InputMismatchException(parser));
      int start = tokens.index();
      skipItem(tokens, start);
      if (tokens.index() == start) {
        tokens.consume();
      }
      noteLost(new ParserRuleContext(), tokens, start);
      if (explain(parser.getContext(), tokens, start)) {
        endErrorCondition(parser);
      }
    }
  }

  @Override
  public void reportError(Parser parser, RecognitionException failure) {
    if (inErrorRecoveryMode(parser) || reportedEndOfFile) {
      return;
    }
    beginErrorCondition(parser);
    reportedEndOfFile = failure.getOffendingToken().getType() == Token.EOF;
    pending = new SyntaxErrors(context, parser).describe(failure);
    culprit = failure.getOffendingToken().getStartIndex();
  }

  private void report(Optional<Diagnostic> better) {
    if (pending != null) {
      context.log().report(better.orElse(pending));
      pending = null;
    }
  }

  /** Reports the item of {@code list} that was just skipped, and tells if the adviser knew it. */
  private boolean explain(ParserRuleContext list, TokenStream tokens, int start) {
    Optional<Diagnostic> advice = Optional.empty();
    if (pending != null && tokens.index() > start) {
      Span text =
          context.span(tokens.get(start)).through(context.span(tokens.get(tokens.index() - 1)));
      advice =
          context
              .adviser()
              .explain(new BrokenItem(placeOf(list), text, culprit, classAround(list)));
    }
    report(advice);
    return advice.isPresent();
  }

  private static BrokenItem.Place placeOf(ParserRuleContext list) {
    if (list instanceof DeclarationsContext) {
      return BrokenItem.Place.FILE;
    }
    return list instanceof ClassBlockContext ? BrokenItem.Place.CLASS : BrokenItem.Place.BODY;
  }

  private Optional<Span> classAround(ParserRuleContext list) {
    return list.getParent() instanceof ClassDeclarationContext block
        ? Optional.of(
            context.span(block.getStart()).through(context.span(block.declaredName().getStart())))
        : Optional.empty();
  }

  @Override
  public void recover(Parser parser, RecognitionException failure) {
    ParserRuleContext rule = parser.getContext();
    TokenStream tokens = parser.getInputStream();
    // A class or block that the file leaves open keeps the items that it has.
    boolean unclosed =
        tokens.LA(1) == Token.EOF
            && (rule instanceof ClassBlockContext || rule instanceof BlockContext);
    if (unclosed || rule.getParent() == null) {
      report(Optional.empty());
      return;
    }
    if (!isItem(rule)) {
      throw failure;
    }
    int start = rule.getStart().getTokenIndex();
    tokens.seek(start);
    skipItem(tokens, failure.getOffendingToken().getTokenIndex());
    if (tokens.index() == start
        && tokens.LA(1) != Token.EOF
        && tokens.LA(1) != KrkalLexer.RIGHT_BRACE) {
      tokens.consume();
    }
    noteLost(rule, tokens, start);
    explain(rule.getParent(), tokens, start);
    endErrorCondition(parser);
  }

  private static boolean isList(ParserRuleContext rule) {
    return rule instanceof DeclarationsContext
        || rule instanceof ClassBlockContext
        || rule instanceof BlockContext
        || rule instanceof HeadSectionContext
        || rule instanceof NamesSectionContext;
  }

  private static boolean isItem(ParserRuleContext rule) {
    return rule instanceof StatementContext
        || rule instanceof MemberContext
        || rule instanceof DeclarationContext
        || rule instanceof HeadLineContext
        || rule instanceof NamesLineContext
        || rule instanceof SectionContext;
  }

  /** Consumes an item from its first token to its first end at or after token {@code error}. */
  private static void skipItem(TokenStream tokens, int error) {
    ItemExtent extent = new ItemExtent(tokens.LA(1));
    while (tokens.LA(1) != Token.EOF && !extent.closesEnclosingBlock(tokens.LA(1))) {
      boolean ends = extent.take(tokens.LA(1), tokens.LA(2)) && tokens.index() >= error;
      tokens.consume();
      if (ends && !isHandler(tokens.LT(1))) {
        return;
      }
    }
  }

  /** What follows a `try` block belongs to the same mistake. */
  private static boolean isHandler(Token next) {
    return next.getType() == KrkalLexer.IDENTIFIER
        && (next.getText().equals("catch") || next.getText().equals("finally"));
  }

  private static boolean mayBeMeantAsName(int type) {
    return switch (type) {
      case KrkalLexer.NAME,
          KrkalLexer.MESSAGE,
          KrkalLexer.END,
          KrkalLexer.OBJECT,
          KrkalLexer.GROUP,
          KrkalLexer.CONTROL,
          KrkalLexer.SAFE,
          KrkalLexer.TIMED ->
          true;
      default -> false;
    };
  }

  private void noteLost(ParserRuleContext rule, TokenStream tokens, int start) {
    ImmutableSet.Builder<String> identifiers = ImmutableSet.builder();
    for (int i = start; i < tokens.index(); i++) {

      int type = tokens.get(i).getType();
      if (type == KrkalLexer.IDENTIFIER || mayBeMeantAsName(type)) {
        identifiers.addAll(Splitter.on(CharMatcher.anyOf("$@.")).split(tokens.get(i).getText()));
      }
    }
    context.lost().put(rule, identifiers.build());
  }

  /** Follows the nesting of a broken item, to tell where it ends. */
  private static final class ItemExtent {
    private final boolean isLoop;
    private int braces;
    private int parentheses;
    private int brackets;

    ItemExtent(int first) {
      isLoop = first == KrkalLexer.FOR || first == KrkalLexer.FOREACH;
    }

    boolean closesEnclosingBlock(int type) {
      return type == KrkalLexer.RIGHT_BRACE && braces == 0;
    }

    /** Takes one token and tells whether the item can end with it. */
    boolean take(int type, int next) {
      switch (type) {
        case KrkalLexer.LEFT_BRACE -> braces++;
        case KrkalLexer.RIGHT_BRACE -> braces--;
        case KrkalLexer.LEFT_PAREN -> parentheses++;
        case KrkalLexer.RIGHT_PAREN -> parentheses--;
        case KrkalLexer.LEFT_BRACKET -> brackets++;
        case KrkalLexer.RIGHT_BRACKET -> brackets--;
        default -> {}
      }
      if (braces > 0 || next == KrkalLexer.ELSE) {
        return false;
      }
      return switch (type) {
        case KrkalLexer.SEMICOLON -> !(isLoop && parentheses > 0) && !separatesAttributes(next);
        case KrkalLexer.RIGHT_BRACE -> !continuesExpression(next);
        case KrkalLexer.SKIPPED_BODY, KrkalLexer.UNCLOSED_TEXT -> true;
        default -> false;
      };
    }

    private boolean separatesAttributes(int next) {
      return brackets > 0 && (next == KrkalLexer.IDENTIFIER || next == KrkalLexer.RIGHT_BRACKET);
    }

    private static boolean continuesExpression(int next) {
      return switch (next) {
        case KrkalLexer.RIGHT_PAREN,
            KrkalLexer.LEFT_BRACKET,
            KrkalLexer.RIGHT_BRACKET,
            KrkalLexer.COMMA,
            KrkalLexer.PLUS,
            KrkalLexer.SHIFT_LEFT,
            KrkalLexer.SHIFT_RIGHT ->
            true;
        default -> false;
      };
    }
  }
}
