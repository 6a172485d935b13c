package org.krkal.migrate.internal.load;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.collect.Iterables;
import com.google.common.graph.Traverser;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Span;
import org.krkal.migrate.internal.tree.Script;

/**
 * The scripts of a program.
 *
 * @param scripts each after those that it includes, so the one that was named comes last
 * @param includes what each file includes itself; an include that closes a cycle is left out
 */
public record Sources(
    ImmutableList<Script> scripts, ImmutableSetMultimap<SourceFile, SourceFile> includes) {

  /** The script that was named. */
  public Script root() {
    return scripts.get(scripts.size() - 1);
  }

  /** Whether {@code other} is {@code file} or is included by it, however indirectly. */
  public boolean sees(SourceFile file, SourceFile other) {
    return Iterables.contains(Traverser.forGraph(includes::get).breadthFirst(file), other);
  }

  /** Whether a place lies in one of the scripts. */
  public boolean contains(Span span) {
    return scripts.stream().anyMatch(script -> script.file().equals(span.file()));
  }
}
