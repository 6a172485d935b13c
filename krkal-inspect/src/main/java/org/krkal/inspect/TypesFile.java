package org.krkal.inspect;

import java.util.List;
import org.krkal.compiler.model.Inclusion;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.filesystem.BundledText;

/** The JSON file that describes everything a project declares. */
public final class TypesFile {
  private TypesFile() {}

  /** The name that a build gives the file. */
  public static String nameFor(TypeInformation types) {
    return types.project().title() + ".types.json";
  }

  /** The file's text. The same sources always give the same text. */
  public static String text(TypeInformation types, List<Inclusion> inclusions) {
    return new TypesFileCache().text(types, inclusions);
  }

  /** The JSON Schema that the text follows. */
  public static String schema() {
    return BundledText.read(TypesFile.class, "types.schema.json");
  }
}
