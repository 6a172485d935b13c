package org.krkal.html.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.StringReader;
import java.util.Comparator;
import java.util.List;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.NameKind;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.filesystem.BundledText;
import org.krkal.filesystem.SourceFile;

/** All the files of a reference. The templates escape every text that they are given. */
public final class Site {
  private final TypeInformation types;
  private final Links links;
  private final Mustache.Compiler templates =
      Mustache.compiler()
          .emptyStringIsFalse(true)
          .nullValue("")
          .withLoader(name -> new StringReader(resource(name + ".html")));

  /** What a template is given. */
  private record Page(String project, String title, Object content) {}

  private record FileSummary(String name, boolean isLibrary, List<Summary> names) {}

  private record Summary(Links.Link link, String kind, String sentence) {}

  /** The reference of the project that {@code types} describes. */
  public Site(TypeInformation types) {
    this.types = types;
    this.links = new Links(types);
  }

  /** The text of each file, by its name. */
  public ImmutableMap<String, String> files() {
    String project = types.project().title();
    Template template = templates.compile(resource("name.html"));
    NamePage.Composer composer = new NamePage.Composer(types, links);
    ImmutableMap.Builder<String, String> files = ImmutableMap.builder();
    links
        .pages()
        .forEach(
            (name, file) ->
                files.put(
                    file,
                    template.execute(new Page(project, name.toString(), composer.compose(name)))));
    return files
        .put(
            Links.INDEX,
            templates
                .compile(resource("index.html"))
                .execute(new Page(project, "Reference", contents())))
        .put("names.js", resource("names.template").replace("@NAMES@", searchIndex()))
        .put("search.js", resource("search.js"))
        .put("style.css", resource("style.css"))
        .buildOrThrow();
  }

  private List<FileSummary> contents() {
    ListMultimap<SourceFile, KsidName> byFile =
        Multimaps.index(links.pages().keySet(), name -> types.symbol(name).span().file());
    return types.units().reverse().stream()
        .sorted(Comparator.comparing(SourceUnit::isLibrary))
        .filter(unit -> byFile.containsKey(unit.file()))
        .map(
            unit ->
                new FileSummary(
                    unit.file().name(),
                    unit.isLibrary(),
                    byFile.get(unit.file()).stream().map(this::summary).toList()))
        .toList();
  }

  private Summary summary(KsidName name) {
    String documentation = types.documentation(name).orElse("").replace('\n', ' ');
    int end = documentation.indexOf(". ");
    return new Summary(
        links.to(name),
        types.symbol(name).description(),
        end < 0 ? documentation : documentation.substring(0, end + 1));
  }

  /** Names are made of ASCII letters, so this JSON is also safe as a script. */
  private String searchIndex() {
    ArrayNode index = JsonNodeFactory.instance.arrayNode();
    for (Symbol symbol : types.symbols().values()) {
      if (symbol.kind() != NameKind.PARAM) {
        Links.Link link = links.to(symbol.name());
        index
            .addObject()
            .put("name", link.text())
            .put("kind", symbol.description())
            .put("href", link.href());
      }
    }
    return index.toString();
  }

  private static String resource(String name) {
    return BundledText.read(Site.class, name);
  }
}
