package org.krkal.html.internal;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.DataObject;
import org.krkal.compiler.model.Declaration;
import org.krkal.compiler.model.Documentation;
import org.krkal.compiler.model.KnownNames;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.NameKind;
import org.krkal.compiler.model.Parameter;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.Type;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.lexer.diag.Span;

/** What the page of one name shows. */
record NamePage(
    String declaration,
    String ksid,
    Entry about,
    @Nullable AncestryDiagram family,
    List<Relatives> relatives,
    List<Section> sections) {

  /** Names in one relation to the page's. */
  record Relatives(String title, List<Links.Link> links) {}

  /** Items under a heading, which may end in a link. */
  record Section(String title, Links.@Nullable Link origin, List<Entry> entries) {}

  /** One declaration. */
  record Entry(
      String anchor,
      String declaration,
      String documentation,
      List<String> attributes,
      List<Links.Link> mentions,
      String place) {}

  /** Puts pages together. */
  static final class Composer {
    private final TypeInformation types;
    private final Links links;
    private final ListMultimap<KsidName, Member> ownItems;
    private final ListMultimap<KsidName, Symbol> byPrefix;

    Composer(TypeInformation types, Links links) {
      this.types = types;
      this.links = links;
      this.ownItems = Multimaps.index(types.members(), Member::owner);
      this.byPrefix = Multimaps.index(types.symbols().values(), symbol -> symbol.name().prefix());
    }

    NamePage compose(KsidName name) {
      Symbol symbol = types.symbol(name);
      List<Relatives> relatives =
          Stream.of(
                  new Relatives("Parents", linksTo(types.graph().parents(name))),
                  new Relatives("Children", linksTo(types.graph().children(name))),
                  new Relatives("Data objects", linksTo(dataObjectsOf(name))))
              .filter(group -> !group.links().isEmpty())
              .toList();
      return new NamePage(
          declarationOf(symbol),
          name.flatText(),
          entry(symbol),
          AncestryDiagram.of(name, types, links).orElse(null),
          relatives,
          sections(symbol).stream().filter(section -> !section.entries().isEmpty()).toList());
    }

    private List<KsidName> dataObjectsOf(KsidName className) {
      return types.dataObjects().stream()
          .filter(object -> object.className().equals(className))
          .map(DataObject::name)
          .toList();
    }

    private List<Section> sections(Symbol symbol) {
      KsidName name = symbol.name();
      if (symbol instanceof Symbol.Enumeration) {
        return List.of(
            new Section("Members", null, byPrefix.get(name).stream().map(this::entry).toList()));
      }
      if (symbol.kind() != NameKind.CLASS) {
        return byOwner("In", links.itemsNamed(name));
      }
      List<Member> inherited =
          types.classInfo(name).items().values().stream()
              .filter(item -> !item.owner().equals(name))
              .toList();
      Section own =
          new Section("Own items", null, ownItems.get(name).stream().map(this::entry).toList());
      return Stream.concat(Stream.of(own), byOwner("Inherited from", inherited).stream()).toList();
    }

    private List<Section> byOwner(String title, List<Member> items) {
      return Multimaps.index(items, Member::owner).asMap().entrySet().stream()
          .map(
              group ->
                  new Section(
                      title,
                      links.to(group.getKey()),
                      group.getValue().stream().map(this::entry).toList()))
          .toList();
    }

    private Entry entry(Symbol symbol) {
      return new Entry(
          symbol.name().shortText(),
          declarationOf(symbol),
          types.documentation(symbol.name()).orElse(""),
          describe(types.attributesOf(symbol.name())),
          List.of(),
          placeOf(symbol.span()));
    }

    private Entry entry(Member item) {
      Span span = item.origin().span();
      return new Entry(
          item.name().shortText(),
          item instanceof Member.Variable variable
              ? declarationOf(variable.symbol())
              : Declaration.of(item, types),
          Documentation.above(span).or(() -> types.documentation(item.name())).orElse(""),
          Stream.concat(
                  describe(types.attributesOf(item.name())).stream(),
                  describe(types.attributesOf(item)).stream())
              .distinct()
              .toList(),
          linksTo(mentions(item)),
          placeOf(span));
    }

    /** The item's own name and those in its types, where they have pages. */
    private List<KsidName> mentions(Member item) {
      Stream<Type> used = item.accept(new TypesUsed());
      return Stream.concat(Stream.of(item.name()), used.flatMap(type -> type.namedBase().stream()))
          .filter(links.pages()::containsKey)
          .distinct()
          .toList();
    }

    private String declarationOf(Symbol symbol) {
      Constant value = types.constants().get(symbol.name());
      return Declaration.of(symbol) + (value == null ? "" : " = " + Declaration.of(value));
    }

    private static List<String> describe(Map<KsidName, Constant> attributes) {
      return attributes.entrySet().stream()
          .map(
              entry ->
                  entry.getKey().relativeTo(KnownNames.ATTRIBUTE)
                      + " = "
                      + Declaration.of(entry.getValue()))
          .toList();
    }

    private List<Links.Link> linksTo(List<KsidName> names) {
      return names.stream().map(links::to).toList();
    }

    private static String placeOf(Span span) {
      return span.file().name() + ":" + span.line();
    }
  }

  private static final class TypesUsed implements Member.Visitor<Stream<Type>> {
    @Override
    public Stream<Type> visitVariable(Member.Variable variable) {
      return Stream.of(variable.symbol().type());
    }

    @Override
    public Stream<Type> visitMethod(Member.Method method) {
      return Stream.concat(
          Stream.of(method.symbol().result()), method.parameters().stream().map(Parameter::type));
    }

    @Override
    public Stream<Type> visitGroup(Member.Group group) {
      return Stream.empty();
    }

    @Override
    public Stream<Type> visitControl(Member.Control control) {
      return Stream.empty();
    }
  }
}
