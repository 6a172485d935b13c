package org.krkal.cli.internal;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.krkal.filesystem.BundledText;
import org.krkal.lexer.diag.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code krkalc explain}. It prints a section of the manual, which the build puts into the jar. */
@Command(description = "Explain the code of an error or warning.")
final class ExplainCommand implements Callable<Integer> {
  private static final Pattern SECTION = Pattern.compile("(?ms)^### ([a-z-]+)$(.*?)(?=^##|\\z)");

  private final Shell shell;

  @Parameters(
      arity = "0..1",
      paramLabel = "CODE",
      description = "Such as type-mismatch. Without it, the codes are listed.")
  private @Nullable String code;

  ExplainCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Integer call() throws UsageException {
    Map<String, String> sections = new TreeMap<>();
    SECTION
        .matcher(BundledText.read(ExplainCommand.class, "diagnostics.md"))
        .results()
        .forEach(section -> sections.put(section.group(1), section.group(2).strip()));
    if (code == null) {
      sections.keySet().forEach(shell.out()::println);
      return ExitStatus.OK;
    }
    String text = sections.get(Ascii.toLowerCase(code));
    if (text == null) {
      throw new UsageException("there is no code `" + code + "`; `krkalc explain` lists them");
    }
    shell.out().println(code + "\n\n" + withoutFences(text));
    return ExitStatus.OK;
  }

  /** On a terminal, indenting an example reads better than fencing it. */
  private static String withoutFences(String markdown) {
    List<String> lines = new ArrayList<>();
    boolean inExample = false;
    for (String line : markdown.lines().toList()) {
      if (line.startsWith("```")) {
        inExample = !inExample;
      } else {
        lines.add(inExample ? "    " + line : line);
      }
    }
    return String.join("\n", lines);
  }
}
