package org.krkal.migrate.internal.emit;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.krkal.migrate.internal.model.Program;
import org.krkal.migrate.internal.model.QualifiedName;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.model.Type;

/** Writes the JSON table from each identifier of the 2.0 kernel to that of 3.0. */
final class NameTableWriter {
  private static final String FORMAT = "krkal-migrated-names";
  private static final int VERSION = 1;

  private NameTableWriter() {}

  static OutputFile write(Translation translation, ProjectLayout layout) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
      json.writeStartObject();
      json.writeStringField("format", FORMAT);
      json.writeNumberField("version", VERSION);
      writeObject(json, "names", names(translation));
      writeObject(json, "constructed", constructed(translation.program()));
      writeLoaded(json, translation);
      json.writeEndObject();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return new OutputFile(layout.nameTableFileName(), text + "\n", ImmutableList.of());
  }

  private static void writeObject(JsonGenerator json, String field, Map<String, String> entries)
      throws IOException {
    json.writeObjectFieldStart(field);
    for (Map.Entry<String, String> entry : entries.entrySet()) {
      json.writeStringField(entry.getKey(), entry.getValue());
    }
    json.writeEndObject();
  }

  /** The variables that take their values from a level, with their types. */
  private static void writeLoaded(JsonGenerator json, Translation translation) throws IOException {
    Program program = translation.program();
    OldIdentifiers old = new OldIdentifiers(program);
    writeObject(
        json, "loadedGlobals", loaded(translation, variable -> isPlainGlobal(variable, program)));
    json.writeObjectFieldStart("loadedAttributes");
    for (Symbol.Name name : program.names().all()) {
      if (translation.analysis().nameKinds().isClass(name) && !old.of(name).isEmpty()) {
        Predicate<Symbol.Variable> isHeld =
            variable -> program.members().has(variable) && program.reaches(variable, name);
        writeObject(json, old.of(name).get(0), loaded(translation, isHeld));
      }
    }
    json.writeEndObject();
  }

  private static boolean isPlainGlobal(Symbol.Variable variable, Program program) {
    return variable.role() == Symbol.Role.GLOBAL && !program.startUp().containsKey(variable);
  }

  private static Map<String, String> loaded(
      Translation translation, Predicate<Symbol.Variable> isWanted) {
    OldIdentifiers old = new OldIdentifiers(translation.program());
    Map<String, String> types = new LinkedHashMap<>();
    for (Symbol.Variable variable : translation.levelLoaded()) {
      Type element = variable.type().byValue();
      boolean isStorable = !(element instanceof Type.Pointer || element instanceof Type.Struct);
      if (isStorable && isWanted.test(variable)) {
        types.put(old.of(variable).get(0), withSizes(variable.type()));
      }
    }
    return types;
  }

  /** Such as {@code int[2][3]}. A string's capacity comes first, as in {@code string[30][2]}. */
  private static String withSizes(Type type) {
    Type element = type.byValue();
    StringBuilder text = new StringBuilder(element.toString());
    if (element instanceof Type.Text string) {
      text.append('[').append(string.capacity()).append(']');
    }
    for (Type rest = type; rest instanceof Type.FixedArray array; rest = array.element()) {
      text.append('[').append(array.size()).append(']');
    }
    return text.toString();
  }

  private static Map<String, String> names(Translation translation) {
    OldIdentifiers old = new OldIdentifiers(translation.program());
    Map<String, String> entries = new TreeMap<>();
    for (Map.Entry<Symbol, QualifiedName> renamed :
        translation.spelling().names().all().entrySet()) {
      QualifiedName name = renamed.getValue();
      String identifier = (name.isKnown() ? "_KSID_" : "_KSId_") + name.kernelSpelling();
      old.of(renamed.getKey()).forEach(spelling -> entries.put(spelling, identifier));
    }
    return entries;
  }

  private static Map<String, String> constructed(Program program) {
    OldIdentifiers old = new OldIdentifiers(program);
    Map<String, String> entries = new LinkedHashMap<>();
    program
        .startUp()
        .forEach((global, type) -> entries.put(old.of(global).get(0), old.of(type).get(0)));
    return entries;
  }
}
