package org.krkal.classic.internal.graphics;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.krkal.classic.internal.assets.ConvertedFiles;
import org.krkal.classic.internal.assets.ConvertedNames;
import org.krkal.classic.internal.files.GameFile;
import org.krkal.classic.internal.files.GameFileException;
import org.krkal.classic.internal.files.GameFolder;
import org.krkal.classic.internal.files.Key;
import org.krkal.classic.internal.files.Register;
import org.krkal.classic.internal.graphics.RuleFile.Dependency;

/** Merges files of graphics rules into one text, and converts the pictures that they show. */
public final class GraphicsRules {
  private static final String HEADER = "krkal-rules 1";

  /** Starts the name that stands for a class among the rules. */
  private static final String TWIN = "_KSAD_";

  private static final int PICTURE = 0;
  private static final int JOIN = 1;
  private static final int BY_VARIABLE = 2;
  private static final int RANDOM = 3;
  private static final int BY_POSITION = 4;
  private static final int MARKER = 5;
  private static final int REFERENCE = 6;
  private static final int EXTENSION = 7;

  private final GameFolder game;
  private final ConvertedFiles converted;
  private final Drawings drawings;
  private final Set<String> names = new LinkedHashSet<>();
  private final Map<String, List<String>> definitions = new LinkedHashMap<>();
  private final ListMultimap<String, String> extensions = ArrayListMultimap.create();
  private final Set<Dependency> dependencies = new LinkedHashSet<>();

  private GraphicsRules(GameFolder game, ConvertedFiles converted) {
    this.game = game;
    this.converted = converted;
    this.drawings = new Drawings(converted);
  }

  /** The files of rules in {@code folder}. */
  public static List<GameFile> filesIn(GameFile folder) throws GameFileException {
    return folder.list().stream().filter(file -> file.hasSuffix(".a")).toList();
  }

  /** Adds the rules of all {@code folders}, in that order, as the text at {@code path}. */
  public static void convert(
      GameFolder game, List<GameFile> folders, String path, ConvertedFiles converted)
      throws GameFileException {
    GraphicsRules rules = new GraphicsRules(game, converted);
    for (GameFile folder : folders) {
      for (GameFile file : filesIn(folder)) {
        rules.add(file);
      }
    }
    converted.addText(path, rules.lines());
  }

  private void add(GameFile source) throws GameFileException {
    RuleFile file = RuleFile.read(source);
    for (Key key : file.names()) {
      String name = ConvertedNames.ofIdentifier(key.name());
      Register rule = key.tree();
      int type = rule.get("Type").integer();
      names.add(name);
      switch (type) {
        case PICTURE -> definitions.putIfAbsent(name, picture(name, rule, source));
        case JOIN -> definitions.putIfAbsent(name, file.join(name, rule));
        case BY_VARIABLE -> definitions.putIfAbsent(name, file.byVariable(name, rule));
        case RANDOM -> definitions.putIfAbsent(name, file.random(name, rule));
        case BY_POSITION -> definitions.putIfAbsent(name, file.byPosition(name, rule));
        case EXTENSION -> extensions.putAll(name, file.cases(rule));
        case MARKER, REFERENCE -> {}
        default -> throw key.damaged(type + " is no type of rule");
      }
    }
    dependencies.addAll(file.dependencies());
  }

  private List<String> picture(String name, Register rule, GameFile source)
      throws GameFileException {
    List<String> lines = new ArrayList<>(List.of("picture " + name));
    if (rule.find("Textures").isEmpty()) {
      return lines;
    }
    for (String path : rule.get("Textures").texts()) {
      try {
        lines.add("  show " + drawings.add(game.get(path, source)));
      } catch (GameFileException e) {
        converted.leaveOut(e);
      }
    }
    return lines;
  }

  private List<String> lines() {
    List<String> lines = new ArrayList<>(List.of(HEADER));
    lines.addAll(drawings.lines());
    for (String name : names) {
      List<String> definition = definitions.getOrDefault(name, List.of("name " + name));
      lines.addAll(definition);
      if (definition.get(0).startsWith("variable ")) {
        lines.addAll(extensions.get(name));
      }
    }
    dependencies.forEach(each -> lines.add("depend " + each.parent() + " " + each.child()));
    defaults().forEach((kind, rule) -> lines.add("default " + kind + " " + rule));
    return lines;
  }

  /** Each class's default rule is the child that its twin got last. */
  private Map<String, String> defaults() {
    Map<String, String> defaults = new LinkedHashMap<>();
    for (Dependency each : dependencies) {
      String parent = each.parent();
      if (parent.startsWith(TWIN) && !definitions.containsKey(parent)) {
        String kind = ConvertedNames.ofIdentifier("_KSID_" + parent.substring(TWIN.length()));
        defaults.put(kind, each.child());
      }
    }
    return defaults;
  }
}
