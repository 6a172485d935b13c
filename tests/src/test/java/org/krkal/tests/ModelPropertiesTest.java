package org.krkal.tests;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Collections2;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.krkal.compiler.Compilation;
import org.krkal.compiler.KrkalCompiler;
import org.krkal.compiler.dispatch.Dispatcher;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Outcome;
import org.krkal.tests.random.Dice;
import org.krkal.tests.random.Order;
import org.krkal.tests.random.RandomProgram;

/** Compares the compiler with naive models, on projects made from a seed. */
class ModelPropertiesTest {
  private static final String HEAD = "#head { version 1000_0000_0000_0001; }\n";

  private final KrkalCompiler compiler = new KrkalCompiler();
  private final Path folder =
      Files.createTempDirectory(Commands.ROOT.resolve("tests/target"), "property");

  ModelPropertiesTest() throws IOException {}

  private Compilation compile(String text) throws IOException {
    return compiler.compile(folder.resolve("T.kcp"), List.of(), path -> new SourceFile(path, text));
  }

  private static List<String> names(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(i -> prefix + i).toList();
  }

  private static void addEdges(Order order, List<String> names, Dice dice) {
    for (int i = 1; i < names.size(); i++) {
      for (String parent : dice.some(names.subList(0, i), 3)) {
        order.add(parent, names.get(i));
      }
    }
  }

  private record Body(String owner, String method, boolean isOverride) {}

  @Property(seed = "1")
  void inheritanceAndDispatchFollowTheirDefinitions(@ForAll long seed) throws IOException {
    Dice dice = new Dice(seed);
    List<String> classes = names("C", 7);
    List<String> methods = names("M", 4);
    Order order = new Order();
    addEdges(order, classes, dice);
    addEdges(order, methods, dice);
    List<Body> bodies =
        dice.some(Lists.cartesianProduct(classes, methods), 10).stream()
            .map(pair -> new Body(pair.get(0), pair.get(1), dice.oneIn(4)))
            .toList();
    String source =
        HEAD
            + "class name "
            + String.join(", ", classes)
            + "; void "
            + String.join("(), ", methods)
            + "();\n"
            + order.text()
            + bodies.stream()
                .map(
                    body ->
                        "class "
                            + body.owner()
                            + " { "
                            + (body.isOverride() ? "override" : "")
                            + " void $"
                            + body.method()
                            + "() {} }\n")
                .collect(joining());

    Function<String, List<Body>> inForce =
        type -> {
          List<Body> all =
              bodies.stream().filter(body -> order.isAtOrBelow(type, body.owner())).toList();
          return all.stream()
              .filter(
                  body ->
                      all.stream()
                          .noneMatch(
                              hider ->
                                  hider.isOverride()
                                      && hider.method().equals(body.method())
                                      && order.isBelow(hider.owner(), body.owner())))
              .toList();
        };
    boolean hasConflict =
        classes.stream()
            .map(inForce)
            .anyMatch(
                all ->
                    all.stream()
                        .anyMatch(
                            body ->
                                body.isOverride()
                                    && all.stream()
                                            .filter(other -> other.method().equals(body.method()))
                                            .count()
                                        > 1));
    Outcome<Optional<TypeInformation>> outcome = compile(source).types();
    assertWithMessage("%s", source).that(outcome.hasErrors()).isEqualTo(hasConflict);
    for (List<String> call :
        hasConflict ? List.<List<String>>of() : Lists.cartesianProduct(classes, methods)) {
      List<Body> available = inForce.apply(call.get(0));
      List<String> nearest =
          order.generalise(call.get(1), Lists.transform(available, Body::method));
      List<Body> answer = answer(outcome.value().orElseThrow(), call.get(0), call.get(1));
      assertWithMessage("%s in\n%s", call, source)
          .that(answer)
          .containsExactlyElementsIn(
              Collections2.filter(available, body -> nearest.contains(body.method())));
      for (int i = 0; i < answer.size(); i++) {
        String earlier = answer.get(i).owner();
        assertThat(
                answer.subList(i, answer.size()).stream()
                    .filter(later -> order.isBelow(earlier, later.owner()))
                    .toList())
            .isEmpty();
      }
    }
  }

  private static List<Body> answer(TypeInformation types, String type, String method) {
    Function<String, KsidName> find =
        text -> Iterables.find(types.symbols().keySet(), name -> name.shortText().equals(text));
    return new Dispatcher(types)
        .answer(find.apply(type), find.apply(method)).bodies().stream()
            .map(
                body ->
                    new Body(body.owner().shortText(), body.name().shortText(), body.isOverride()))
            .toList();
  }

  @Property(seed = "1", tries = 15)
  void theOrderOfDeclarationsNeverDecidesWhetherAProgramCompiles(@ForAll long seed)
      throws IOException {
    Dice dice = new Dice(seed);
    List<String> declarations =
        new ArrayList<>(RandomProgram.of(dice.below(1_000_000)).declarations());
    if (dice.oneIn(2)) {
      declarations.remove(dice.below(declarations.size()));
    }
    boolean compiles =
        compile(RandomProgram.PRELUDE + String.join("\n", declarations))
            .program()
            .value()
            .isPresent();
    Collections.shuffle(declarations, new Random(seed));
    assertThat(
            compile(RandomProgram.PRELUDE + String.join("\n", declarations))
                .program()
                .value()
                .isPresent())
        .isEqualTo(compiles);
  }

