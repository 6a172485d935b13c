package org.krkal.compiler.internal.include;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Outcome;
import org.krkal.lexer.internal.advice.Habits;
import org.krkal.lexer.internal.parse.SyntaxParser;
import org.krkal.lexer.internal.tree.DeclarationsSyntax;
import org.krkal.lexer.internal.tree.HeaderSyntax;

/** All that follows from the text of one file alone. Each part is made when first needed. */
public final class ParsedSource {
  private final SourceFile file;
  private final Supplier<Outcome<HeaderSyntax>> header;
  private final Supplier<Outcome<DeclarationsSyntax>> declarations;
  private final Supplier<Summary> summary;
  private final Supplier<AllowComments> allowComments;
  private final Supplier<TestNames> testNames;

  ParsedSource(SourceFile file) {
    this.file = file;
    this.header = Suppliers.memoize(() -> SyntaxParser.header(file));
    this.declarations =
        Suppliers.memoize(() -> SyntaxParser.declarations(file, header().value(), Habits::explain));
    this.testNames = Suppliers.memoize(() -> TestNames.in(file));
    this.summary = Suppliers.memoize(() -> Summary.of(file, declarations()));
    this.allowComments = Suppliers.memoize(() -> AllowComments.of(file, header().value()));
  }

  /** The instance of the file that the trees refer to, which compares equal at no cost. */
  SourceFile file() {
    return file;
  }

  Outcome<HeaderSyntax> header() {
    return header.get();
  }

  Outcome<DeclarationsSyntax> declarations() {
    return declarations.get();
  }

  TestNames testNames() {
    return testNames.get();
  }

  Summary summary() {
    return summary.get();
  }

  AllowComments allowComments() {
    return allowComments.get();
  }
}
