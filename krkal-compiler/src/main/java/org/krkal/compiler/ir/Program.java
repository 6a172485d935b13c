package org.krkal.compiler.ir;

import com.google.common.collect.ImmutableList;
import org.krkal.compiler.dialect.Dialect;
import org.krkal.compiler.model.TypeInformation;

/**
 * A whole checked project.
 *
 * <p>Successive programs from one compiler share what an edit did not affect, so a back end can
 * cache by identity. A {@link Routine} is the same instance as before if its own file is unchanged,
 * the names that it uses mean what they did, and so are the files of the direct methods that it
 * calls. A symbol or member is the same if its file is unchanged and it says the same, a class if
 * all its items and ancestors are, and the graph if the dependencies are. Adding or removing a file
 * counts as a change to the files after it.
 *
 * @param routines all its code, in file order
 */
public record Program(TypeInformation types, Dialect dialect, ImmutableList<Routine> routines) {
  /**
   * Whether an earlier program from the same compiler has the same dialect, files, names,
   * dependencies, items and routines, each in the same order. Then every class holds the same
   * variables, and the same bodies answer every call. Code, values, attributes and positions may
   * differ.
   */
  public boolean declaresTheSameAs(Program earlier) {
    return DeclarationComparison.areAlike(this, earlier);
  }
}
