package org.krkal.lsp.internal.feature;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.assist.Block;
import org.krkal.compiler.model.Declaration;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.NameKind;
import org.krkal.compiler.model.Symbol;
import org.krkal.lexer.diag.Span;

/** The outline of a document, and the search through a workspace. */
public final class Symbols {
  private static final int MOST_FOUND = 500;

  private Symbols() {}

  /** The declarations of a document: a tree, or a list if the editor takes nothing else. */
  public static List<Either<SymbolInformation, DocumentSymbol>> outline(DocumentView view) {
    List<DocumentSymbol> tree = describe(view.analysis().outline(view.file()), view);
    return view.abilities().nestedSymbols()
        ? Lists.transform(tree, Either::forRight)
        : Lists.transform(flatten(tree, null, view).toList(), Either::forLeft);
  }

  private static Stream<SymbolInformation> flatten(
      List<DocumentSymbol> symbols, @Nullable String container, DocumentView view) {
    return symbols.stream()
        .flatMap(
            symbol ->
                Stream.concat(
                    Stream.of(flat(symbol, container, view)),
                    flatten(symbol.getChildren(), symbol.getName(), view)));
  }

  @SuppressWarnings("deprecation") // It is the only form that such an editor knows.
  private static SymbolInformation flat(
      DocumentSymbol symbol, @Nullable String container, DocumentView view) {
    Location place = new Location(view.places().uriOf(view.file()), symbol.getRange());
    return new SymbolInformation(symbol.getName(), symbol.getKind(), place, container);
  }

  private static List<DocumentSymbol> describe(List<Block> blocks, DocumentView view) {
    return blocks.stream().map(block -> describe(block, view)).toList();
  }

  private static DocumentSymbol describe(Block block, DocumentView view) {
    Span name = block.name();
    Optional<Symbol> symbol =
        Streams.findLast(
                view.analysis().occurrences(view.file()).stream()
                    .filter(
                        part ->
                            name.start() <= part.span().start() && part.span().end() <= name.end()))
            .flatMap(view::symbolOf);
    return new DocumentSymbol(
        name.text(),
        Kinds.within(
            view.abilities().outlineKinds(), symbol.map(Kinds::symbolKind).orElse(SymbolKind.Key)),
        Places.rangeOf(block.extent()),
        Places.rangeOf(name),
        symbol.map(Declaration::of).orElse(""),
        describe(block.items(), view));
  }

  /** The projects' own names that contain {@code query}, in any letter case. */
  public static List<WorkspaceSymbol> search(List<DocumentView> views, String query) {
    String wanted = Ascii.toLowerCase(query);
    return views.stream()
        .filter(view -> view.analysis().types().isPresent())
        .flatMap(
            view ->
                view.types().symbols().values().stream()
                    .filter(
                        symbol ->
                            symbol.kind() != NameKind.PARAM
                                && Ascii.toLowerCase(symbol.name().toString()).contains(wanted))
                    .filter(symbol -> !view.isLibrary(symbol.span().file()))
                    .map(symbol -> describe(symbol, view)))
        .distinct()
        .limit(MOST_FOUND)
        .toList();
  }

  private static WorkspaceSymbol describe(Symbol symbol, DocumentView view) {
    KsidName name = symbol.name();
    return new WorkspaceSymbol(
        name.identifier(),
        Kinds.within(view.abilities().searchKinds(), Kinds.symbolKind(symbol)),
        Either.forLeft(view.places().locate(symbol.span())),
        name.prefix().shortText());
  }
}
