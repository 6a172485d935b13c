package org.krkal.cli.internal;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResumedWriterTest {
  @ParameterizedTest
  @CsvSource({"'', one two", "on, e two", "one t, wo", "one two, ''", "one ten, one two"})
  void onlyWhatWasShownJustSoIsLeftOut(String shown, String written) throws IOException {
    StringWriter out = new StringWriter();
    new ResumedWriter(out, shown).append("one ").append("two").flush();
    assertThat(out.toString()).isEqualTo(written);
  }
}
