package org.krkal.lsp.internal.feature;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.krkal.compiler.assist.Occurrence;
import org.krkal.compiler.model.Symbol;
import org.krkal.lexer.diag.Span;

/** Semantic tokens for names. An editor's grammar colours the rest. */
public final class Colours {
  private static final ImmutableList<String> TYPES =
      ImmutableList.of(
          "class",
          "enum",
          "enumMember",
          "property",
          "variable",
          "parameter",
          "method",
          "type",
          "namespace");
  private static final ImmutableList<String> MODIFIERS =
      ImmutableList.of("declaration", "static", "readonly");

  private Colours() {}

  /** What the numbers in the tokens stand for. */
  public static SemanticTokensLegend legend() {
    return new SemanticTokensLegend(TYPES, MODIFIERS);
  }

  /** The tokens of a document, each relative to the one before. */
  public static SemanticTokens of(DocumentView view) {
    List<Integer> data = new ArrayList<>();
    int knownModifiers =
        MODIFIERS.stream()
            .mapToInt(name -> modifier(name, view.abilities().tokenModifier(name)))
            .sum();
    Position previous = new Position(0, 0);
    for (Occurrence occurrence : view.analysis().occurrences(view.file())) {
      Span span = occurrence.span();
      Position start = Places.rangeOf(span).getStart();
      Optional<Symbol> symbol = view.symbolOf(occurrence);
      String type =
          symbol
              .map(known -> typeOf(known, view))
              .orElse(occurrence.local().isPresent() ? "variable" : "namespace");
      if (!view.abilities().tokenType(type)) {
        continue;
      }
      int lines = start.getLine() - previous.getLine();
      data.add(lines);
      data.add(start.getCharacter() - (lines == 0 ? previous.getCharacter() : 0));
      data.add(span.end() - span.start());
      data.add(TYPES.indexOf(type));
      int modifiers =
          modifier("declaration", occurrence.isDeclaration())
              | symbol.map(known -> known.accept(new Modifiers())).orElse(0);
      data.add(modifiers & knownModifiers);
      previous = start;
    }
    return new SemanticTokens(data);
  }

  private static String typeOf(Symbol symbol, DocumentView view) {
    return switch (symbol.kind()) {
      case CLASS -> "class";
      case ENUM -> "enum";
      case VARIABLE, STATIC_VARIABLE ->
          view.types().symbols().get(symbol.name().prefix()) instanceof Symbol.Enumeration
              ? "enumMember"
              : "property";
      case SAFE_METHOD, DIRECT_METHOD, STATIC_SAFE_METHOD, STATIC_DIRECT_METHOD -> "method";
      case PARAM -> "parameter";
      case VOID, GROUP, CONTROL, CONFIGURED -> "type";
    };
  }

  private static int modifier(String name, boolean isSet) {
    return isSet ? 1 << MODIFIERS.indexOf(name) : 0;
  }

  private static final class Modifiers implements Symbol.Visitor<Integer> {
    @Override
    public Integer visitVariable(Symbol.Variable variable) {
      return modifier("static", variable.isStatic()) | modifier("readonly", variable.isConstant());
    }

    @Override
    public Integer visitMethod(Symbol.Method method) {
      return modifier("static", method.isStatic());
    }

    @Override
    public Integer visitPlain(Symbol.Plain plain) {
      return 0;
    }

    @Override
    public Integer visitEnumeration(Symbol.Enumeration enumeration) {
      return 0;
    }
  }
}
