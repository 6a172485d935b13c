package org.krkal.compiler.internal.include;

import com.google.common.base.CharMatcher;
import org.krkal.filesystem.SourceFile;

/**
 * Turns a file that a header embeds into a component with one constant. Every later stage, and
 * whatever notices a changed source, then treats it as any other file.
 */
final class EmbeddedFile {
  private static final CharMatcher DIGIT = CharMatcher.inRange('0', '9');
  private static final CharMatcher LETTER_OR_DIGIT =
      CharMatcher.inRange('a', 'z').or(CharMatcher.inRange('A', 'Z')).or(DIGIT);

  private EmbeddedFile() {}

  static SourceFile asComponent(SourceFile file) {
    return new SourceFile(
        file.path(),
        "#head { version 0000_0000_0000_0000; component; system; } class Embedded {"
            + (" constv const1 string @Embedded." + identifierOf(file.name()))
            + (" = @\"" + file.text().replace("\"", "\"\"") + "\"; }"));
  }

  private static String identifierOf(String fileName) {
    String identifier = LETTER_OR_DIGIT.negate().collapseFrom(fileName, '_');
    return DIGIT.matches(identifier.charAt(0)) ? "_" + identifier : identifier;
  }
}
