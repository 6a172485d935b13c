package org.krkal.lsp.internal.feature;

import java.util.List;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.SymbolKind;
import org.krkal.compiler.model.NameKind;
import org.krkal.compiler.model.Symbol;

/** The protocol's nearest word for each kind of name. */
final class Kinds {
  private Kinds() {}

  /** {@code kind}, or the nearest of the protocol's first kinds if the editor has not listed it. */
  static SymbolKind within(List<SymbolKind> listed, SymbolKind kind) {
    if (listed.contains(kind)) {
      return kind;
    }
    return switch (kind) {
      case Event -> SymbolKind.Property;
      case Key -> SymbolKind.Constant;
      default -> kind;
    };
  }

  static SymbolKind symbolKind(Symbol symbol) {
    return switch (symbol.kind()) {
      case CLASS -> SymbolKind.Class;
      case ENUM -> SymbolKind.Enum;
      case VARIABLE -> SymbolKind.Field;
      case STATIC_VARIABLE ->
          ((Symbol.Variable) symbol).isConstant() ? SymbolKind.Constant : SymbolKind.Variable;
      case SAFE_METHOD, DIRECT_METHOD -> SymbolKind.Method;
      case STATIC_SAFE_METHOD, STATIC_DIRECT_METHOD -> SymbolKind.Function;
      case GROUP -> SymbolKind.Namespace;
      case CONTROL -> SymbolKind.Event;
      case VOID, PARAM, CONFIGURED -> SymbolKind.Key;
    };
  }

  static CompletionItemKind completionKind(NameKind kind) {
    return switch (kind) {
      case CLASS -> CompletionItemKind.Class;
      case ENUM -> CompletionItemKind.Enum;
      case VARIABLE, STATIC_VARIABLE -> CompletionItemKind.Variable;
      case SAFE_METHOD, DIRECT_METHOD -> CompletionItemKind.Method;
      case STATIC_SAFE_METHOD, STATIC_DIRECT_METHOD -> CompletionItemKind.Function;
      case PARAM -> CompletionItemKind.Property;
      case GROUP, CONTROL, VOID, CONFIGURED -> CompletionItemKind.Value;
    };
  }
}
