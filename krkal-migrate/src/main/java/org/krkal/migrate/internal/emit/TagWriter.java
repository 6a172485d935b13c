package org.krkal.migrate.internal.emit;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.token.InfixOperator;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.model.Type;
import org.krkal.migrate.internal.tree.EditTag;
import org.krkal.migrate.internal.tree.Expr;
import org.krkal.migrate.internal.tree.Member;

/** Writes edit tags as attributes. Those that 3.0 lacks are declared by the library. */
final class TagWriter {
  private static final ImmutableSet<String> CAPTIONS = ImmutableSet.of("UserName", "Comment");
  private static final ImmutableSet<String> NOT_EDITING =
      ImmutableSet.of("Auto", "LevelLoad", "NoLevelLoad");
  private static final ImmutableSet<String> OF_CLASSES =
      ImmutableSet.of(
          "InMap", "OutMap", "NoGrid", "Editor", "CollReplace", "CollDontPlace", "CollIgnore");
  private static final ImmutableMap<String, String> EDIT_TYPES =
      Maps.uniqueIndex(
          Splitter.on(' ')
              .split(
                  "Number Letter Bool String Void Object Method Param Automatism AnyName ObjVoid"
                      + " AutoVoid ObjectShadow Key Sound"),
          Ascii::toLowerCase);

  private final ExpressionWriter constants;
  private final Translation translation;

  TagWriter(Translation translation, Optional<Symbol.Name> owner) {
    this.translation = translation;
    this.constants = translation.constants(owner);
  }

  /** The attributes of a class, in brackets after a space; nothing if there are none. */
  String ofClass(List<EditTag> tags) {
    Map<String, String> attributes = new LinkedHashMap<>();
    for (EditTag tag : tags) {
      if (OF_CLASSES.contains(tag.name())) {
        attributes.put(tag.name(), tag.name());
      } else if (CAPTIONS.contains(tag.name())) {
        putValue(attributes, tag.name(), tag);
      } else {
        refuse(tag, "an object");
      }
      if (tag.name().equals("InMap") || tag.name().equals("OutMap")) {
        attributes.put("Editor", "Editor");
      }
    }
    return bracketed(attributes.values());
  }

  /** Those of a group itself. All its tags but the captions go to its members. */
  String ofGroup(List<EditTag> tags) {
    Map<String, String> attributes = captions(tags);
    if (isEditable(tags)) {
      attributes.put("Editable", "Editable");
    }
    return bracketed(attributes.values());
  }

  String ofScripted(Member.Scripted scripted) {
    Map<String, String> attributes = new LinkedHashMap<>();
    attributes.put("OnAction", "OnAction = " + constants.write(scripted.method()));
    scripted
        .argument()
        .ifPresent(value -> attributes.put("Parameter", "Parameter = " + constants.write(value)));
    for (EditTag tag : scripted.tags()) {
      if (!tag.name().equals("Editable") && !tag.name().equals("NoLevelLoad")) {
        put(attributes, tag, false);
      }
    }
    return bracketed(attributes.values());
  }

  /** Those of a variable, whose own tags win over those of its group. */
  String ofVariable(Symbol.Variable variable, List<EditTag> own, List<EditTag> ofGroup) {
    Map<String, String> attributes = new LinkedHashMap<>();
    boolean isShared = variable.name().isKernels();
    ofGroup.stream()
        .filter(tag -> !CAPTIONS.contains(tag.name()))
        .forEach(tag -> put(attributes, tag, isShared));
    own.forEach(tag -> put(attributes, tag, isShared));
    if (isEditable(own) || isEditable(ofGroup)) {
      attributes.put("Editable", "Editable");
      attributes.putIfAbsent("LevelLoad", "LevelLoad");
    }
    if (attributes.containsValue("LevelLoad")) {
      translation.levelLoaded().add(variable);
    }
    return bracketed(attributes.values());
  }

  private static boolean isEditable(List<EditTag> tags) {
    return tags.stream().anyMatch(tag -> !NOT_EDITING.contains(tag.name()));
  }

  private Map<String, String> captions(List<EditTag> tags) {
    Map<String, String> attributes = new LinkedHashMap<>();
    tags.stream()
        .filter(tag -> CAPTIONS.contains(tag.name()))
        .forEach(tag -> putValue(attributes, tag.name(), tag));
    return attributes;
  }

