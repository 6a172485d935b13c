package org.krkal.inspect.internal.diff;

import com.google.common.collect.Maps;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.model.DataObject;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.TypeInformation;

/** Changes to data objects. The class of a mod's block must be on one line with the project's. */
final class DataObjectChanges {
  private final Comparison comparison;

  DataObjectChanges(Comparison comparison) {
    this.comparison = comparison;
  }

  void find() {
    Map<KsidName, DataObject> old = byName(comparison.old());
    Map<KsidName, DataObject> now = byName(comparison.now());
    for (DataObject before : old.values()) {
      if (comparison.isKept(before.name()) && comparison.isKept(before.className())) {
        compare(before, now.get(before.name()));
      }
    }
    for (DataObject after : now.values()) {
      if (!old.containsKey(after.name())
          && comparison.isPublished(after.name())
          && !after.blocks().get(0).origin().unit().isLibrary()) {
        report(
            "added-item", after, "is now a data object, which a mod may have given another class");
      }
    }
  }

  private void compare(DataObject before, @Nullable DataObject after) {
    KsidName className = before.className();
    if (after == null || !comparison.now().graph().isAtOrBelow(after.className(), className)) {
      report("removed-item", before, "is no longer a data object of `" + className + "`");
    } else if (!after.className().equals(className)) {
      report(
          "changed-type",
          after,
          "was a data object of `"
              + className
              + "`, and is now one of `"
              + after.className()
              + "`");
    }
  }

  private void report(String code, DataObject object, String what) {
    comparison.breach(code, object.name(), object.blocks().get(0).origin().span(), what);
  }

  private static Map<KsidName, DataObject> byName(TypeInformation types) {
    return Maps.uniqueIndex(types.dataObjects(), DataObject::name);
  }
}
