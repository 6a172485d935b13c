package org.krkal.inspect.internal;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.base.Ascii;
import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.model.ClassInfo;
import org.krkal.compiler.model.Combiner;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.DataObject;
import org.krkal.compiler.model.Documentation;
import org.krkal.compiler.model.Inclusion;
import org.krkal.compiler.model.KnownNames;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Parameter;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.Type;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.compiler.model.Visibility;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Span;

/**
 * Writes the fields of the types file's objects. Whatever an entry reads here besides its own
 * subject must be compared in {@link TypesChanges}.
 */
final class TypesFields {
  private static final int FORMAT_VERSION = 1;

  private final TypeInformation types;
  private final JsonGenerator json;
  private final NameIds ids;
  private final Map<SourceFile, Integer> fileNumbers = new HashMap<>();
  private final Map<Integer, Integer> itemNumbers;
  private final SymbolDetails symbolDetails = new SymbolDetails();
  private final ItemDetails itemDetails = new ItemDetails();
  private final Values values = new Values();

  /** Writing that is still to do. A visitor gives one, since it cannot throw itself. */
  @FunctionalInterface
  private interface Output {
    void write() throws IOException;
  }

  TypesFields(
      TypeInformation types, NameIds ids, Map<Integer, Integer> itemNumbers, JsonGenerator json) {
    this.types = types;
    this.json = json;
    this.ids = ids;
    types.units().forEach(unit -> fileNumbers.put(unit.file(), fileNumbers.size()));
    this.itemNumbers = itemNumbers;
  }

  /** The fields that come before the lists. */
  void project() throws IOException {
    json.writeStringField("format", "krkal-types");
    json.writeNumberField("version", FORMAT_VERSION);
    json.writeStringField("project", types.project().title());
    flag("generatesData", types.generatesData());
    attributes(types.attributes().ofProject());
  }

  void file(SourceUnit unit) throws IOException {
    json.writeStringField("path", unit.file().toString());
    json.writeStringField("fileVersion", unit.fileVersion().toString());
    json.writeStringField("componentVersion", unit.componentVersion().toString());
    flag("library", unit.isLibrary());
    flag("system", unit.isSystem());
  }

  void inclusion(Inclusion inclusion) throws IOException {
    position(inclusion.span());
    json.writeStringField("written", inclusion.writtenName());
    json.writeNumberField("file", numberOf(inclusion.target().file()));
    flag("replaced", inclusion.replacedBy().isPresent());
  }

  void symbol(Symbol symbol) throws IOException {
    KsidName name = symbol.name();
    name("name", name);
    json.writeStringField("ksid", name.flatText());
    json.writeStringField("kind", symbol.description());
    position(symbol.span());
    text("documentation", types.documentation(name));
    if (!types.graph().parents(name).isEmpty()) {
      json.writeFieldName("parents");
      String[] parents = ids.of(types.graph().parents(name)).toArray(String[]::new);
      json.writeArray(parents, 0, parents.length);
    }
    symbol.accept(symbolDetails).write();
    attributes(types.attributesOf(name));
  }

  void item(Member item) throws IOException {
    name("name", item.name());
    name("class", item.owner());
    position(item.origin().span());
    text("documentation", Documentation.above(item.origin().span()));
    text("group", item.origin().group().map(ids::of));
    item.accept(itemDetails).write();
    attributes(types.attributesOf(item));
  }

  private void parameter(Parameter parameter) throws IOException {
    json.writeStringField("identifier", parameter.identifier());
    text("name", parameter.name().map(ids::of));
    type(parameter.type());
    flag("ret", parameter.isRet());
    word("combiner", parameter.combiner(), Combiner.NONE);
    constant("default", types.defaults().get(parameter));
  }

  void classInfo(ClassInfo info) throws IOException {
    name("name", info.name());
    json.writeArrayFieldStart("items");
    for (Member item : info.items().values()) {
      json.writeNumber(requireNonNull(itemNumbers.get(item.origin().order())));
    }
    json.writeEndArray();
  }

  void dataObject(DataObject object) throws IOException {
    name("name", object.name());
    name("class", object.className());
    objects("blocks", object.blocks(), block -> position(block.origin().span()));
  }

  private void type(Type type) throws IOException {
    json.writeStringField("type", type.toString());
    text("typeName", type.namedBase().map(ids::of));
  }

