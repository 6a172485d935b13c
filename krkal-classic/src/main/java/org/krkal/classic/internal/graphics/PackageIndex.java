package org.krkal.classic.internal.graphics;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.ImmutableIntArray;
import java.util.Iterator;
import org.krkal.classic.internal.files.GameFile;
import org.krkal.classic.internal.files.GameFileException;
import org.krkal.classic.internal.files.Key;
import org.krkal.classic.internal.files.Register;

/** The numbers by which the files of a package refer to each other. */
record PackageIndex(GameFile folder, ImmutableMap<Integer, String> names) {
  static PackageIndex read(GameFile folder) throws GameFileException {
    Register index = folder.get("index").register("KRKAL package");
    ImmutableIntArray kinds = index.get("ResType").integers();
    Iterator<String> names = index.get("ResName").texts().iterator();
    ImmutableMap.Builder<Integer, String> slots = ImmutableMap.builder();
    // An empty slot has no name, so the two lists are not parallel.
    for (int slot = 0; slot < kinds.length() && names.hasNext(); slot++) {
      if (kinds.get(slot) != 0) {
        slots.put(slot, names.next());
      }
    }
    return new PackageIndex(folder, slots.buildOrThrow());
  }

  /** The file in the slot that {@code key} holds. */
  GameFile fileAt(Key key) throws GameFileException {
    return fileAt(key.integer(), key);
  }

  /** The file in {@code slot}, which was read from {@code key}. */
  GameFile fileAt(int slot, Key key) throws GameFileException {
    String name = names.get(slot);
    if (name == null) {
      throw key.damaged("the package has no file with the number " + slot);
    }
    return folder.get(name);
  }
}
