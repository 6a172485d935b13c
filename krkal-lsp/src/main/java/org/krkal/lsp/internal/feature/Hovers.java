package org.krkal.lsp.internal.feature;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.krkal.compiler.assist.CallHelp;
import org.krkal.compiler.assist.Occurrence;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.Declaration;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Span;

/** What shows when the pointer rests on a name. */
public final class Hovers {
  private static final int MOST_BODIES = 8;
  private static final Pattern CALL_AFTER_ARROW = Pattern.compile("->\\s*(\\w+)\\s*\\(");

  private final DocumentView view;
  private final boolean isMarkdown;

  private Hovers(DocumentView view) {
    this.view = view;
    this.isMarkdown = view.abilities().prefersMarkdown();
  }

  /** The declaration and documentation of what is at {@code position}. */
  public static Optional<Hover> at(DocumentView view, Position position) {
    Hovers hovers = new Hovers(view);
    return view.occurrenceAt(position)
        .flatMap(found -> hovers.describe(found).map(text -> hovers.over(found.span(), text)))
        .or(() -> hovers.overSystemMethod(view.cursor(position)));
  }

  private Hover over(Span word, String text) {
    String kind = isMarkdown ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT;
    return new Hover(new MarkupContent(kind, text), Places.rangeOf(word));
  }

  /** A system method is no name, so it is described as the call that it begins. */
  private Optional<Hover> overSystemMethod(Span cursor) {
    SourceFile file = cursor.file();
    Matcher call = CALL_AFTER_ARROW.matcher(file.text());
    call.region(file.startOfLine(cursor.line()), file.text().length());
    while (call.find() && call.start(1) <= cursor.start()) {
      if (cursor.start() <= call.end(1)) {
        Span word = new Span(file, call.start(1), call.end(1));
        return view.analysis()
            .callHelp(new Span(file, call.end(), call.end()))
            .filter(help -> help.signatures().get(0).text().contains(word.text() + "("))
            .map(help -> over(word, describe(help)));
      }
    }
    return Optional.empty();
  }

  private String describe(CallHelp help) {
    StringJoiner text = new StringJoiner("\n\n");
    for (CallHelp.Signature signature : help.signatures()) {
      text.add(block(signature.text()));
      signature.documentation().ifPresent(text::add);
    }
    return text.toString();
  }

  private Optional<String> describe(Occurrence occurrence) {
    return occurrence
        .local()
        .map(
            local ->
                block(
                    local.type()
                        + " "
                        + occurrence.name().map(KsidName::toString).orElse(local.identifier())))
        .or(() -> view.symbolOf(occurrence).map(symbol -> describe(symbol, view.types())));
  }

  private String describe(Symbol symbol, TypeInformation types) {
    KsidName name = symbol.name();
    StringJoiner text = new StringJoiner("\n\n").add(block(declaration(symbol, types)));
    types.documentation(name).ifPresent(text::add);
    if (!types.graph().parents(name).isEmpty()) {
      text.add(
          "Below "
              + types.graph().parents(name).stream()
                  .map(parent -> inline(parent.toString()))
                  .collect(joining(", ")));
    }
    return text.add(inline(name.versionedText())).toString();
  }

  private static String declaration(Symbol symbol, TypeInformation types) {
    List<String> bodies =
        types.members().stream()
            .filter(item -> item instanceof Member.Method && item.name().equals(symbol.name()))
            .limit(MOST_BODIES + 1)
            .map(body -> Declaration.of(body, types) + "  // in " + body.owner())
            .toList();
    if (!bodies.isEmpty()) {
      return String.join("\n", Iterables.limit(bodies, MOST_BODIES))
          + (bodies.size() > MOST_BODIES ? "\n// and more" : "");
    }
    Constant value = types.constants().get(symbol.name());
    return Declaration.of(symbol) + (value == null ? "" : " = " + Declaration.of(value));
  }

  private String block(String code) {
    return isMarkdown ? "```krkal\n" + code + "\n```" : code;
  }

  private String inline(String code) {
    return isMarkdown ? "`" + code + "`" : code;
  }
}
