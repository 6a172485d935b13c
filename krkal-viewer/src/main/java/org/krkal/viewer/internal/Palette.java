package org.krkal.viewer.internal;

import com.google.common.collect.Iterables;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Program;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.KnownNames;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.TypeInformation;

/** The classes that a person can put into the map. */
final class Palette {
  private static final KsidName PLACEABLE = KsidName.SYSTEM_ROOT.child("Placeable", null);
  private static final KsidName IMAGE = PLACEABLE.child("Image", null);

  // Values of @ClassFlags.
  private static final int ABSTRACT = 1;
  private static final int IN_MAP = 2;
  private static final int OUT_MAP = 4;
  private static final int CLASS_GROUP = 16;

  private Palette() {}

  /** A class, and the image that its objects start with, if that is a constant. */
  record Entry(String ksid, String image) {}

  /**
   * Those marked {@code InMap}; if none is, all that can be placed and are not marked otherwise.
   */
  static List<Entry> of(Program program) {
    TypeInformation types = program.types();
    List<KsidName> placeable =
        types.symbols().keySet().stream()
            .filter(
                name -> types.classes().containsKey(name) && types.graph().isBelow(name, PLACEABLE))
            .filter(name -> (flagsOf(name, types) & (ABSTRACT | OUT_MAP | CLASS_GROUP)) == 0)
            .toList();
    List<KsidName> marked =
        placeable.stream().filter(name -> (flagsOf(name, types) & IN_MAP) != 0).toList();
    Map<Member, String> images = new HashMap<>();
    for (Routine.Initializer initializer :
        Iterables.filter(program.routines(), Routine.Initializer.class)) {
      if (initializer.value() instanceof Expr.Literal literal
          && literal.value() instanceof Constant.Text text) {
        images.put(initializer.variable(), text.value());
      }
    }
    return (marked.isEmpty() ? placeable : marked)
        .stream()
            .map(
                name ->
                    new Entry(
                        name.flatText(),
                        types.classInfo(name).items().get(IMAGE).stream()
                            .map(item -> images.getOrDefault(item, ""))
                            .findFirst()
                            .orElse("")))
            .toList();
  }

  private static int flagsOf(KsidName name, TypeInformation types) {
    Map<KsidName, Constant> attributes = types.attributesOf(name);
    ToIntFunction<String> value =
        attribute ->
            attributes.get(KnownNames.ATTRIBUTE.child(attribute, null))
                    instanceof Constant.Int number
                ? number.value()
                : 0;
    return value.applyAsInt("ClassFlag")
        | value.applyAsInt("InMap") * IN_MAP
        | value.applyAsInt("OutMap") * OUT_MAP;
  }
}
