package org.krkal.inspect.internal;

import com.google.common.primitives.ImmutableIntArray;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.model.Inclusion;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.TypeInformation;

/**
 * Writes the types file, and takes from an earlier one the entries that would come out the same.
 */
public final class TypesWriter {
  private final TypeInformation types;
  private final NameIds ids;
  private final IdentityHashMap<Object, Entry> earlierEntries;
  private final IdentityHashMap<Object, Entry> entries;
  private final ImmutableIntArray itemOrders;
  private final JsonWriter out = new JsonWriter();
  private final TypesFields fields;

  /** The line for one name, item or class, and all that it was made from besides that. */
  private record Entry(Object basis, String text) {}

  /** A types file, with what writing the next one can use. */
  public static final class Written {
    private final NameIds ids;
    private final IdentityHashMap<Object, Entry> entries;
    private final ImmutableIntArray itemOrders;
    private final List<String> pieces;
    private final String text;

    private Written(TypesWriter writer, List<String> pieces, String text) {
      this.ids = writer.ids;
      this.entries = writer.entries;
      this.itemOrders = writer.itemOrders;
      this.pieces = pieces;
      this.text = text;
    }

    /** The whole file. */
    public String text() {
      return text;
    }
  }

  private TypesWriter(TypeInformation types, @Nullable Written earlier) throws IOException {
    this.types = types;
    ids = earlier == null ? new NameIds(types) : earlier.ids.after(types);
    earlierEntries =
        earlier != null && ids.spellsAs(earlier.ids) ? earlier.entries : new IdentityHashMap<>();
    entries = new IdentityHashMap<>(types.symbols().size() + types.members().size());
    ImmutableIntArray orders =
        ImmutableIntArray.copyOf(types.members().stream().mapToInt(item -> item.origin().order()));
    // Every class compares these, which costs nothing if they are the same instance.
    itemOrders = earlier != null && earlier.itemOrders.equals(orders) ? earlier.itemOrders : orders;
    fields = new TypesFields(types, ids, out.generator());
  }

  /** The file for {@code types}. If nothing in it has changed, it has {@code earlier}'s string. */
  public static Written write(
      TypeInformation types, List<Inclusion> inclusions, @Nullable Written earlier) {
    try {
      TypesWriter writer = new TypesWriter(types, earlier);
      List<String> pieces = writer.pieces(inclusions);
      String text =
          earlier != null && earlier.pieces.equals(pieces) ? earlier.text : String.join("", pieces);
      return new Written(writer, pieces, text);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private List<String> pieces(List<Inclusion> inclusions) throws IOException {
    Map<String, List<String>> lists = new LinkedHashMap<>();
    lists.put("files", fresh(types.units(), fields::file));
    lists.put("includes", fresh(inclusions, fields::inclusion));
    lists.put("names", kept(types.symbols().values(), this::basisOfName, fields::symbol));
    lists.put("items", kept(types.members(), this::basisOfItem, fields::item));
    lists.put("classes", kept(types.classes().values(), unused -> itemOrders, fields::classInfo));
    lists.put("dataObjects", fresh(types.dataObjects(), fields::dataObject));

    out.breakLines();
    out.generator().writeStartObject();
    fields.project();
    for (Map.Entry<String, List<String>> list : lists.entrySet()) {
      out.list(list.getKey(), list.getValue());
    }
    out.generator().writeEndObject();
    return out.finish();
  }

  private List<?> basisOfName(Symbol symbol) {
    KsidName name = symbol.name();
    return Arrays.asList(
        fields.numberOf(symbol.span().file()),
        types.declarations().get(name),
        types.graph().parents(name),
        types.constants().get(name),
        types.attributesOf(name).entrySet().asList());
  }

  private List<?> basisOfItem(Member item) {
    List<@Nullable Object> basis = new ArrayList<>(2);
    basis.add(fields.numberOf(item.origin().span().file()));
    basis.add(types.attributesOf(item).entrySet().asList());
    if (item instanceof Member.Method method) {
      method.parameters().forEach(parameter -> basis.add(types.defaults().get(parameter)));
    }
    return basis;
  }

  private <T> List<String> fresh(Collection<T> subjects, TypesFields.Fields<T> content)
      throws IOException {
    List<String> texts = new ArrayList<>();
    for (T subject : subjects) {
      texts.add(textOf(subject, content));
    }
    return texts;
  }

  /** The compiler gives the same instance of a subject again if an edit has not affected it. */
  private <T> List<String> kept(
      Collection<T> subjects, Function<T, Object> basisOf, TypesFields.Fields<T> content)
      throws IOException {
    List<String> texts = new ArrayList<>(subjects.size());
    for (T subject : subjects) {
      Object basis = basisOf.apply(subject);
      Entry entry = earlierEntries.get(subject);
      if (entry == null || !entry.basis().equals(basis)) {
        entry = new Entry(basis, textOf(subject, content));
      }
      entries.put(subject, entry);
      texts.add(entry.text());
    }
    return texts;
  }

  private <T> String textOf(T subject, TypesFields.Fields<T> content) throws IOException {
    out.generator().writeStartObject();
    content.write(subject);
    out.generator().writeEndObject();
    return out.take();
  }
}
