package org.krkal.migrate;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A helper is left out where the plain form is the same, and nowhere else. In the scripts, a
 * statement that is marked {@code // plain} needs none, and one marked {@code // guarded} does.
 */
class PlainFormsTest {
  private static final Pattern MARK = Pattern.compile("// (plain|guarded)$");
  private static final Pattern MARKED_STATEMENT =
      Pattern.compile("(?<code>[^;{\n]*); +// (?:plain|guarded) at (?<line>\\d+)");
  private static final Pattern HELPER = Pattern.compile("@(Krkal2|inta|objptra)\\.");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"Indices.kc", "Receivers.kc"})
  void keepsJustTheHelpersThatAreNeeded(String name) throws IOException {
    List<String> lines = Resources.readLines(Resources.getResource(getClass(), name), UTF_8);
    List<String> expected = new ArrayList<>();
    StringBuilder script = new StringBuilder();
    for (int line = 1; line <= lines.size(); line++) {
      script.append(lines.get(line - 1));
      Matcher mark = MARK.matcher(lines.get(line - 1));
      if (mark.find()) {
        script.append(" at ").append(line);
        expected.add(mark.group(1) + " at " + line);
      }
      script.append('\n');
    }

    List<String> actual = new ArrayList<>();
    Matcher statement = MARKED_STATEMENT.matcher(new Scripts(folder).translate(script.toString()));
    while (statement.find()) {
      boolean isGuarded = HELPER.matcher(statement.group("code")).find();
      actual.add((isGuarded ? "guarded" : "plain") + " at " + statement.group("line"));
    }
    assertThat(expected).isNotEmpty();
    assertThat(actual).containsExactlyElementsIn(expected);
  }
}
