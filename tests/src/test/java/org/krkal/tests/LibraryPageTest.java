package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.Comparator.comparingInt;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Streams;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.krkal.compiler.KrkalCompiler;
import org.krkal.compiler.ir.Intrinsic;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.Declaration;
import org.krkal.compiler.model.KnownNames;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.Type;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.compiler.model.Visibility;

/** Writes the signatures that end the library's page, and fails if the page has others. */
class LibraryPageTest {
  private static final Path PAGE = Commands.ROOT.resolve("docs/library.md");
  private static final String UPDATE = "mvn verify -Dit.test=LibraryPageTest -Dlibrary.update=true";
  private static final String MARK =
      "<!-- LibraryPageTest writes the rest of this page from the sources. -->\n";
  private static final String PROJECT =
      """
      #head {
        version 1000_0000_0000_0001;
        include "System.Standard_6B1E_D47A_90C3_28F5.kc" 3E92_A5C8_17F0_B46D;
        include "SampleSystem_5615_A57B_A943_7EFF.kc" 1D5B_E586_5718_3379;
        include "System.Engine_A94D_27E0_5BC1_6F38.kc" 8C57_F1A2_D93E_04B6;
        include "System.Stage_7C31_9E5A_D2B8_604F.kc" A4E8_1B6D_73C9_F025;
        include "System.Test_52D8_E6A1_0B7C_94F3.kc" 9A60_3FD2_C185_7BE4;
      }
      """;

  /** Stands for any element. */
  private static final Type ELEMENT =
      new Type.EnumType(KsidName.SYSTEM_ROOT.child("T", null), Type.Primitive.INT);

  @Test
  void thePageGivesEverySignature(@TempDir Path folder) throws IOException {
    Sources.write(folder.resolve("Game.kcp"), PROJECT);
    TypeInformation types =
        new KrkalCompiler()
            .compile(folder.resolve("Game.kcp"), List.of())
            .program()
            .value()
            .orElseThrow()
            .types();
    StringBuilder signatures = new StringBuilder(systemMethods());
    types.units().stream()
        .filter(SourceUnit::isBuiltIn)
        .forEach(unit -> signatures.append(component(unit, types)));
    assertThat(signatures.toString()).contains("direct int @Dictionary.Remove(const1 string key)");
    assertThat(signatures.toString()).doesNotContain("@Dictionary.Rebuild");

    String page = Files.readString(PAGE).replace("\r\n", "\n");
    assertThat(page).contains(MARK);
    String current = page.substring(0, page.indexOf(MARK)) + MARK + signatures;
    if (Boolean.getBoolean("library.update")) {
      Files.writeString(PAGE, current);
      return;
    }
    assertWithMessage("docs/library.md is stale; to write it again, run %s", UPDATE)
        .that(page)
        .isEqualTo(current);
  }

  private static String systemMethods() {
    Type array = new Type.ArrayType(ELEMENT, false);
    ImmutableList<Intrinsic> ofArrays = ImmutableList.copyOf(Intrinsic.on(array).iterator());
    Stream<Intrinsic> ofStrings =
        Intrinsic.on(Type.string()).filter(method -> !ofArrays.contains(method));
    Stream<String> entries =
        Streams.concat(
            ofArrays.stream().map(method -> entry(method, array)),
            ofStrings.map(method -> entry(method, Type.string())),
            Stream.of(Type.Primitive.INT, Type.Primitive.DOUBLE, Type.Primitive.NAME, Type.object())
                .flatMap(type -> Intrinsic.on(type).map(method -> entry(method, type))),
            Stream.of(entry("void object->Kill()", Optional.of("Is `@Destructor() callend`."))));
    return section("system methods", entries).replace(ELEMENT.toString(), "T");
  }

  private static String entry(Intrinsic method, Type receiver) {
    StringJoiner parameters = new StringJoiner(", ", "(", ")");
    for (int i = 0; i < method.parameterNames().size(); i++) {
      parameters.add(method.parameters(receiver).get(i) + " " + method.parameterNames().get(i));
    }
    return entry(
        method.result(receiver) + " " + receiver + "->" + method.identifier() + parameters,
        Optional.of(method.summary()));
  }

  private static String component(SourceUnit unit, TypeInformation types) {
    ImmutableListMultimap<KsidName, Member> items = Multimaps.index(types.members(), Member::name);
    Stream<String> entries =
        types.symbols().values().stream()
            .filter(symbol -> symbol.span().file().equals(unit.file()))
            .filter(symbol -> symbol instanceof Symbol.Method || symbol instanceof Symbol.Variable)
            .filter(symbol -> !symbol.name().equals(KnownNames.CONSTRUCTOR))
            .filter(symbol -> items.get(symbol.name()).stream().noneMatch(item -> isPrivate(item)))
            .sorted(comparingInt(symbol -> symbol.span().start()))
            .map(
                symbol ->
                    entry(
                        declaration(symbol, items.get(symbol.name()), types),
                        types.documentation(symbol.name())));
    String fileName = String.valueOf(unit.file().path().getFileName());
    String title = fileName.substring(0, fileName.indexOf('_'));
    return section(
        title.replace("System.", "").replace("SampleSystem", "Map"),
        Stream.concat(constructors(unit, items, types), entries));
  }

  private static Stream<String> constructors(
      SourceUnit unit, ImmutableListMultimap<KsidName, Member> items, TypeInformation types) {
    return items.get(KnownNames.CONSTRUCTOR).stream()
        .filter(body -> body.origin().unit().equals(unit))
        .map(
            body ->
                Declaration.of(body, types)
                        .replace("void @Constructor", "new " + body.origin().owner())
                    + "\n");
  }

  private static boolean isPrivate(Member item) {
    return (item instanceof Member.Method method && method.visibility() == Visibility.PRIVATE)
        || (item instanceof Member.Variable field && field.visibility() == Visibility.PRIVATE);
  }

  private static String declaration(Symbol symbol, List<Member> items, TypeInformation types) {
    Constant value = types.constants().get(symbol.name());
    if (value != null) {
      return Declaration.of(symbol) + " = " + Declaration.of(value);
    }
    // That a method is a native is nothing to its caller.
    return items.isEmpty()
        ? Declaration.of(symbol)
        : Declaration.of(items.get(0), types).replace("extern ", "");
  }

  private static String entry(String declaration, Optional<String> documentation) {
    return declaration + "\n" + documentation.map(text -> text.indent(4)).orElse("");
  }

  private static String section(String title, Stream<String> entries) {
    return "\n### Signatures of "
        + title
        + "\n\n```text\n"
        + String.join("", entries.toList())
        + "```\n";
  }
}
