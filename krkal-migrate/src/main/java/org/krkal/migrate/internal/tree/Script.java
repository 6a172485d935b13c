package org.krkal.migrate.internal.tree;

import com.google.common.collect.ImmutableList;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.token.Version;

/** One parsed file. */
public record Script(
    SourceFile file,
    Header header,
    ImmutableList<Declaration> declarations,
    ImmutableList<Comment> comments) {

  /** The version that the names which this file declares take. */
  public Version version() {
    return header.version();
  }
}
