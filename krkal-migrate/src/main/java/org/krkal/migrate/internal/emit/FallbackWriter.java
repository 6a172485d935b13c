package org.krkal.migrate.internal.emit;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.krkal.migrate.internal.analyze.Pointers;
import org.krkal.migrate.internal.analyze.SafeCallResults;
import org.krkal.migrate.internal.model.Signature;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.model.Type;

/**
 * Keeps a call that no body answers as harmless as it was in 2.0. In 3.0 it would be an error to
 * use its result, so the method is put below a more general one that every object has.
 */
final class FallbackWriter {

  private final Spelling spelling;
  private final SafeCallResults results;
  private final SourceWriter out;

  FallbackWriter(Translation translation, SourceWriter out) {

    this.spelling = translation.spelling();
    this.results = translation.analysis().results();
    this.out = out;
  }

  /** The library's method that gives the zero of this type on any object. */
  static Optional<String> inLibrary(Type result) {
    boolean isArray = Pointers.isArray(result);
    Type element = isArray ? result.inner().orElseThrow() : result;
    if (isArray && !(element instanceof Type.Basic)) {
      return Optional.empty();
    }
    boolean isObject = element == Type.Basic.OBJPTR || !(element instanceof Type.Basic);
    String word = isObject ? "Object" : Identifiers.capitalised(element.toString());
    return Optional.of("@Unanswered." + word + (isArray ? "s" : ""));
  }

  void write() {
    Set<Symbol.Name> givingBack = results.needingFallbackForArguments();
    List<String> lines = new ArrayList<>();
    for (Symbol.Name method : Sets.difference(results.needingFallback(), givingBack)) {
      inLibrary(results.signatureOf(method).result())
          .ifPresent(general -> lines.add(dependency(general, method)));
    }
    if (!lines.isEmpty()) {
      out.paragraph("As in 2.0, these give 0 or null on an object that has no body for them.");
      lines.forEach(out::line);
    }
    Set<String> taken = new HashSet<>();
    for (Symbol.Name method : givingBack) {
      String wanted =
          "@Unchanged." + spelling.names().of(method).last().identifier().replace("@", "");
      String general = Identifiers.unique(wanted, taken::contains);
      taken.add(general);
      writeOwn(general, method);
    }
  }

  private void writeOwn(String general, Symbol.Name method) {
    Signature signature = results.signatureOf(method);
    String parameters =
        results.plainRetParameters(method).stream()
            .map(
                parameter ->
                    "ret "
                        + spelling.typeOf(parameter.variable())
                        + " "
                        + spelling.full(parameter.label().orElseThrow()))
            .collect(joining(", "));
    out.paragraph("An object that has no body for this leaves the `ret` arguments as they are.");
    out.line(dependency(general, method));
    out.open("class @Object");
    out.open(spelling.result(signature) + " " + general + "(" + parameters + ")");
    if (signature.result() != Type.Basic.VOID) {
      out.line(StatementWriter.idleReturn(signature));
    }
    out.close();
    out.close();
  }

  private String dependency(String general, Symbol.Name method) {
    return "depend " + general + " << " + spelling.global(method) + ";";
  }
}
