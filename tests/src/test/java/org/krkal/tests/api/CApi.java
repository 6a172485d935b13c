package org.krkal.tests.api;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** The functions of {@code krkal.h}, and each constant and field with its position. */
public final class CApi {
  private static final Pattern FUNCTION = Pattern.compile("KRKAL_API ([^;]*);");
  private static final Pattern TYPE =
      Pattern.compile("typedef (enum|struct) (\\w+) \\{(.*?)} \\2;");

  private CApi() {}

  public static Set<String> lines(String header) {
    String code = header.replaceAll("(?s)/\\*.*?\\*/|(?m)^#[^\n]*", "").replaceAll("\\s+", " ");
    Set<String> lines = new TreeSet<>();
    FUNCTION.matcher(code).results().forEach(function -> lines.add(function.group(1)));
    TYPE.matcher(code)
        .results()
        .forEach(
            type -> {
              char separator = type.group(1).equals("enum") ? ',' : ';';
              List<String> items =
                  Splitter.on(separator)
                      .trimResults()
                      .omitEmptyStrings()
                      .splitToList(type.group(3));
              for (int i = 0; i < items.size(); i++) {
                lines.add(type.group(2) + " " + i + ": " + items.get(i));
              }
            });
    return lines;
  }
}
