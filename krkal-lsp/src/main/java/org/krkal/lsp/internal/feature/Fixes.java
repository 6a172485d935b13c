package org.krkal.lsp.internal.feature;

import com.google.gson.Gson;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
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
import org.krkal.filesystem.SourceFile;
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
        .flatMap(report -> actions(report, view))
        .toList();
  }

  private static boolean wantsFixes(CodeActionParams params) {
    List<String> only = params.getContext() == null ? null : params.getContext().getOnly();
    return only == null
        || only.isEmpty()
        || only.contains(CodeActionKind.QuickFix)
        || only.contains(CodeActionKind.Empty);
  }

  private static Stream<Either<Command, CodeAction>> actions(Diagnostic report, DocumentView view) {
    String title = report.help().orElse(report.message());
    Stream<Either<Command, CodeAction>> mend =
        report.fix().stream().map(fix -> action(report, title, fix, view));
    if (report.isError()) {
      return mend;
    }
    String allow = "allow `" + report.code().id() + "` on this line";
    return Stream.concat(mend, Stream.of(action(report, allow, allowing(report), view)));
  }

  /** Puts the comment that allows a warning above its line. */
  private static Diagnostic.Fix allowing(Diagnostic warning) {
    SourceFile file = warning.span().file();
    String line = file.line(warning.span().line());
    String indent = line.substring(0, line.length() - line.stripLeading().length());
    String lineEnd = file.text().contains("\r\n") ? "\r\n" : "\n";
    int start = file.startOfLine(warning.span().line());
    return new Diagnostic.Fix(
        new Span(file, start, start), indent + "// krkalc: allow " + warning.code().id() + lineEnd);
  }

  private static Either<Command, CodeAction> action(
      Diagnostic report, String title, Diagnostic.Fix fix, DocumentView view) {
    String uri = view.places().uriOf(fix.span().file());
    TextEdit edit = new TextEdit(Places.rangeOf(fix.span()), fix.replacement());
    if (view.abilities().fixesByCommand()) {
      return Either.forLeft(new Command(title, COMMAND, List.of(uri, edit)));
    }
    CodeAction action = new CodeAction(title);
    action.setKind(CodeActionKind.QuickFix);
    if (view.abilities().preferredActions()) {
      action.setIsPreferred(report.fix().equals(Optional.of(fix)));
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
