package org.krkal.lsp.internal.client;

import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformationCapabilities;
import org.eclipse.lsp4j.PublishDiagnosticsCapabilities;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.SemanticTokensCapabilities;
import org.eclipse.lsp4j.SignatureHelpCapabilities;
import org.eclipse.lsp4j.SignatureInformationCapabilities;
import org.eclipse.lsp4j.SymbolCapabilities;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.SymbolKindCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;

/** What an editor has declared that it understands. What it has not declared, it does not. */
public final class ClientAbilities {
  private final ClientCapabilities declared;

  /** Reads {@code declared}, any part of which may be missing. */
  public ClientAbilities(ClientCapabilities declared) {
    this.declared = declared;
  }

  private Optional<TextDocumentClientCapabilities> documents() {
    return Optional.ofNullable(declared.getTextDocument());
  }

  private Optional<WorkspaceClientCapabilities> workspace() {
    return Optional.ofNullable(declared.getWorkspace());
  }

  /** Whether the editor would rather have a hover in Markdown than in plain text. */
  public boolean prefersMarkdown() {
    return documents()
        .map(TextDocumentClientCapabilities::getHover)
        .map(HoverCapabilities::getContentFormat)
        .orElse(List.of())
        .stream()
        .takeWhile(format -> !MarkupKind.PLAINTEXT.equals(format))
        .anyMatch(MarkupKind.MARKDOWN::equals);
  }

  /** Whether a diagnostic may point at other places. */
  public boolean relatedInformation() {
    return documents()
        .map(TextDocumentClientCapabilities::getPublishDiagnostics)
        .map(PublishDiagnosticsCapabilities::getRelatedInformation)
        .orElse(false);
  }

  /** Whether an outline may be a tree. */
  public boolean nestedSymbols() {
    return documents()
        .map(TextDocumentClientCapabilities::getDocumentSymbol)
        .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
        .orElse(false);
  }

  /** The kinds that the editor has listed for an outline. */
  public List<SymbolKind> outlineKinds() {
    return documents()
        .map(TextDocumentClientCapabilities::getDocumentSymbol)
        .map(DocumentSymbolCapabilities::getSymbolKind)
        .map(SymbolKindCapabilities::getValueSet)
        .orElse(List.of());
  }

  /** The kinds that the editor has listed for a search of the workspace. */
  public List<SymbolKind> searchKinds() {
    return workspace()
        .map(WorkspaceClientCapabilities::getSymbol)
        .map(SymbolCapabilities::getSymbolKind)
        .map(SymbolKindCapabilities::getValueSet)
        .orElse(List.of());
  }

  private Optional<SignatureInformationCapabilities> signatures() {
    return documents()
        .map(TextDocumentClientCapabilities::getSignatureHelp)
        .map(SignatureHelpCapabilities::getSignatureInformation);
  }

  /** Whether each signature may have an active parameter of its own. */
  public boolean activeParameterPerSignature() {
    return signatures()
        .map(SignatureInformationCapabilities::getActiveParameterSupport)
        .orElse(false);
  }

  /** Whether a parameter may be given by its offsets in the signature. */
  public boolean parameterOffsets() {
    return signatures()
        .map(SignatureInformationCapabilities::getParameterInformation)
        .map(ParameterInformationCapabilities::getLabelOffsetSupport)
        .orElse(false);
  }

  private Optional<CodeActionCapabilities> actions() {
    return documents().map(TextDocumentClientCapabilities::getCodeAction);
  }

  /** Whether a code action may carry its edit. */
  public boolean actionLiterals() {
    return actions().map(CodeActionCapabilities::getCodeActionLiteralSupport).isPresent();
  }

  /** Whether a code action may be marked as preferred. */
  public boolean preferredActions() {
    return actions().map(CodeActionCapabilities::getIsPreferredSupport).orElse(false);
  }

  /** Whether a fix has to be a command, upon which the server asks the editor to make the edit. */
  public boolean fixesByCommand() {
    return !actionLiterals()
        && workspace().map(WorkspaceClientCapabilities::getApplyEdit).orElse(false);
  }

  /** Whether the editor asks about a rename before it takes the new name. */
  public boolean preparesRename() {
    return documents()
        .map(TextDocumentClientCapabilities::getRename)
        .map(RenameCapabilities::getPrepareSupport)
        .orElse(false);
  }

  /** Whether the server may ask to be told of changes on disk. */
  public boolean watchesFiles() {
    return workspace()
        .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
        .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
        .orElse(false);
  }

  private Optional<SemanticTokensCapabilities> tokens() {
    return documents().map(TextDocumentClientCapabilities::getSemanticTokens);
  }

  /** Whether the editor colours by semantic tokens. */
  public boolean semanticTokens() {
    return tokens().isPresent();
  }

  /**
   * Whether a token may be of this type. An editor that asks for tokens and lists none gets all.
   */
  public boolean tokenType(String type) {
    List<String> listed = tokens().map(SemanticTokensCapabilities::getTokenTypes).orElse(List.of());
    return listed.isEmpty() || listed.contains(type);
  }

  /** Whether a token may have this modifier. */
  public boolean tokenModifier(String modifier) {
    return tokens()
        .map(SemanticTokensCapabilities::getTokenModifiers)
        .map(listed -> listed.contains(modifier))
        .orElse(true);
  }
}
