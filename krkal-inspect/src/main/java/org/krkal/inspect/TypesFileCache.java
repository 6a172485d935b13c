package org.krkal.inspect;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.model.Inclusion;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.inspect.internal.TypesWriter;

/**
 * Writes the types file for one state of a project after another, each time only the entries that
 * have changed. Several threads can use it.
 */
public final class TypesFileCache {
  private volatile TypesWriter.@Nullable Written latest;

  /** A cache that has written nothing yet. */
  public TypesFileCache() {}

  /** What {@link TypesFile#text} gives. */
  public String text(TypeInformation types, List<Inclusion> inclusions) {
    TypesWriter.Written written = TypesWriter.write(types, inclusions, latest);
    latest = written;
    return written.text();
  }
}
