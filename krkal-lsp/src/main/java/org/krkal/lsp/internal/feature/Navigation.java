package org.krkal.lsp.internal.feature;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.krkal.compiler.assist.Occurrence;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.lexer.diag.Span;

/** Going to definitions, bodies and uses. */
public final class Navigation {
  private Navigation() {}

  /** Every declaration of what is at {@code position}; on an {@code include}, its file. */
  public static List<Location> definitions(DocumentView view, Position position) {
    Optional<Occurrence> occurrence = view.occurrenceAt(position);
    if (occurrence.isEmpty()) {
      int offset = view.cursor(position).start();
      return view.analysis().inclusions().stream()
          .filter(
              line ->
                  line.span().file().equals(view.file())
                      && line.span().start() <= offset
                      && offset <= line.span().end())
          .map(line -> view.places().locate(Span.startOf(line.target().file())))
          .toList();
    }
    List<Span> declared =
        occurrence
            .get()
            .local()
            .map(local -> List.of(local.span()))
            .orElseGet(
                () -> view.types().declarations().get(occurrence.get().name().orElseThrow()));
    return declared.stream().map(view.places()::locate).distinct().toList();
  }

  /**
   * The bodies that a call of a method can run, by generalisation too; for any other name, its
   * heirs.
   */
  public static List<Location> bodies(DocumentView view, Position position) {
    Optional<Symbol> symbol = view.occurrenceAt(position).flatMap(view::symbolOf);
    if (symbol.isEmpty()) {
      return List.of();
    }
    TypeInformation types = view.types();
    KsidName name = symbol.get().name();
    Stream<Span> spans =
        symbol.get() instanceof Symbol.Method
            ? types.members().stream()
                .filter(
                    item ->
                        item instanceof Member.Method
                            && types.graph().isAtOrBelow(name, item.name()))
                .map(body -> body.origin().span())
            : types.graph().descendants(name).stream().map(heir -> types.symbol(heir).span());
    return spans.map(view.places()::locate).toList();
  }

  /** The uses, in all of {@code views}, of what is at {@code position} in the first. */
  public static List<Location> references(
      List<DocumentView> views, Position position, boolean withDeclarations) {
    Optional<Occurrence> target =
        views.stream().findFirst().flatMap(view -> view.occurrenceAt(position));
    Set<Location> found = new LinkedHashSet<>();
    for (DocumentView view : target.isEmpty() ? List.<DocumentView>of() : views) {
      view.analysis().occurrencesOf(target.orElseThrow()).stream()
          .filter(use -> withDeclarations || !use.isDeclaration())
          .forEach(use -> found.add(view.places().locate(use.span())));
    }
    return List.copyOf(found);
  }

  /** The uses in the document itself. */
  public static List<DocumentHighlight> highlights(DocumentView view, Position position) {
    return view.occurrenceAt(position).stream()
        .flatMap(
            target ->
                view.analysis().occurrences(view.file()).stream().filter(target::meansTheSameAs))
        .map(use -> new DocumentHighlight(Places.rangeOf(use.span())))
        .toList();
  }
}