  /**
   * Files are called after their component and variant, such as {@code 3b}, and include only higher
   * components.
   */
  @Property(seed = "1")
  void theIncludeSearchChoosesWhatTheOutermostIncludeNames(@ForAll long seed) throws IOException {
    Dice dice = new Dice(seed);
    ListMultimap<String, String> includes = ArrayListMultimap.create();
    for (List<String> parts : Lists.cartesianProduct(names("", 5), List.of("a", "b"))) {
      String file = String.join("", parts);
      int component = Integer.parseInt(parts.get(0));
      dice.some(names("", 5).subList(component + 1, 5), 3)
          .forEach(other -> includes.put(file, other + (dice.oneIn(4) ? "b" : "a")));
      String lines =
          includes.get(file).stream()
              .map(other -> "include \"" + other + ".kc\" " + version(other) + ";")
              .collect(joining());
      Sources.write(
          folder.resolve(file + ".kc"), "#head { version " + version(file) + "; " + lines + " }");
    }
    Set<String> reached = new LinkedHashSet<>();
    search("0a", Map.of(), includes, reached);
    boolean hasConflict =
        reached.stream().map(ModelPropertiesTest::version).distinct().count() < reached.size();
    Outcome<ImmutableList<SourceUnit>> files =
        compiler.compile(folder.resolve("0a.kc"), List.of()).files();
    assertWithMessage("%s", includes).that(files.hasErrors()).isEqualTo(hasConflict);
    if (!hasConflict) {
      assertThat(
              files.value().stream()
                  .filter(unit -> !unit.isLibrary())
                  .map(SourceUnit::title)
                  .toList())
          .containsExactlyElementsIn(reached)
          .inOrder();
    }
  }

  private static String version(String file) {
    return "1000_0000_0000_000" + file.charAt(0);
  }

  private static void search(
      String file,
      Map<String, String> outer,
      Multimap<String, String> includes,
      Set<String> reached) {
    if (!reached.contains(file)) {
      Map<String, String> chosen = new HashMap<>(outer);
      includes.get(file).forEach(named -> chosen.putIfAbsent(version(named), named));
      includes
          .get(file)
          .forEach(named -> search(chosen.get(version(named)), chosen, includes, reached));
      reached.add(file);
    }
  }

  /** Three files each may pin and may declare one name. */
  @Property(seed = "1")
  void versionsFollowTheTablesAndPinningChangesNone(@ForAll long seed) throws IOException {
    Dice dice = new Dice(seed);
    Map<Integer, String> tables = new HashMap<>();
    List<Integer> declaring = dice.some(List.of(0, 1, 2), 3);
    for (int file = 0; file < 3; file++) {
      if (dice.oneIn(3)) {
        tables.put(file, "AAAA_0000_0000_000" + dice.below(2));
      }
      String include =
          file == 0
              ? ""
              : "include \"" + (file - 1) + ".kc\" " + version(String.valueOf(file - 1)) + ";";
      Sources.write(
          folder.resolve(file + ".kc"),
          "#head { version "
              + version(String.valueOf(file))
              + "; "
              + include
              + " }\n"
              + (tables.containsKey(file) ? "#names { $X$" + tables.get(file) + "; }\n" : "")
              + (declaring.contains(file) ? "void name X;" : ""));
    }
    Set<String> expected = new HashSet<>();
    boolean isAmbiguous = false;
    for (int file : new TreeSet<>(declaring)) {
      Set<String> known =
          tables.containsKey(file) ? Set.of(tables.get(file)) : Set.copyOf(tables.values());
      isAmbiguous |= known.size() > 1;
      tables.put(file, Iterables.getFirst(known, version(String.valueOf(file))));
      expected.add("$X$" + tables.get(file));
    }
    Path project = folder.resolve("2.kc");
    assertThat(Commands.krkalc("pin", project).status()).isEqualTo(isAmbiguous ? 1 : 0);
    if (!isAmbiguous) {
      assertThat(userNames(project)).isEqualTo(expected);
      Commands.krkalc("pin", project, "--check").succeeded();
    }
  }

  @Property(seed = "1", tries = 5)
  void pinningAWholeProgramIsIdempotentAndChangesNoName(@ForAll long seed) throws IOException {
    Path project =
        Sources.write(
            folder.resolve("T.kcp"),
            RandomProgram.PRELUDE + RandomProgram.of(new Dice(seed).below(1_000_000)).text());
    Set<String> before = userNames(project);
    Commands.krkalc("pin", project).succeeded();
    Commands.krkalc("pin", project, "--check").succeeded();
    assertThat(
            userNames(
                Files.move(
                    project,
                    folder.resolve("T_2222_0000_0000_0002.kcp"),
                    StandardCopyOption.REPLACE_EXISTING)))
        .isEqualTo(before);
  }

  private Set<String> userNames(Path project) throws IOException {
    return compiler
        .compile(project, List.of())
        .types()
        .value()
        .orElseThrow()
        .symbols()
        .keySet()
        .stream()
        .filter(name -> !name.isSystem())
        .map(KsidName::versionedText)
        .collect(toImmutableSet());
  }
}
