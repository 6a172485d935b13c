package org.krkal.compiler.internal.include;

import com.google.common.collect.ImmutableList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.krkal.compiler.internal.library.StandardLibrary;
import org.krkal.compiler.model.Inclusion;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.filesystem.FileFinder;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.HeaderSyntax;
import org.krkal.lexer.token.Version;

/** Tells afterwards what the include search did. */
public final class Inclusions {
  private Inclusions() {}

  /** Every include of {@code files} whose component is among them. */
  public static ImmutableList<Inclusion> of(List<HeadedFile> files) {
    Map<Version, SourceUnit> units = new HashMap<>();
    Map<Version, Span> choices = new HashMap<>();
    files.forEach(file -> units.put(file.unit().componentVersion(), file.unit()));
    // A file comes after those it includes, and the outermost include is the one that wins.
    for (HeadedFile file : files) {
      for (HeaderSyntax.Include include : file.header().includes()) {
        SourceUnit target = units.get(include.component());
        if (target != null && names(include, target)) {
          choices.put(include.component(), include.span());
        }
      }
    }
    ImmutableList.Builder<Inclusion> inclusions = ImmutableList.builder();
    for (HeadedFile file : files) {
      for (HeaderSyntax.Include include : file.header().includes()) {
        SourceUnit target = units.get(include.component());
        if (target != null) {
          Optional<Span> replacedBy =
              Optional.ofNullable(choices.get(include.component()))
                  .filter(choice -> !names(include, target));
          inclusions.add(
              new Inclusion(file.unit(), include.span(), include.fileName(), target, replacedBy));
        }
      }
    }
    return inclusions.build();
  }

  private static boolean names(HeaderSyntax.Include include, SourceUnit target) {
    String written = StandardLibrary.currentName(include.fileName());
    return FileFinder.keyOf(written).equals(FileFinder.keyOf(target.file().name()));
  }
}
