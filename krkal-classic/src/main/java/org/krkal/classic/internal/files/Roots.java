package org.krkal.classic.internal.files;

import static org.krkal.classic.internal.files.GameFileException.quote;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The roots of KRKALfs.cfg, which paths write as {@code $KEY$}, and the paths made from them. */
final class Roots {
  private static final String TOP = "$cfg$";
  private static final ImmutableMap<String, String> USUAL =
      ImmutableMap.of("$GAMES$", "$cfg$/Games", "$DATA$", "$cfg$/Data", "$TEX$", "$DATA$/tex");
  private static final Pattern DEFINITION =
      Pattern.compile("(\\w++)\\s*+=\\s*+\"([^\"]*+)\"\\s*+(?://.*+)?");
  private static final Pattern ABSOLUTE = Pattern.compile("[/\\\\]|[A-Za-z]:");
  private static final Splitter STEPS = Splitter.on(CharMatcher.anyOf("/\\")).omitEmptyStrings();
  private static final int LONGEST_PATH = 4096;

  private final GameFile top;
  private final ImmutableMap<String, String> definitions;

  private Roots(GameFile top, Map<String, String> definitions) {
    this.top = top;
    this.definitions = ImmutableMap.copyOf(definitions);
  }

  static Roots read(GameFile top, GameFile configuration) throws GameFileException {
    Map<String, String> definitions = new HashMap<>(USUAL);
    Iterator<String> lines = configuration.text().lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      String line = lines.next().strip();
      if (line.isEmpty() || line.startsWith("//")) {
        continue;
      }
      Matcher definition = DEFINITION.matcher(line);
      if (!definition.matches()) {
        throw new GameFileException(
            configuration.toString(),
            "line " + number,
            "expected KEY = \"PATH\", but found " + quote(line));
      }
      definitions.put("$" + definition.group(1) + "$", definition.group(2));
      if (definitions.size() > Limits.ENTRIES) {
        throw configuration.damaged("it defines more than " + Limits.ENTRIES + " roots");
      }
    }
    return new Roots(top, definitions);
  }

  /** These roots and {@code key}, which stands for {@code folder}. */
  Roots with(String key, GameFile folder) {
    Map<String, String> more = new HashMap<>(definitions);
    more.put(key, TOP + "/" + String.join("/", stepsTo(folder)));
    return new Roots(top, more);
  }

  /** The file at {@code path}, which {@code source} holds and whose folder it starts from. */
  Optional<GameFile> find(String path, GameFile source) throws GameFileException {
    String expanded = expand(path, source);
    boolean isRooted = expanded.startsWith(TOP);
    if (ABSOLUTE.matcher(expanded).lookingAt()) {
      throw leaves(path, source);
    }
    List<String> steps = stepsTo(isRooted ? top : source.parent().orElse(top));
    for (String step : STEPS.split(expanded.substring(isRooted ? TOP.length() : 0))) {
      if (step.equals("..")) {
        if (steps.isEmpty()) {
          throw leaves(path, source);
        }
        steps.remove(steps.size() - 1);
      } else if (!step.equals(".")) {
        steps.add(step);
      }
    }
    Optional<GameFile> file = Optional.of(top);
    for (int i = 0; i < steps.size() && file.isPresent(); i++) {
      file = file.get().find(steps.get(i));
    }
    return file;
  }

  private String expand(String path, GameFile source) throws GameFileException {
    String expanded = path;
    for (int depth = 0; depth <= Limits.DEPTH; depth++) {
      if (expanded.length() > LONGEST_PATH) {
        throw source.damaged("the path " + quote(path) + " is too long");
      }
      if (!expanded.startsWith("$") || expanded.startsWith(TOP)) {
        return expanded;
      }
      String key = expanded.substring(0, expanded.indexOf('$', 1) + 1);
      String definition = definitions.get(key);
      if (definition == null) {
        throw source.damaged(
            "the path " + quote(path) + " needs a root that KRKALfs.cfg does not define");
      }
      boolean isRelative = !definition.startsWith("$") && !ABSOLUTE.matcher(definition).lookingAt();
      expanded = (isRelative ? TOP + "/" : "") + definition + expanded.substring(key.length());
    }
    throw source.damaged(
        "the path " + quote(path) + " needs a root that KRKALfs.cfg defines by itself");
  }

  private static List<String> stepsTo(GameFile file) {
    List<String> steps = new ArrayList<>();
    for (GameFile step = file; step.parent().isPresent(); step = step.parent().get()) {
      steps.add(0, step.name());
    }
    return steps;
  }

  private static GameFileException leaves(String path, GameFile source) {
    return source.damaged("the path " + quote(path) + " leaves the game's folder");
  }
}
