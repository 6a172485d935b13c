package org.krkal.lexer.internal.parse;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Sets;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.grammar.KrkalParser.AttributesSectionContext;
import org.krkal.lexer.internal.grammar.KrkalParser.HeadLineContext;
import org.krkal.lexer.internal.grammar.KrkalParser.HeadSectionContext;
import org.krkal.lexer.internal.grammar.KrkalParser.HeaderContext;
import org.krkal.lexer.internal.grammar.KrkalParser.NamesLineContext;
import org.krkal.lexer.internal.grammar.KrkalParser.NamesSectionContext;
import org.krkal.lexer.internal.grammar.KrkalParser.SectionContext;
import org.krkal.lexer.internal.tree.AttributeSyntax;
import org.krkal.lexer.internal.tree.ExprSyntax;
import org.krkal.lexer.internal.tree.HeaderSyntax;
import org.krkal.lexer.token.Version;

/** Builds a header, and checks the words of its lines, which the grammar sees as identifiers. */
final class HeaderBuilder {
  private static final String EXAMPLE = "#head { version 1234_5678_9ABC_DEF0; }";

  private final ParseContext context;
  private final Map<String, Span> seen = new HashMap<>();
  private final ImmutableList.Builder<HeaderSyntax.Include> includes = ImmutableList.builder();
  private final ImmutableList.Builder<HeaderSyntax.Embed> embeds = ImmutableList.builder();
  private final ImmutableList.Builder<AttributeSyntax> attributes = ImmutableList.builder();
  private final ImmutableList.Builder<HeaderSyntax.Pin> pins = ImmutableList.builder();
  private final Map<String, Span> sections = new LinkedHashMap<>();
  private final Set<HeaderSyntax.Flag> flags = EnumSet.noneOf(HeaderSyntax.Flag.class);
  private @Nullable Version version;
  private @Nullable String engine;
  private @Nullable String attributesDefinition;

  HeaderBuilder(ParseContext context) {
    this.context = context;
  }

  /** Builds from {@code tree}; {@code next} is the first token after the header. */
  HeaderSyntax build(HeaderContext tree, Token next) {
    tree.section().stream().filter(this::isComplete).forEach(this::addSection);
    if (context.lost().isEmpty() && !seen.containsKey("version")) {
      Span head = seen.get("#head");
      String message =
          head == null ? "a file starts with a `#head` section" : "`#head` needs a `version` line";
      context
          .log()
          .report(
              Diagnostic.of(Code.SYNTAX, head == null ? context.span(next) : head, message)
                  .withHelp("the smallest header is `" + EXAMPLE + "`"));
    }
    return new HeaderSyntax(
        version,
        includes.build(),
        embeds.build(),
        Sets.immutableEnumSet(flags),
        engine,
        attributesDefinition,
        attributes.build(),
        pins.build(),
        ImmutableMap.copyOf(sections),
        next.getStartIndex());
  }

  private boolean isComplete(ParserRuleContext rule) {
    return !context.lost().containsKey(rule);
  }

  private void addSection(SectionContext tree) {
    requireFirst(tree.getStart());
    sections.put(tree.getStart().getText(), context.span(tree));
    if (tree instanceof HeadSectionContext head) {
      head.headLine().stream()
          .filter(line -> isComplete(line) && line.word != null)
          .forEach(this::addLine);
    } else if (tree instanceof AttributesSectionContext section) {
      attributes.addAll(new DeclaratorBuilder(context).attributes(section.attributes()));
    } else if (tree instanceof NamesSectionContext names) {
      names.namesLine().stream()
          .filter(line -> isComplete(line) && line.entry != null)
          .forEach(this::addPin);
    }
  }

  private void addLine(HeadLineContext line) {
    String word = line.word.getText();
    String operand = operand(line);
    Version written = line.VERSION() == null ? null : Version.parse(line.VERSION().getText());
    switch (word) {
      case "version" -> {
        requireFirst(line.word);
        requireForm(line, operand == null && written != null, "version 1234_5678_9ABC_DEF0;");
        version = written;
      }
      case "include" -> {
        requireForm(
            line,
            line.text() != null && written != null,
            "include \"File.kc\" 1234_5678_9ABC_DEF0;");
        if (operand != null && written != null) {
          includes.add(new HeaderSyntax.Include(operand, written, context.span(line)));
        }
      }
      case "embed" -> {
        requireForm(line, line.text() != null && written == null, "embed \"File.txt\";");
        if (operand != null) {
          embeds.add(new HeaderSyntax.Embed(operand, context.span(line)));
        }
      }
      case "component", "system", "generatesdata" -> {
        requireForm(line, operand == null && written == null, word + ";");
        flags.add(HeaderSyntax.Flag.valueOf(Ascii.toUpperCase(word)));
      }
      case "engine" -> {
        requireForm(line, operand != null && written == null, "engine NAME;");
        engine = operand;
      }
      case "attributesdefinition" -> {
        requireForm(line, operand != null && written == null, "attributesdefinition NAME;");
        attributesDefinition = operand;
      }
      default ->
          context
              .log()
              .report(
                  Diagnostic.of(
                          Code.SYNTAX,
                          context.span(line.word),
                          "`#head` has no line called `" + word + "`")
                      .withHelp(
                          "its lines are version, include, embed, component, system, engine,"
                              + " attributesdefinition and generatesdata"));
    }
  }

  private @Nullable String operand(HeadLineContext line) {
    if (line.text() == null) {
      return line.operand == null ? null : line.operand.getText();
    }
    ExprSyntax text = new Literals(context.log()).string(context.span(line.text()));
    return text instanceof ExprSyntax.StringLiteral literal ? literal.value() : "";
  }

  private void addPin(NamesLineContext line) {
    if (line.mark != null && !line.mark.getText().equals("old")) {
      context
          .log()
          .report(Code.SYNTAX, context.span(line.mark), "only `old` can follow a name in `#names`");
    }
    pins.add(
        new HeaderSyntax.Pin(
            context.name(line.entry), line.mark == null ? null : context.span(line.mark)));
  }

  private void requireForm(HeadLineContext line, boolean hasForm, String form) {
    if (!hasForm) {
      context
          .log()
          .report(Code.SYNTAX, context.span(line), "this line must have the form `" + form + "`");
    }
  }

  private void requireFirst(Token word) {
    Span first = seen.putIfAbsent(word.getText(), context.span(word));
    if (first != null) {
      context
          .log()
          .report(
              Diagnostic.of(
                      Code.SYNTAX,
                      context.span(word),
                      "a header has only one `" + word.getText() + "`")
                  .withNote(first, "the first is here"));
    }
  }
}
