package org.krkal.migrate.internal.emit;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.krkal.migrate.internal.model.Program;
import org.krkal.migrate.internal.model.QualifiedName;
import org.krkal.migrate.internal.model.Symbol;

/** Writes the JSON table from each identifier of the 2.0 kernel to that of 3.0. */
final class NameTableWriter {
  private static final String FORMAT = "krkal-migrated-names";
  private static final int VERSION = 1;

  private NameTableWriter() {}

  static OutputFile write(Translation translation, Layout layout) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
      json.writeStartObject();
      json.writeStringField("format", FORMAT);
      json.writeNumberField("version", VERSION);
      json.writeObjectFieldStart("names");
      for (Map.Entry<String, String> entry : entries(translation).entrySet()) {
        json.writeStringField(entry.getKey(), entry.getValue());
      }
      json.writeEndObject();
      json.writeEndObject();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return new OutputFile(layout.nameTableFileName(), text + "\n", ImmutableList.of());
  }

  private static Map<String, String> entries(Translation translation) {
    Map<String, String> entries = new TreeMap<>();
    for (Map.Entry<Symbol, QualifiedName> renamed :
        translation.spelling().names().all().entrySet()) {
      QualifiedName name = renamed.getValue();
      String identifier = (name.isKnown() ? "_KSID_" : "_KSId_") + name.kernelSpelling();
      oldIdentifier(renamed.getKey(), translation.program())
          .ifPresent(old -> entries.put(old, identifier));
    }
    return entries;
  }

  /** Structs and services have no identifier. Of the known names, only one has changed. */
  private static Optional<String> oldIdentifier(Symbol symbol, Program program) {
    QualifiedName name = symbol.name();
    if (symbol instanceof Symbol.Name) {
      boolean isOfKernel = !program.sources().contains(symbol.span());
      return isOfKernel && !name.equals(NewNames.OBJECT_PARAMETER)
          ? Optional.empty()
          : Optional.of("_KSID_" + name.kernelSpelling());
    }
    if (symbol instanceof Symbol.Variable global && global.role() == Symbol.Role.GLOBAL) {
      return name.isKernels() ? Optional.empty() : Optional.of("_KSG_" + name.kernelSpelling());
    }
    if (!program.members().has(symbol)
        || (symbol instanceof Symbol.Method method && method.isService())) {
      return Optional.empty();
    }
    QualifiedName owner = program.members().ownerOf(symbol).name();
    String inClass =
        name.prefix().equals(owner)
            ? name.kernelSpelling()
            : owner.kernelSpelling() + "__M_" + name.kernelSpelling();
    return Optional.of((symbol instanceof Symbol.Method ? "_KSM_" : "_KSOV_") + inClass);
  }
}
