package org.krkal.classic.testing;

import com.google.common.collect.ImmutableMap;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;

/** Writes a level. Its objects are numbered from 1, in the order of adding. */
public final class StoredLevel {
  /** More keys for the header, such as {@code Author} or {@code LocalNames}. */
  public final Tree header = new Tree();

  private final String title;
  private final String version;
  private final Tree globals = new Tree();
  private final List<StoredObject> objects = new ArrayList<>();
  private String script = "$GAME$\\" + Cellar.SCRIPT_FILE;

  public StoredLevel(String title, String version) {
    this.title = title;
    this.version = version;
  }

  public String folderName() {
    return title + "_" + version + ".lv";
  }

  @CanIgnoreReturnValue
  public StoredLevel script(String path) {
    script = path;
    return this;
  }

  @CanIgnoreReturnValue
  public StoredLevel global(String name, Tree value) {
    globals.tree("_KSG_" + Cellar.versioned(name), value);
    return this;
  }

  /** Adds an object of a class. */
  @CanIgnoreReturnValue
  public StoredObject add(String className) {
    return added(Cellar.identifier(className));
  }

  /** Adds the object of a class-typed global. */
  @CanIgnoreReturnValue
  public StoredObject addGlobal(String name) {
    return added("_KSG_" + Cellar.versioned(name));
  }

  /** The two registers by their names, not compressed. */
  public ImmutableMap<String, byte[]> files() {
    Tree stored = new Tree();
    for (int i = 0; i < objects.size(); i++) {
      stored.tree(objects.get(i).key, objects.get(i).stored(i + 1));
    }
    Tree info = header.copy().texts("LVersion", version);
    Tree level =
        info.copy().texts("Scripts File", script).tree("Objects", stored).tree("Globals", globals);
    return ImmutableMap.of(
        "!level", level.register("KRKAL LEVEL"), "!level.info", info.register("KRKAL LEVEL I"));
  }

  private StoredObject added(String key) {
    StoredObject object = new StoredObject(key);
    objects.add(object);
    return object;
  }
}
