package org.krkal.compiler.internal.include;

import com.google.common.collect.Streams;
import java.util.List;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.lexer.diag.Outcome;
import org.krkal.lexer.internal.tree.HeaderSyntax;

/** A file that the include search chose, of which only the header need have been parsed. */
public record HeadedFile(SourceUnit unit, ParsedSource source) {
  /** The file's header. */
  public HeaderSyntax header() {
    return source.header().value();
  }

  /** The warnings that the file's comments allow. */
  public AllowComments allowComments() {
    return source.allowComments();
  }

  /** The file with its declarations. */
  public Outcome<ParsedFile> parse() {
    return source.declarations().map(content -> new ParsedFile(unit, header(), content));
  }

  /** Whether two states of a project differ at most in bodies, comments and layout. */
  public static boolean declareTheSame(List<HeadedFile> before, List<HeadedFile> after) {
    return before.size() == after.size()
        && Streams.zip(before.stream(), after.stream(), HeadedFile::declaresTheSameAs)
            .allMatch(isSame -> isSame);
  }

  private boolean declaresTheSameAs(HeadedFile other) {
    return unit.equals(other.unit)
        || (unit.file().path().equals(other.unit.file().path())
            && unit.isLibrary() == other.unit.isLibrary()
            && unit.isBuiltIn() == other.unit.isBuiltIn()
            && source.summary().equals(other.source.summary()));
  }
}
