package org.krkal.lsp.internal.feature;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;
import org.krkal.compiler.assist.CallHelp;
import org.krkal.compiler.assist.Completion;
import org.krkal.lexer.diag.Span;
import org.krkal.lsp.internal.client.ClientAbilities;

/** Completion and signature help. */
public final class Suggestions {
  private Suggestions() {}

  /** What can be written at {@code position}. */
  public static CompletionList complete(DocumentView view, Position position) {
    Span cursor = view.cursor(position);
    // A `>` starts completion for the sake of `->`, and not after a comparison.
    String before = view.file().text().substring(Math.max(0, cursor.start() - 2), cursor.start());
    if (before.endsWith(">") && !before.equals("->")) {
      return new CompletionList();
    }
    return new CompletionList(
        true,
        view.analysis().completions(cursor).stream().map(found -> item(found, view)).toList());
  }

  /**
   * An item replaces only what follows the last sign or dot. Some editors take that word to be
   * replaced whatever the item says, so this is the one form on which all agree.
   */
  private static CompletionItem item(Completion completion, DocumentView view) {
    Span typed = completion.span();
    int qualifier = CharMatcher.anyOf("$@.").lastIndexIn(typed.text()) + 1;
    Span replaced = new Span(typed.file(), typed.start() + qualifier, typed.end());
    String text = completion.text().substring(qualifier);
    CompletionItem item = new CompletionItem(completion.label());
    if (qualifier > 0 && !text.equals(completion.label())) {
      item.setFilterText(text);
    }
    item.setSortText(completion.rank() + completion.label());
    item.setInsertText(text);
    // It is the default, but unless told so Neovim reads `$Door` as a variable of a snippet.
    item.setInsertTextFormat(InsertTextFormat.PlainText);
    item.setTextEdit(Either.forLeft(new TextEdit(Places.rangeOf(replaced), text)));
    item.setKind(completion.kind().map(Kinds::completionKind).orElse(CompletionItemKind.Keyword));
    item.setDetail(completion.detail());
    completion
        .name()
        .flatMap(name -> view.analysis().types().flatMap(types -> types.documentation(name)))
        .ifPresent(item::setDocumentation);
    return item;
  }

  /** The signatures of the call around {@code position}. */
  public static Optional<SignatureHelp> signatures(DocumentView view, Position position) {
    return view.analysis()
        .callHelp(view.cursor(position))
        .map(help -> describe(help, view.abilities()));
  }

  private static SignatureHelp describe(CallHelp help, ClientAbilities abilities) {
    List<SignatureInformation> signatures =
        help.signatures().stream().map(signature -> describe(signature, abilities)).toList();
    int active =
        Math.max(
            0, Iterables.indexOf(help.signatures(), signature -> signature.active().isPresent()));
    return new SignatureHelp(signatures, active, activeParameter(help.signatures().get(active)));
  }

  private static SignatureInformation describe(
      CallHelp.Signature signature, ClientAbilities abilities) {
    SignatureInformation described = new SignatureInformation(signature.text());
    described.setParameters(parameters(signature, abilities));
    if (abilities.activeParameterPerSignature()) {
      described.setActiveParameter(activeParameter(signature));
    }
    signature.documentation().ifPresent(described::setDocumentation);
    return described;
  }

  private static int activeParameter(CallHelp.Signature signature) {
    return signature.active().orElse(signature.parameters().size());
  }

  /** Offsets are better than text, which in {@code (int ab, int a)} is found in the wrong place. */
  private static List<ParameterInformation> parameters(
      CallHelp.Signature signature, ClientAbilities abilities) {
    List<ParameterInformation> parameters = new ArrayList<>();
    int end = signature.text().indexOf('(');
    for (String text : signature.parameters()) {
      int start = signature.text().indexOf(text, end);
      end = start + text.length();
      ParameterInformation parameter = new ParameterInformation(text);
      if (abilities.parameterOffsets()) {
        parameter.setLabel(Tuple.two(start, end));
      }
      parameters.add(parameter);
    }
    return parameters;
  }
}
