package org.krkal.inspect.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes a JSON object with one line for each entry of its lists, so that it diffs well. The text
 * stays in pieces, and an entry that is already written is one of them.
 */
final class JsonWriter {
  private static final JsonFactory FACTORY = new JsonFactory().setRootValueSeparator(null);

  private final StringWriter pending = new StringWriter();
  private final JsonGenerator json;
  private final List<String> pieces = new ArrayList<>();

  /** Writes the fields of one object. */
  @FunctionalInterface
  interface Fields<T> {
    void write(T value) throws IOException;
  }

  JsonWriter() throws IOException {
    json = FACTORY.createGenerator(pending);
  }

  /** From now on, each field of the outermost two levels starts a line. */
  void breakLines() {
    json.setPrettyPrinter(new LinePerEntry());
  }

  JsonGenerator generator() {
    return json;
  }

  /** The text of one object, for {@link #list}. It is not written into the whole. */
  <T> String object(T value, Fields<T> fields) throws IOException {
    json.writeStartObject();
    fields.write(value);
    json.writeEndObject();
    return take();
  }

  <T> List<String> objects(List<T> values, Fields<T> fields) throws IOException {
    List<String> texts = new ArrayList<>();
    for (T value : values) {
      texts.add(object(value, fields));
    }
    return texts;
  }

  private String take() throws IOException {
    json.flush();
    String text = pending.toString();
    pending.getBuffer().setLength(0);
    return text;
  }

  /** Writes a field whose value is a list of {@code entries}, which are JSON. */
  void list(String key, List<String> entries) throws IOException {
    json.writeArrayFieldStart(key);
    pieces.add(take());
    for (int i = 0; i < entries.size(); i++) {
      pieces.add(i == 0 ? "\n" : ",\n");
      pieces.add(entries.get(i));
    }
    json.writeEndArray();
  }

  /** The pieces of the whole text. */
  List<String> finish() throws IOException {
    pieces.add(take() + "\n");
    return pieces;
  }

  private static final class LinePerEntry extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1L;
    private static final int DEEPEST_BROKEN = 2;

    LinePerEntry() {
      super("");
    }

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
