package org.krkal.classic.internal.level;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.krkal.classic.internal.files.GameFileException;
import org.krkal.classic.internal.files.Key;
import org.krkal.classic.internal.files.LevelFile;
import org.krkal.classic.internal.files.LevelHeader;
import org.krkal.classic.internal.files.Limits;
import org.krkal.classic.internal.files.Register;

/**
 * Writes a level as text, in the names of its migrated script and in the order of loading. What the
 * game would log about a level that does not match its script becomes a {@code note} there.
 */
public final class LevelConverter {
  private static final String HEADING = "krkal2 level 1";
  private static final String UNNAMED_STREAM = "Data Stream";

  /**
   * Each byte of an array or a stream can become a string, so these are bounded more tightly than a
   * file.
   */
  private static final int MOST_BYTES_IN_A_VALUE = 1 << 20;

  private final ScriptNames names;
  private final Register content;
  private final StringBuilder text = new StringBuilder();

  private LevelConverter(ScriptNames names, Register content) {
    this.names = names;
    this.content = content;
  }

  /**
   * Converts a level to {@code level.txt} in {@code folder}, and gives the content by its path.
   *
   * @param nameTable the table of names that the migration of the level's script has made
   */
  public static ImmutableMap<String, byte[]> convert(
      LevelFile level, String folder, String nameTable) throws IOException {
    LevelConverter converter = new LevelConverter(new ScriptNames(nameTable), level.content());
    converter.writeHeader(level.header());
    converter.writeGlobals();
    converter.writeObjects();
    return ImmutableMap.of(folder + "/level.txt", converter.text.toString().getBytes(UTF_8));
  }

  private void writeHeader(LevelHeader header) throws GameFileException {
    line(HEADING);
    line("title en " + Literals.text(header.title("en")));
    line("title cs " + Literals.text(header.title("cs")));
    line("author " + Literals.text(header.author()));
    line("");
  }

  private void writeGlobals() throws GameFileException {
    for (String value : values(content, "Globals", names.loadedGlobals())) {
      line("global " + value);
    }
  }

  /** The objects of globals come first. The editor has stored them in the order that they need. */
  private void writeObjects() throws GameFileException {
    Map<String, String> unfilled = new LinkedHashMap<>(names.constructed());
    List<Key> others = new ArrayList<>();
    for (Key key : content.get("Objects").tree().keys()) {
      if (key.tree().find("ShortCut").isPresent()) {
        continue; // A template in the editor's palette.
      }
      String classOfGlobal = unfilled.remove(key.name());
      if (classOfGlobal == null) {
        others.add(key);
      } else {
        writeObject(classOfGlobal, " as " + names.spell(key.name()), key.tree());
      }
    }
    for (Map.Entry<String, String> missing : unfilled.entrySet()) {
      String global = names.spell(missing.getKey());
      note("the level has no object for " + global + ", so a new one is made");
      line("object " + names.spell(missing.getValue()) + " as " + global + " new");
    }
    for (Key key : others) {
      writeObject(key.name(), "", key.tree());
    }
  }

  private void writeObject(String className, String role, Register stored)
      throws GameFileException {
    int order = stored.get("Order").integer();
    Optional<ImmutableMap<String, StoredType>> attributes = names.loadedAttributes(className);
    if (attributes.isEmpty()) {
      note(
          "the script has no class "
              + GameFileException.quote(className)
              + ", so an object is left out");
      return;
    }
    boolean isLoaded = stored.integerOr("Edited", 0) == 1;
    List<String> words = new ArrayList<>();
    words.add("object #" + order + " " + names.spell(className) + role + (isLoaded ? "" : " new"));
    if (stored.integerOr("Is In Map", 0) == 1) {
      words.add("placed");
    }
    if (isLoaded) {
      words.addAll(values(stored, "Basic Data", attributes.get()));
    }
    line(String.join(" ", words));
    if (isLoaded) {
      writeStreams(stored);
    }
  }

  /** A variable that the script lacks, or does not take from levels, is passed over in silence. */
  private List<String> values(Register owner, String tree, Map<String, StoredType> types)
      throws GameFileException {
    Map<String, String> values = new LinkedHashMap<>();
    for (Key stored : owner.keysOf(tree)) {
      StoredType type = types.get(stored.name());
      if (type != null) {
        type.read(bounded(stored).tree(), names)
            .ifPresent(value -> values.putIfAbsent(names.spell(stored.name()), value));
      }
    }
    for (String wanted : types.keySet()) {
      if (!values.containsKey(names.spell(wanted))) {
        note(names.spell(wanted) + " is missing or of another type, and keeps its initial value");
      }
    }
    return values.entrySet().stream().map(each -> each.getKey() + "=" + each.getValue()).toList();
  }

  private void writeStreams(Register stored) throws GameFileException {
    boolean hasUnnamed = stored.find(UNNAMED_STREAM).filter(key -> !key.isEmpty()).isPresent();
    Set<String> seen = new HashSet<>();
    for (Key key : stored.keys()) {
      // An empty stream matters only in that it keeps its class from reading the unnamed one.
      if (!seen.add(key.name()) || (key.isEmpty() && !hasUnnamed)) {
        continue;
      }
      if (key.name().equals(UNNAMED_STREAM)) {
        line("  stream " + StreamText.of(bounded(key).reader(), names));
      } else if (names.loadedAttributes(key.name()).isPresent()) {
        line(
            "  stream "
                + names.spell(key.name())
                + " "
                + StreamText.of(bounded(key).reader(), names));
      }
    }
  }

  private static Key bounded(Key key) throws GameFileException {
    if (key.size() > MOST_BYTES_IN_A_VALUE) {
      throw key.damaged("the value has more than " + MOST_BYTES_IN_A_VALUE + " bytes");
    }
    return key;
  }

  private void note(String remark) throws GameFileException {
    line("note " + Literals.text(remark));
  }

  private void line(String line) throws GameFileException {
    text.append(line).append('\n');
    if (text.length() > Limits.FILE_BYTES) {
      throw content.damaged(
          "the level is too large: its text would pass " + Limits.FILE_BYTES + " bytes");
    }
  }
}
