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
import org.krkal.migrate.internal.model.Program;
import org.krkal.migrate.internal.model.QualifiedName;
import org.krkal.migrate.internal.model.Symbol;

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
