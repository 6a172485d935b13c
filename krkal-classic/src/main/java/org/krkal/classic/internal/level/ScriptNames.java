package org.krkal.classic.internal.level;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a level's identifiers mean in its migrated script, from that script's table of names. */
final class ScriptNames {
  private static final Pattern VERSION = Pattern.compile("(?:_[0-9A-F]{4}){4}(?=__M_|$)");
  private static final String SYSTEM_START = "_KSID_";

  private final ImmutableMap<String, String> spellings;
  private final ImmutableMap<String, String> constructed;
  private final ImmutableMap<String, StoredType> globals;
  private final ImmutableMap<String, ImmutableMap<String, StoredType>> attributes;

  ScriptNames(String table) throws IOException {
    JsonNode json = new ObjectMapper().readTree(table);
    this.spellings = shortened(texts(json.path("names")));
    this.constructed = texts(json.path("constructed"));
    this.globals = types(json.path("loadedGlobals"));
    this.attributes =
        ImmutableMap.copyOf(
            Maps.transformValues(fields(json.path("loadedAttributes")), ScriptNames::types));
  }

  /** The name as source writes it, such as {@code $Door.state}, if the script has it. */
  Optional<String> find(String identifier) {
    return Optional.ofNullable(spellings.get(identifier));
  }

  /** A name in a level's text. The engine seeks one that the script lacks in the graphics rules. */
  String spell(String identifier) {
    if (identifier.isEmpty()) {
      return "null";
    }
    return find(identifier).orElseGet(() -> "name " + Literals.text(identifier));
  }

  /** The class of each class-typed global, in the program's order. */
  ImmutableMap<String, String> constructed() {
    return constructed;
  }

  /** The globals that take their values from a level. */
  ImmutableMap<String, StoredType> loadedGlobals() {
    return globals;
  }

  /** The attributes of a class that take their values from a level; empty if it is no class. */
  Optional<ImmutableMap<String, StoredType>> loadedAttributes(String className) {
    return Optional.ofNullable(attributes.get(className));
  }

  /** Only names that differ in nothing else keep their versions. */
  private static ImmutableMap<String, String> shortened(ImmutableMap<String, String> names) {
    ImmutableMultiset<String> uses =
        names.values().stream()
            .distinct()
            .map(ScriptNames::asWritten)
            .collect(ImmutableMultiset.toImmutableMultiset());
    return ImmutableMap.copyOf(
        Maps.transformValues(
            names, name -> uses.count(asWritten(name)) == 1 ? asWritten(name) : name));
  }

  private static String asWritten(String name) {
    String parts = VERSION.matcher(name.substring(SYSTEM_START.length())).replaceAll("");
    return (name.startsWith(SYSTEM_START) ? "@" : "$") + parts.replace("__M_", ".");
  }

  private static ImmutableMap<String, StoredType> types(JsonNode object) {
    return ImmutableMap.copyOf(Maps.transformValues(texts(object), StoredType::parse));
  }

  private static ImmutableMap<String, String> texts(JsonNode object) {
    return ImmutableMap.copyOf(Maps.transformValues(fields(object), JsonNode::asText));
  }

  private static ImmutableMap<String, JsonNode> fields(JsonNode object) {
    return ImmutableMap.copyOf(object.properties());
  }
}
