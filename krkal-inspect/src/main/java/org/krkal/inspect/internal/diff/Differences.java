package org.krkal.inspect.internal.diff;

import com.google.common.collect.ImmutableList;
import java.nio.file.Path;
import java.util.List;
import org.krkal.compiler.model.TypeInformation;

/** Compares two versions of a project, and reports each change once, at its cause. */
public final class Differences {
  private Differences() {}

  /** The findings, files and names first. Mods look for files in {@code includeFolders} too. */
  public static ImmutableList<Finding> find(
      TypeInformation old, TypeInformation now, List<Path> includeFolders) {
    Comparison comparison = new Comparison(old, now);
    new FileChanges(comparison, includeFolders).find();
    new NameChanges(comparison).find();
    new ValueChanges(comparison).find();
    new ItemChanges(comparison).find();
    new AddedItems(comparison).find();
    new DependencyChanges(comparison).find();
    new DataObjectChanges(comparison).find();
    new AttributeChanges(comparison).find();
    return comparison.findings();
  }
}
