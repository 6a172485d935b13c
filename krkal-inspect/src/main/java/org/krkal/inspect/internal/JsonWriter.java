package org.krkal.inspect.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.ByteArrayBuilder;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;

/** Streams JSON with one line for each entry of the top-level lists, so that it diffs well. */
final class JsonWriter {
  private JsonWriter() {}

  /** Writes one value. */
  @FunctionalInterface
  interface Content {
    void writeTo(JsonGenerator json) throws IOException;
  }

  static String write(Content content) {
    ByteArrayBuilder bytes = new ByteArrayBuilder();
    try (JsonGenerator json =
        new JsonFactory().createGenerator(new OutputStreamWriter(bytes, UTF_8))) {
      content.writeTo(json.setPrettyPrinter(new LinePerEntry()));
      json.writeRaw('\n');
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return new String(bytes.toByteArray(), UTF_8);
  }

  private static final class LinePerEntry extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1L;
    private static final int DEEPEST_BROKEN = 2;

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
      breakLine(json);
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
      super.writeArrayValueSeparator(json);
      breakLine(json);
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
      super.writeObjectEntrySeparator(json);
      breakLine(json);
    }

    private static void breakLine(JsonGenerator json) throws IOException {
      if (json.getOutputContext().getNestingDepth() <= DEEPEST_BROKEN) {
        json.writeRaw('\n');
      }
    }
  }
}