  private void attributes(Map<KsidName, Constant> attributes) throws IOException {
    if (!attributes.isEmpty()) {
      json.writeObjectFieldStart("attributes");
      for (Map.Entry<KsidName, Constant> attribute : attributes.entrySet()) {
        constant(attribute.getKey().relativeTo(KnownNames.ATTRIBUTE), attribute.getValue());
      }
      json.writeEndObject();
    }
  }

  private void constant(String key, @Nullable Constant value) throws IOException {
    if (value != null) {
      json.writeFieldName(key);
      constant(value);
    }
  }

  private void constant(Constant value) throws IOException {
    value.accept(values).write();
  }

  private void position(Span span) throws IOException {
    json.writeObjectFieldStart("position");
    json.writeNumberField("file", numberOf(span.file()));
    json.writeNumberField("line", span.line());
    json.writeNumberField("column", span.column());
    json.writeEndObject();
  }

  private int numberOf(SourceFile file) {
    return requireNonNull(fileNumbers.get(file));
  }

  private <T> void objects(String key, Collection<T> values, JsonWriter.Fields<T> fields)
      throws IOException {
    json.writeArrayFieldStart(key);
    for (T value : values) {
      json.writeStartObject();
      fields.write(value);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void name(String key, KsidName name) throws IOException {
    json.writeStringField(key, ids.of(name));
  }

  private void text(String key, Optional<String> text) throws IOException {
    if (text.isPresent()) {
      json.writeStringField(key, text.get());
    }
  }

  private <E extends Enum<E>> void word(String key, E value, E absent) throws IOException {
    if (value != absent) {
      json.writeStringField(key, Ascii.toLowerCase(value.name()));
    }
  }

  private void flag(String key, boolean isSet) throws IOException {
    if (isSet) {
      json.writeBooleanField(key, true);
    }
  }

  private final class SymbolDetails implements Symbol.Visitor<Output> {
    @Override
    public Output visitPlain(Symbol.Plain plain) {
      return () -> {};
    }

    @Override
    public Output visitVariable(Symbol.Variable variable) {
      return () -> {
        type(variable.type());
        constant("value", types.constants().get(variable.name()));
      };
    }

    @Override
    public Output visitMethod(Symbol.Method method) {
      return () -> {
        type(method.result());
        flag("constm", method.isConst());
        word("combiner", method.combiner(), Combiner.NONE);
      };
    }

    @Override
    public Output visitEnumeration(Symbol.Enumeration enumeration) {
      return () ->
          json.writeStringField("flavour", Ascii.toLowerCase(enumeration.flavour().name()));
    }
  }

  private final class ItemDetails implements Member.Visitor<Output> {
    @Override
    public Output visitVariable(Member.Variable variable) {
      return () -> word("visibility", variable.visibility(), Visibility.UNSPECIFIED);
    }

    @Override
    public Output visitMethod(Member.Method method) {
      return () -> {
        flag("override", method.isOverride());
        flag("extern", method.isExtern());
        word("visibility", method.visibility(), Visibility.UNSPECIFIED);
        objects("parameters", method.parameters(), TypesFields.this::parameter);
      };
    }

    @Override
    public Output visitGroup(Member.Group group) {
      return () -> text("variety", group.variety());
    }

    @Override
    public Output visitControl(Member.Control control) {
      return () -> text("variety", control.variety());
    }
  }

  private final class Values implements Constant.Visitor<Output> {
    @Override
    public Output visitInt(Constant.Int number) {
      return () -> json.writeNumber(number.value());
    }

    @Override
    public Output visitReal(Constant.Real number) {
      return () -> json.writeNumber(number.value());
    }

    @Override
    public Output visitName(Constant.Name name) {
      return () -> {
        json.writeStartObject();
        name("name", name.value());
        json.writeEndObject();
      };
    }

    @Override
    public Output visitNull(Constant.Null node) {
      return json::writeNull;
    }

    @Override
    public Output visitText(Constant.Text text) {
      return () -> json.writeString(text.value());
    }

    @Override
    public Output visitArray(Constant.Array array) {
      return () -> {
        json.writeStartArray();
        for (Constant element : array.elements()) {
          constant(element);
        }
        json.writeEndArray();
      };
    }
  }
}
