package org.krkal.compiler.internal.assemble;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.SetMultimap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.krkal.compiler.internal.include.AllowComments;
import org.krkal.compiler.internal.include.HeadedFile;
import org.krkal.compiler.internal.include.Inclusions;
import org.krkal.compiler.model.Inclusion;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;

/** Leaves out the warnings that a project's comments allow. */
final class AllowedWarnings {
  private final Map<SourceFile, AllowComments> comments = new HashMap<>();
  private final SetMultimap<SourceFile, Code> throughout = HashMultimap.create();

  private AllowedWarnings(List<HeadedFile> files) {
    for (HeadedFile file : files) {
      comments.put(file.unit().file(), file.allowComments());
      throughout.putAll(file.unit().file(), file.allowComments().inHeader());
    }
    if (throughout.isEmpty()) {
      return;
    }
    // A file comes after those it includes, so one pass from the project down reaches them all.
    for (Inclusion inclusion : Inclusions.of(files).reverse()) {
      throughout.putAll(
          inclusion.target().file(), List.copyOf(throughout.get(inclusion.source().file())));
    }
  }

  /** Those of {@code reports} that are to be shown. */
  static ImmutableList<Diagnostic> without(List<HeadedFile> files, List<Diagnostic> reports) {
    if (reports.stream().allMatch(Diagnostic::isError)) {
      return ImmutableList.copyOf(reports);
    }
    AllowedWarnings allowed = new AllowedWarnings(files);
    return reports.stream().filter(report -> !allowed.has(report)).collect(toImmutableList());
  }

  private boolean has(Diagnostic report) {
    SourceFile file = report.span().file();
    AllowComments own = comments.get(file);
    return throughout.containsEntry(file, report.code())
        || (own != null && own.byLine().containsEntry(report.span().line(), report.code()));
  }
}
