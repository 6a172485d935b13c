package org.krkal.tests;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.krkal.compiler.KrkalCompiler;
import org.krkal.compiler.model.Declaration;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.compiler.model.Visibility;
import org.krkal.tests.api.CApi;
import org.krkal.tests.api.JavaApi;

/**
 * Nothing that a release offered may disappear. The lists in {@code tests/api} only grow: at a
 * release, {@code -DaddReleasedApi=true} adds what is new.
 */
class ReleasedApiTest {
  private static final Path LISTS = Commands.ROOT.resolve("tests/api");
  private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z]+)  ");
  private static final Pattern OPTION = Pattern.compile("(?m)(?:^ +|, )(--?[a-zA-Z][a-z-]*=?)");

  @TempDir Path folder;

  @Test
  void java() throws IOException {
    assertKept("java.txt", JavaApi.lines(ArchitectureTest.PRODUCT));
  }

  @Test
  void c() throws IOException {
    Commands.krkalc(Commands.ROOT.resolve("games/hello/Hello.kcp"), "--emit-only", "-o", folder)
        .succeeded();
    assertKept(
        "c.txt", CApi.lines(Files.readString(folder.resolve("krkal-runtime/krkal/krkal.h"))));
  }

  @Test
  void commandLine() throws IOException {
    Set<String> lines = new TreeSet<>();
    for (String command : found(COMMAND, "--help")) {
      found(OPTION, command, "--help").forEach(option -> lines.add(command + " " + option));
    }
    Commands.krkalc("explain").lines().forEach(code -> lines.add("explain " + code));
    assertKept("command-line.txt", lines);
  }

  private static List<String> found(Pattern pattern, Object... arguments) {
    String help = Commands.krkalc(arguments).succeeded().out();
    return pattern.matcher(help).results().map(match -> match.group(1)).toList();
  }

  @Test
  void library() throws IOException {
    TypeInformation types =
        new KrkalCompiler().compile(LISTS.resolve("Library.kcp"), List.of()).types().value().get();
    Set<String> lines = new TreeSet<>();
    Set<KsidName> hidden =
        types.members().stream()
            .filter(ReleasedApiTest::isPrivate)
            .map(Member::name)
            .collect(toImmutableSet());
    Maps.filterKeys(types.symbols(), name -> !hidden.contains(name))
        .values()
        .forEach(symbol -> lines.add(Declaration.of(symbol)));
    for (Member member : types.members()) {
      if (!hidden.contains(member.name())) {
        // Whether a body is Krkal C is the library's own business.
        lines.add(Declaration.of(member, types).replace("extern ", ""));
      }
    }
    assertKept("library.txt", lines);
  }

  private static boolean isPrivate(Member member) {
    return (member instanceof Member.Method method && method.visibility() == Visibility.PRIVATE)
        || (member instanceof Member.Variable item && item.visibility() == Visibility.PRIVATE);
  }

  private static void assertKept(String list, Set<String> present) throws IOException {
    Path file = LISTS.resolve(list);
    Set<String> released = new TreeSet<>(Files.readAllLines(file));
    if (Boolean.getBoolean("addReleasedApi")) {
      released.addAll(present);
      Files.write(file, released);
    }
    assertWithMessage("%s", file).that(released).isNotEmpty();
    assertWithMessage("released, but gone or changed, in %s", file)
        .that(Sets.difference(released, present))
        .isEmpty();
  }
}
