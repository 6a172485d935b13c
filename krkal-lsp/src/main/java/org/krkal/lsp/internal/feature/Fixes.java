package org.krkal.lsp.internal.feature;

import com.google.gson.Gson;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;

/** The quick fixes that diagnostics suggest. */
public final class Fixes {
  /** Makes a fix in an editor that takes only commands. Its arguments are a URI and an edit. */
  public static final String COMMAND = "krkalc.fix";

  private Fixes() {}

  /** The fixes of the diagnostics that touch the range asked about. */
  public static List<Either<Command, CodeAction>> of(DocumentView view, CodeActionParams params) {
    boolean canFix = view.abilities().actionLiterals() || view.abilities().fixesByCommand();
    if (!canFix || !wantsFixes(params)) {
      return List.of();
    }
    Span asked = Places.spanOf(view.file(), params.getRange());
    return view.analysis().diagnostics().stream()
        .filter(report -> report.span().file().equals(view.file()))
        .filter(
            report -> report.span().start() <= asked.end() && asked.start() <= report.span().end())
        .flatMap(report -> report.fix().map(fix -> action(report, fix, view)).stream())
        .toList();
  }

  private static boolean wantsFixes(CodeActionParams params) {
    List<String> only = params.getContext() == null ? null : params.getContext().getOnly();
    return only == null
        || only.isEmpty()
        || only.contains(CodeActionKind.QuickFix)
        || only.contains(CodeActionKind.Empty);
  }

  private static Either<Command, CodeAction> action(
      Diagnostic report, Diagnostic.Fix fix, DocumentView view) {
    String title = report.help().orElse(report.message());
    String uri = view.places().uriOf(fix.span().file());
    TextEdit edit = new TextEdit(Places.rangeOf(fix.span()), fix.replacement());
    if (view.abilities().fixesByCommand()) {
      return Either.forLeft(new Command(title, COMMAND, List.of(uri, edit)));
    }
    CodeAction action = new CodeAction(title);
    action.setKind(CodeActionKind.QuickFix);
    if (view.abilities().preferredActions()) {
      action.setIsPreferred(true);
    }
    action.setDiagnostics(List.of(Problems.describe(report, view.places(), view.abilities())));
    action.setEdit(new WorkspaceEdit(Map.of(uri, List.of(edit))));
    return Either.forRight(action);
  }

  /** The edit that a {@link #COMMAND} stands for. */
  public static WorkspaceEdit editOf(ExecuteCommandParams command) {
    List<Object> arguments = command.getArguments();
    if (!COMMAND.equals(command.getCommand()) || arguments == null || arguments.size() != 2) {
      String reason = "the only command is `" + COMMAND + "`, with a URI and an edit";
      throw new ResponseErrorException(
          new ResponseError(ResponseErrorCode.InvalidParams, reason, null));
    }
    Gson json = new Gson();
    String uri = json.toJsonTree(arguments.get(0)).getAsString();
    TextEdit edit = json.fromJson(json.toJsonTree(arguments.get(1)), TextEdit.class);
    return new WorkspaceEdit(Map.of(uri, List.of(edit)));
  }
}
