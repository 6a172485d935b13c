package org.krkal.inspect;

import java.util.List;
import java.util.Optional;
import org.krkal.compiler.model.Inclusion;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.inspect.internal.TypesWriter;

/**
 * Writes the types file for one state of a project after another, each time only the entries that
 * have changed. Several threads can use it.
 */
public final class TypesFileCache {
  private volatile Optional<TypesWriter> latest = Optional.empty();

  /** A cache that has written nothing yet. */
  public TypesFileCache() {}

  /** What {@link TypesFile#text} gives. */
  public String text(TypeInformation types, List<Inclusion> inclusions) {
    TypesWriter written = TypesWriter.write(types, inclusions, latest);
    latest = Optional.of(written);
    return written.text();
  }
}
