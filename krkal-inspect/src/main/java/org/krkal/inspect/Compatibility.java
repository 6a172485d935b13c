package org.krkal.inspect;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.inspect.internal.BreachFinder;
import org.krkal.inspect.internal.Place;

/**
 * The changes that a published file must not make, because other people's mods and saves rely on
 * it: to remove or rename a name, item or dependency, or to change a kind or type. Adding is safe.
 */
public record Compatibility(List<Breach> breaches) implements Report {
  /**
   * One such change.
   *
   * @param code such as {@code removed-name}
   * @param file with {@code line} and {@code column}: in the new project if the thing is still
   *     there
   */
  public record Breach(
      String code, String name, String message, String file, int line, int column) {}

  /** What {@code current} breaks of what {@code published} declares. */
  public static Compatibility between(TypeInformation published, TypeInformation current) {
    return new Compatibility(BreachFinder.find(published, current));
  }

  @Override
  public String text() {
    return breaches.stream()
        .map(
            breach ->
                new Place(breach.file(), breach.line(), breach.column())
                    + ": error["
                    + breach.code()
                    + "]: "
                    + breach.message()
                    + "\n")
        .collect(joining());
  }
}
