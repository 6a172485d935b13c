package org.krkal.classic.internal.graphics;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.krkal.compiler.model.ClassInfo;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Type;
import org.krkal.compiler.model.TypeInformation;

/** Writes what graphics rules ask of a script, since a program cannot read its own attributes. */
public final class PictureVariables {
  private static final String TEMPLATE =
      """
      // What the graphics rules ask of the scripts.
      class @Classic.Script {
        // The classes that are marked InMap, or have @APicture.
        static name[] DrawnClasses() {
          return {
      %s
          };
        }

        // The variable of `obj` that is marked `Auto = tag`.
        static name PictureVariable(object obj, name tag) {
      %s    return null;
        }
      }
      """;
  private static final String READING =
      """
          if (tag == %s && obj <= %s) {
            %2$s owner = obj;
            return owner->%s;
          }
      """;

  private PictureVariables() {}

  /** Declarations in Krkal C, without a header, for the project that {@code types} describes. */
  public static String source(TypeInformation types) {
    String drawn =
        types.classes().values().stream()
            .filter(info -> isDrawn(info, types))
            .map(info -> "      " + info.name().versionedText())
            .collect(Collectors.joining(",\n"));
    List<String> readings = new ArrayList<>();
    // A class's own variable comes before those of its ancestors.
    for (ClassInfo info : types.classes().values().asList().reverse()) {
      for (Member.Variable variable : info.variables()) {
        if (variable.owner().equals(info.name())) {
          reading(variable, types).ifPresent(readings::add);
        }
      }
    }
    return TEMPLATE.formatted(drawn, String.join("", readings));
  }

  private static boolean isDrawn(ClassInfo info, TypeInformation types) {
    return attribute(types.attributesOf(info.name()), "InMap").isPresent()
        || info.variables().stream()
            .anyMatch(
                variable ->
                    variable.name().toString().equals("@APicture")
                        && !variable.origin().unit().isLibrary());
  }

  private static Optional<String> reading(Member.Variable variable, TypeInformation types) {
    Constant tag = attribute(types.attributesOf(variable), "Auto").orElse(null);
    if (tag instanceof Constant.Name name && variable.symbol().type().equals(Type.Primitive.NAME)) {
      return Optional.of(
          READING.formatted(
              name.value().versionedText(),
              variable.owner().versionedText(),
              variable.name().versionedText()));
    }
    return Optional.empty();
  }

  private static Optional<Constant> attribute(ImmutableMap<KsidName, Constant> all, String name) {
    KsidName attribute = KsidName.SYSTEM_ROOT.child("Attribute", null).child(name, null);
    return Optional.ofNullable(all.get(attribute));
  }
}
