package org.krkal.inspect.internal;

import com.google.common.base.Equivalence;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.krkal.compiler.model.ClassInfo;
import org.krkal.compiler.model.Inclusion;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.TypeInformation;

/** A types file. It takes from an earlier one the entries that would come out the same. */
public final class TypesWriter {
  private final TypeInformation types;
  private final NameIds ids;
  private final Map<Integer, Integer> itemNumbers;
  private final Entries<Symbol> names;
  private final Entries<Member> items;
  private final Entries<ClassInfo> classes;
  private final List<String> pieces;
  private final String text;

  private TypesWriter(TypeInformation types, List<Inclusion> inclusions, Optional<TypesWriter> last)
      throws IOException {
    this.types = types;
    NameIds spellings = last.map(it -> it.ids.after(types)).orElseGet(() -> new NameIds(types));
    ids = spellings;
    // Every entry spells names and numbers files.
    Optional<TypesWriter> earlier =
        last.filter(it -> it.ids.spellsAs(spellings) && pathsOf(it.types).equals(pathsOf(types)));
    Optional<TypesWriter> alike = earlier.filter(it -> numberItemsAlike(it.types, types));
    Optional<TypesChanges> changes = earlier.map(it -> new TypesChanges(it.types, types));
    itemNumbers = alike.map(it -> it.itemNumbers).orElseGet(() -> numberItems(types));

    JsonWriter out = new JsonWriter();
    TypesFields fields = new TypesFields(types, ids, itemNumbers, out.generator());
    names =
        earlier
            .map(it -> it.names)
            .orElse(Entries.none())
            .update(
                types.symbols().values().asList(),
                symbol -> changes.orElseThrow().touch(symbol),
                symbol -> out.object(symbol, fields::symbol));
    items =
        earlier
            .map(it -> it.items)
            .orElse(Entries.none())
            .update(
                types.members(),
                item -> changes.orElseThrow().touch(item),
                item -> out.object(item, fields::item));
    classes =
        alike
            .map(it -> it.classes)
            .orElse(Entries.none())
            .update(
                types.classes().values().asList(),
                unused -> false,
                info -> out.object(info, fields::classInfo));
    pieces = assemble(out, fields, inclusions);
    text =
        last.isPresent() && last.get().pieces.equals(pieces)
            ? last.get().text
            : String.join("", pieces);
  }

  /** Writes the file for {@code types}. */
  public static TypesWriter write(
      TypeInformation types, List<Inclusion> inclusions, Optional<TypesWriter> earlier) {
    try {
      return new TypesWriter(types, inclusions, earlier);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  /** The whole file. If nothing in it has changed, it is the very string of the earlier one. */
  public String text() {
    return text;
  }

  private List<String> assemble(JsonWriter out, TypesFields fields, List<Inclusion> inclusions)
      throws IOException {
    List<String> files = out.objects(types.units(), fields::file);
    List<String> includes = out.objects(inclusions, fields::inclusion);
    List<String> dataObjects = out.objects(types.dataObjects(), fields::dataObject);
    out.breakLines();
    out.generator().writeStartObject();
    fields.project();
    out.list("files", files);
    out.list("includes", includes);
    out.list("names", names.lines());
    out.list("items", items.lines());
    out.list("classes", classes.lines());
    out.list("dataObjects", dataObjects);
    out.generator().writeEndObject();
    return out.finish();
  }

  private static List<Path> pathsOf(TypeInformation types) {
    return Lists.transform(types.units(), unit -> unit.file().path());
  }

  /** The place of each item in the list, by the order of its origin. */
  private static Map<Integer, Integer> numberItems(TypeInformation types) {
    Map<Integer, Integer> numbers = Maps.newHashMapWithExpectedSize(types.members().size());
    types.members().forEach(item -> numbers.put(item.origin().order(), numbers.size()));
    return numbers;
  }

  private static boolean numberItemsAlike(TypeInformation first, TypeInformation second) {
    return Equivalence.equals()
        .onResultOf((Member item) -> item.origin().order())
        .pairwise()
        .equivalent(first.members(), second.members());
  }
}
