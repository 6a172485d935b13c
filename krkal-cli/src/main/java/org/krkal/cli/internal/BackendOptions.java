package org.krkal.cli.internal;

import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.krkal.build.BuildCache;
import org.krkal.build.BuildRequest;
import org.krkal.compiler.backend.BackendOption;
import org.krkal.compiler.backend.ICodeGenerator;
import org.krkal.lexer.diag.UsageException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** {@code --release}, and the options that the back ends declare. */
final class BackendOptions {
  private static final String PLUGIN = "--plugin";

  @Option(names = "--release", description = "Optimise. The build takes longer.")
  private boolean release;

  private final Map<String, OptionSpec> declared = new LinkedHashMap<>();

  /** A command that builds. */
  interface Owner {
    BackendOptions backendOptions();
  }

  /** Adds the options to {@code command}. Plug-ins bring some, so {@code words} are searched. */
  void declare(CommandSpec command, List<String> words, BuildCache cache) throws UsageException {
    for (ICodeGenerator backend : cache.backends(jarsIn(words)).values()) {
      for (BackendOption option : backend.options()) {
        if (declared.containsKey(option.name())) {
          continue;
        }
        if (command.findOption("--" + option.name()) != null) {
          throw new UsageException(
              "the back end `"
                  + backend.name()
                  + "` declares --"
                  + option.name()
                  + ", which is taken");
        }
        OptionSpec spec = describe(option);
        declared.put(option.name(), spec);
        command.addOption(spec);
      }
    }
  }

  private static List<Path> jarsIn(List<String> words) {
    List<Path> jars = new ArrayList<>();
    for (int i = 0; i < words.size() && !words.get(i).equals("--"); i++) {
      if (words.get(i).equals(PLUGIN) && i + 1 < words.size()) {
        jars.add(Path.of(words.get(++i)));
      } else if (words.get(i).startsWith(PLUGIN + "=")) {
        jars.add(Path.of(words.get(i).substring(PLUGIN.length() + 1)));
      }
    }
    return jars;
  }

  private static OptionSpec describe(BackendOption option) {
    // Picocli takes a description for a format string.
    OptionSpec.Builder spec =
        OptionSpec.builder("--" + option.name())
            .description(option.description().replace("%", "%%"));
    return option instanceof BackendOption.Valued valued
        ? spec.paramLabel(valued.label()).type(List.class).auxiliaryTypes(String.class).build()
        : spec.type(boolean.class).build();
  }

  /** Whether the last {@code --target} is the web. */
  boolean targetsWeb() {
    OptionSpec target = declared.get("target");
    Object given = target == null ? null : target.getValue();
    return given instanceof List<?> values && "web".equals(Iterables.getLast(values, null));
  }

  void applyTo(BuildRequest.Builder request) {
    request.release(release);
    declared.forEach(
        (name, spec) -> {
          Object value = spec.getValue();
          if (value instanceof List<?> values) {
            values.forEach(each -> request.option(name, String.valueOf(each)));
          } else if (Boolean.TRUE.equals(value)) {
            request.option(name, "true");
          }
        });
  }
}
