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

  static OutputFile write(Translation translation, ProjectLayout layout) {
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
      renamed
          .getKey()
          .accept(new OldIdentifier(translation.program()))
          .ifPresent(old -> entries.put(old, identifier));
    }
    return entries;
  }

  /** Structs and services have no identifier. Of the known names, only one has changed. */
  private record OldIdentifier(Program program) implements Symbol.Visitor<Optional<String>> {
    @Override
    public Optional<String> visitName(Symbol.Name symbol) {
      boolean isOfKernel = !program.sources().contains(symbol.span());
      return isOfKernel && !symbol.name().equals(NewNames.OBJECT_PARAMETER)
          ? Optional.empty()
          : Optional.of("_KSID_" + symbol.name().kernelSpelling());
    }

    @Override
    public Optional<String> visitStruct(Symbol.Struct struct) {
      return Optional.empty();
    }

    @Override
    public Optional<String> visitEditorItem(Symbol.EditorItem item) {
      return ofMember("_KSOV_", item);
    }

    @Override
    public Optional<String> visitVariable(Symbol.Variable variable) {
      if (variable.role() != Symbol.Role.GLOBAL) {
        return ofMember("_KSOV_", variable);
      }
      QualifiedName name = variable.name();
      return name.isKernels() ? Optional.empty() : Optional.of("_KSG_" + name.kernelSpelling());
    }

    @Override
    public Optional<String> visitMethod(Symbol.Method method) {
      return method.isService() ? Optional.empty() : ofMember("_KSM_", method);
    }

    private Optional<String> ofMember(String prefix, Symbol member) {
      if (!program.members().has(member)) {
        return Optional.empty();
      }
      QualifiedName name = member.name();
      QualifiedName owner = program.members().ownerOf(member).name();
      String inClass =
          name.prefix().equals(owner)
              ? name.kernelSpelling()
              : owner.kernelSpelling() + "__M_" + name.kernelSpelling();
      return Optional.of(prefix + inClass);
    }
  }
}
