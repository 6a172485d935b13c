package org.krkal.cli.internal;

import java.io.IOException;
import java.io.Writer;

/** Leaves out the start of a text, if that is just what its reader has been shown already. */
final class ResumedWriter extends Writer {
  private final Writer out;
  private String shown;
  private int matched;

  ResumedWriter(Writer out, String shown) {
    this.out = out;
    this.shown = shown;
  }

  @Override
  public void write(char[] text, int offset, int length) throws IOException {
    int skipped = 0;
    while (skipped < length && matched < shown.length()) {
      if (text[offset + skipped] == shown.charAt(matched)) {
        skipped++;
        matched++;
      } else {
        // The sources have changed meanwhile, and the new reports must be whole.
        out.write(shown, 0, matched);
        shown = "";
      }
    }
    out.write(text, offset + skipped, length - skipped);
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
