package org.krkal.cli.internal.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.base.Ascii;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;

/** Prints diagnostics for tools: one JSON object a line, so that a reader needs no end to start. */
public final class JsonReport {
  private static final int FORMAT_VERSION = 1;

  private JsonReport() {}

  /** Prints all of {@code diagnostics}. */
  public static void print(List<Diagnostic> diagnostics, PrintWriter out) {
    JsonFactory factory = new JsonFactory();
    for (Diagnostic diagnostic : diagnostics) {
      StringWriter line = new StringWriter();
      try (JsonGenerator json = factory.createGenerator(line)) {
        write(diagnostic, json);
      } catch (IOException impossible) {
        throw new AssertionError("a string takes every write", impossible);
      }
      out.println(line);
    }
  }

  private static void write(Diagnostic diagnostic, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeNumberField("version", FORMAT_VERSION);
    json.writeStringField("severity", Ascii.toLowerCase(diagnostic.code().severity().name()));
    json.writeStringField("code", diagnostic.code().id());
    writeFields(diagnostic.span(), "message", diagnostic.message(), json);
    json.writeArrayFieldStart("notes");
    for (Diagnostic.Note note : diagnostic.notes()) {
      json.writeStartObject();
      writeFields(note.span(), "message", note.message(), json);
      json.writeEndObject();
    }
    json.writeEndArray();
    if (diagnostic.help().isPresent()) {
      json.writeStringField("help", diagnostic.help().get());
    }
    if (diagnostic.fix().isPresent()) {
      json.writeObjectFieldStart("fix");
      writeFields(
          diagnostic.fix().get().span(), "replacement", diagnostic.fix().get().replacement(), json);
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private static void writeFields(Span span, String key, String text, JsonGenerator json)
      throws IOException {
    json.writeStringField(key, text);
    json.writeStringField("file", span.file().toString());
    json.writeNumberField("line", span.line());
    json.writeNumberField("column", span.column());
    json.writeNumberField("endLine", span.file().lineOf(span.end()));
    json.writeNumberField("endColumn", span.file().columnOf(span.end()));
  }
}
