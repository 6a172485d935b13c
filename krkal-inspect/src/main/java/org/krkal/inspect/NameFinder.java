package org.krkal.inspect;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.util.List;
import java.util.function.Predicate;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.NameKind;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.inspect.internal.NameIds;

/** Finds the name that a person means by some text. */
final class NameFinder {
  private static final int MOST_LISTED = 6;

  private final TypeInformation types;

  /** A finder among the names of one project. */
  NameFinder(TypeInformation types) {
    this.types = types;
  }

  /** A name of any kind. */
  KsidName find(String text) throws QueryException {
    return find(text, "name", symbol -> true, name -> false);
  }

  /** A class. */
  KsidName findClass(String text) throws QueryException {
    return find(text, "class", symbol -> symbol.kind() == NameKind.CLASS, name -> false);
  }

  /** A method; among namesakes, the one that {@code className} has. */
  KsidName findMethod(String text, KsidName className) throws QueryException {
    return find(text, "method", Symbol.Method.class::isInstance, types.classInfo(className)::has);
  }

  /** A method or a class. */
  KsidName findCallable(String text) throws QueryException {
    return find(
        text,
        "method or class",
        symbol -> symbol instanceof Symbol.Method || symbol.kind() == NameKind.CLASS,
        name -> false);
  }

  private KsidName find(
      String text, String kind, Predicate<Symbol> fits, Predicate<KsidName> isPreferred)
      throws QueryException {
    List<KsidName> names =
        types.symbols().values().stream().filter(fits).map(Symbol::name).toList();
    Predicate<KsidName> endsSo = name -> ("." + name.shortText()).endsWith("." + text);
    List<Predicate<KsidName>> strictestFirst =
        List.of(
            name -> List.of(name.versionedText(), name.flatText(), name.toString()).contains(text),
            endsSo.and(isPreferred),
            name -> name.toString().equals("$" + text) || name.versionedText().equals("$" + text),
            name -> name.shortText().equals(text),
            endsSo);
    for (Predicate<KsidName> test : strictestFirst) {
      List<KsidName> found = names.stream().filter(test).toList();
      if (found.size() == 1) {
        return found.get(0);
      }
      if (found.size() > 1) {
        throw new QueryException("`" + text + "` could be " + list(found));
      }
    }
    String letters = Ascii.toLowerCase(CharMatcher.anyOf("$@").trimLeadingFrom(text));
    List<KsidName> similar =
        names.stream()
            .filter(name -> Ascii.toLowerCase(name.shortText()).contains(letters))
            .toList();
    throw new QueryException(
        "the project has no "
            + kind
            + " `"
            + text
            + "`"
            + (similar.isEmpty() ? "" : "; did you mean " + list(similar) + "?"));
  }

  private String list(List<KsidName> names) {
    NameIds ids = new NameIds(types);
    String listed =
        names.stream()
            .limit(MOST_LISTED)
            .map(name -> "`" + ids.of(name) + "`")
            .collect(joining(" or "));
    return listed + (names.size() > MOST_LISTED ? ", among others" : "");
  }
}
