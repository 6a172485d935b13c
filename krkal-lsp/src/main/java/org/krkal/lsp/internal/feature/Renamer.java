package org.krkal.lsp.internal.feature;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.collect.SetMultimap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.krkal.compiler.assist.Analysis;
import org.krkal.compiler.assist.Occurrence;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.filesystem.FileProblems;
import org.krkal.filesystem.SourceFile;
import org.krkal.filesystem.SourceReader;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;

/** Renames, after making sure on a copy that the program still means the same. */
public final class Renamer {
  private static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");

  private final List<DocumentView> views;
  private final Trial trial;

  /** Analyses a project with other text. */
  @FunctionalInterface
  public interface Trial {
    /** The analysis of {@code project} as {@code reader} gives it. */
    Analysis analyse(Path project, SourceReader reader) throws IOException;
  }

  /** A renamer in all of {@code views}, the first of which is the document's own. */
  public Renamer(List<DocumentView> views, Trial trial) {
    this.views = views;
    this.trial = trial;
  }

  /** The identifier at {@code position}, if it can be renamed. */
  public static Range prepare(DocumentView view, Position position) {
    return Places.rangeOf(target(view, position).span());
  }

  private static Occurrence target(DocumentView view, Position position) {
    Occurrence target = view.occurrenceAt(position).orElseThrow(() -> noName(view));
    if (view.symbolOf(target).filter(symbol -> view.isLibrary(symbol.span().file())).isPresent()) {
      throw refusal(
          "`" + target.span().text() + "` belongs to the standard library or to a plug-in");
    }
    requireAllUsesKnown(view, target);
    return target;
  }

  private static ResponseErrorException noName(DocumentView view) {
    boolean isAnalysed = view.analysis().types().isPresent();
    return view.analysis().diagnostics().stream()
        .filter(Diagnostic::isError)
        .filter(
            error ->
                !isAnalysed
                    || (error.code() == Code.SYNTAX && error.span().file().equals(view.file())))
        .findFirst()
        .map(error -> refusal("no name is known here, and there is " + describe(error)))
        .orElseGet(() -> refusal("there is no name here"));
  }

  private static void requireAllUsesKnown(DocumentView view, Occurrence target) {
    Optional<Diagnostic> error = view.analysis().errorHiding(target);
    if (error.isPresent()) {
      throw refusal(
          "a use of `" + target.span().text() + "` could be hidden by " + describe(error.get()));
    }
  }

  private static String describe(Diagnostic error) {
    return (error.code() == Code.SYNTAX ? "a syntax error at " : "an error at ")
        + Problems.located(error.span(), error.message());
  }

  /** The edits that rename what is at {@code position}. */
  public WorkspaceEdit rename(Position position, String identifier) {
    if (views.isEmpty()) {
      throw refusal("this document is no file of a project");
    }
    if (!IDENTIFIER.matcher(identifier).matches()) {
      throw refusal("`" + identifier + "` is not an identifier");
    }
    Occurrence target = target(views.get(0), position);
    views.stream().skip(1).forEach(view -> requireAllUsesKnown(view, target));
    SetMultimap<SourceFile, Span> spans = LinkedHashMultimap.create();
    views.forEach(
        view ->
            view.analysis()
                .occurrencesOf(target)
                .forEach(use -> spans.put(use.span().file(), use.span())));
    views.forEach(view -> verify(view, spans, identifier));
    Map<String, List<TextEdit>> edits = new LinkedHashMap<>();
    spans
        .asMap()
        .forEach(
            (file, uses) ->
                edits.put(
                    views.get(0).places().uriOf(file),
                    uses.stream()
                        .map(use -> new TextEdit(Places.rangeOf(use), identifier))
                        .toList()));
    return new WorkspaceEdit(edits);
  }

  private void verify(DocumentView view, SetMultimap<SourceFile, Span> spans, String identifier) {
    Analysis after;
    try {
      after =
          trial.analyse(
              view.project(), path -> renamed(view.reader().read(path), spans, identifier));
    } catch (IOException problem) {
      throw refusal(FileProblems.describe(problem));
    }
    Multiset<Code> known =
        HashMultiset.create(Lists.transform(view.analysis().diagnostics(), Diagnostic::code));
    for (Diagnostic report : after.diagnostics()) {
      if (report.isError() && !known.remove(report.code())) {
        throw refusal("renaming to `" + identifier + "` would cause an error: " + report.message());
      }
    }
    if (!pattern(after).equals(pattern(view.analysis()))) {
      throw refusal("`" + identifier + "` is taken, and some uses would change their meaning");
    }
  }

  private static SourceFile renamed(
      SourceFile file, SetMultimap<SourceFile, Span> spans, String identifier) {
    StringBuilder text = new StringBuilder(file.text());
    spans.get(file).stream()
        .sorted(Comparator.comparingInt(Span::start).reversed())
        .forEach(span -> text.replace(span.start(), span.end(), identifier));
    return new SourceFile(file.path(), text.toString());
  }

  /** For each identifier of the project, the number of the first that means the same. */
  private static List<Integer> pattern(Analysis analysis) {
    Map<Object, Integer> firsts = new HashMap<>();
    List<Integer> pattern = new ArrayList<>();
    for (SourceUnit unit : analysis.units()) {
      for (Occurrence use : analysis.occurrences(unit.file())) {
        Object meaning =
            use.name().isPresent() ? use.name().get() : use.local().orElseThrow().span();
        pattern.add(firsts.computeIfAbsent(meaning, unused -> pattern.size()));
      }
    }
    return pattern;
  }

  private static ResponseErrorException refusal(String reason) {
    return new ResponseErrorException(
        new ResponseError(ResponseErrorCode.RequestFailed, reason, null));
  }
}