  /** A caption of 3.0 belongs to a name, which a known attribute shares with other classes. */
  private void put(Map<String, String> attributes, EditTag tag, boolean isShared) {
    String name = tag.name();
    switch (name) {
      case "UserName" -> putValue(attributes, isShared ? "Label" : name, tag);
      case "Comment" -> putValue(attributes, isShared ? "Help" : name, tag);
      case "Auto" ->
          valueOf(tag)
              .ifPresent(
                  value -> attributes.put(name, "Auto = " + constants.as(value, Type.Basic.NAME)));
      case "Editable", "LevelLoad", "SpecialEdit", "Exclusive", "IncludeNull", "PlanarNames" ->
          attributes.put(name, name);
      case "PlannarNames" -> attributes.put("PlanarNames", "PlanarNames");
      case "InMap", "OutMap" -> attributes.put(name, "Pick" + name);
      case "NoLevelLoad" -> attributes.put("LevelLoad", "VarFlag = @VariableFlags.DontSaveToLevel");
      case "EditType" -> attributes.put(name, "EditType = " + editTypes(tag));
      case "DefaultValue", "DefaultMember", "Interval", "List" -> putTyped(attributes, name, tag);
      case "Is" -> putTyped(attributes, boundOf(tag), tag);
      default -> refuse(tag, "a variable");
    }
  }

  private String boundOf(EditTag tag) {
    if (tag.relation().isEmpty()) {
      translation.log().report(Code.SYNTAX, tag.span(), "`Is` needs one of `<` `<=` `>` `>=`");
    }
    return switch (tag.relation().orElse(InfixOperator.LESS)) {
      case GREATER -> "Above";
      case GREATER_EQUAL -> "AtLeast";
      case LESS_EQUAL -> "AtMost";
      default -> "Below";
    };
  }

  private String editTypes(EditTag tag) {
    List<String> flags = new ArrayList<>();
    for (String word : tag.editTypes()) {
      String flag = EDIT_TYPES.get(Ascii.toLowerCase(word));
      if (flag == null) {
        translation
            .log()
            .report(Code.UNKNOWN_ATTRIBUTE, tag.span(), "`" + word + "` is not an `EditType`");
      }
      flags.add("@EditTypes." + flag);
    }
    return String.join(" | ", flags);
  }

  private void putValue(Map<String, String> attributes, String name, EditTag tag) {
    valueOf(tag).ifPresent(value -> attributes.put(name, name + " = " + constants.write(value)));
  }

  /** An attribute of 3.0 has one type, so that of the value is added to its name. */
  private void putTyped(Map<String, String> attributes, String name, EditTag tag) {
    Optional<Expr> value = valueOf(tag);
    if (value.isEmpty()) {
      return;
    }
    boolean hasBraces = value.get() instanceof Expr.Braces;
    boolean isList = hasBraces || name.equals("List") || name.equals("Interval");
    List<Expr> items = hasBraces ? value.get().operands() : List.of(value.get());
    Type type = typeOf(items);
    String text =
        items.stream()
            .map(item -> new Conversions(constants).beside(item, type).text())
            .collect(joining(", ", isList ? "{" : "", isList ? "}" : ""));
    String base = isList && name.startsWith("Default") ? "DefaultValues" : name;
    String suffix = type.isText() ? "Text" : type.isNumber() ? "" : "Name";
    attributes.put(name, base + suffix + " = " + text);
  }

  private Type typeOf(List<Expr> items) {
    List<Type> types = items.stream().map(translation.analysis().bindings()::typeOf).toList();
    return types.stream()
        .filter(Type::isText)
        .findFirst()
        .orElse(types.stream().allMatch(Type::isNumber) ? Type.Basic.DOUBLE : Type.Basic.NAME);
  }

  private Optional<Expr> valueOf(EditTag tag) {
    if (tag.value().isEmpty()) {
      translation.log().report(Code.SYNTAX, tag.span(), "`" + tag.name() + "` needs a value");
    }
    return tag.value();
  }

  private void refuse(EditTag tag, String place) {
    translation
        .log()
        .report(
            Code.UNKNOWN_ATTRIBUTE,
            tag.span(),
            "`" + tag.name() + "` is not an edit tag of " + place);
  }

  private static String bracketed(Collection<String> attributes) {
    return attributes.isEmpty() ? "" : " [" + String.join(", ", attributes) + "]";
  }
}
