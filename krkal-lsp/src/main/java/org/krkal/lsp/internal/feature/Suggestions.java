package org.krkal.lsp.internal.feature;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.krkal.compiler.assist.CallHelp;
import org.krkal.compiler.assist.Completion;
import org.krkal.lexer.diag.Span;

/** Completion and signature help. */
public final class Suggestions {
  private Suggestions() {}

  /** What can be written at {@code position}. */
  public static CompletionList complete(View view, Position position) {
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

  private static CompletionItem item(Completion completion, View view) {
    CompletionItem item = new CompletionItem(completion.label());
    boolean isQualified = CharMatcher.anyOf("$@.").matchesAnyOf(completion.span().text());
    item.setFilterText(isQualified ? completion.text() : completion.label());
    item.setSortText(completion.rank() + completion.label());
    item.setInsertText(completion.text());
    item.setTextEdit(
        Either.forLeft(new TextEdit(Places.rangeOf(completion.span()), completion.text())));
    item.setKind(completion.kind().map(Kinds::completionKind).orElse(CompletionItemKind.Keyword));
    item.setDetail(completion.detail());
    completion
        .name()
        .flatMap(name -> view.analysis().types().flatMap(types -> types.documentation(name)))
        .ifPresent(item::setDocumentation);
    return item;
  }

  /** The signatures of the call around {@code position}. */
  public static Optional<SignatureHelp> signatures(View view, Position position) {
    return view.analysis().callHelp(view.cursor(position)).map(Suggestions::describe);
  }

  private static SignatureHelp describe(CallHelp help) {
    List<SignatureInformation> signatures =
        help.signatures().stream().map(Suggestions::describe).toList();
    int active =
        Math.max(
            0, Iterables.indexOf(help.signatures(), signature -> signature.active().isPresent()));
    return new SignatureHelp(signatures, active, signatures.get(active).getActiveParameter());
  }

  private static SignatureInformation describe(CallHelp.Signature signature) {
    SignatureInformation described = new SignatureInformation(signature.text());
    described.setParameters(
        signature.parameters().stream().map(ParameterInformation::new).toList());
    described.setActiveParameter(signature.active().orElse(signature.parameters().size()));
    signature.documentation().ifPresent(described::setDocumentation);
    return described;
  }
}
