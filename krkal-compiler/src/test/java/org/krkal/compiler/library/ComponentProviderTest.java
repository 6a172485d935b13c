package org.krkal.compiler.library;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.krkal.compiler.KrkalCompiler;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;

class ComponentProviderTest {
  private static final String VERSION = "5BA2_C500_0000_0001";
  private static final String INCLUDE = "include \"Sparks.kc\" " + VERSION + ";";

  @TempDir Path folder;

  public static class Sparks implements ComponentProvider {
    @Override
    public String name() {
      return "the Sparks engine";
    }

    @Override
    public List<Component> components() {
      return List.of(new Component("Sparks.kc", VERSION));
    }

    @Override
    public String read(String fileName) {
      return "\uFEFF#head { version "
          + VERSION
          + "; component; }\r\n"
          + "class Spark { static int count; } int @Attribute.Glow; name enum Colour;";
    }
  }

  public static class SameFile extends Sparks {
    @Override
    public List<Component> components() {
      return List.of(new Component("SPARKS.kc", "5BA2_C500_0000_0002"));
    }
  }

  public static class SameAsBasic extends Sparks {
    @Override
    public List<Component> components() {
      return List.of(new Component("Mine.kc", "ff4c_9ac4_7717_92b5"));
    }
  }

  public static class Malformed extends Sparks {
    @Override
    public List<Component> components() {
      return List.of(
          new Component("../Up.kc", VERSION),
          new Component("Short.kc", "1.0"),
          new Component("Zero.kc", "0000_0000_0000_0000"));
    }
  }

  public static class FailsToStart extends Sparks {
    public FailsToStart() {
      throw new IllegalStateException("no licence");
    }
  }

  public static class FailsToList extends Sparks {
    @Override
    public List<Component> components() {
      throw new IllegalStateException("no list");
    }
  }

  public static class FailsToRead extends Sparks {
    @Override
    public String read(String fileName) {
      throw new IllegalStateException("no text");
    }
  }

  public static class LacksItsResource implements ComponentProvider {
    @Override
    public String name() {
      return "an empty jar";
    }

    @Override
    public List<Component> components() {
      return new Sparks().components();
    }
  }

  private List<Diagnostic> check(String includes, String code, Class<?>... providers)
      throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.write(
        services.resolve(ComponentProvider.class.getName()),
        Stream.of(providers).map(Class::getName).toList());
    Path project =
        Files.writeString(
            folder.resolve("Game.kcp"),
            "#head { version 1000_0000_0000_0001; " + includes + " }\n" + code);
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      return new KrkalCompiler().withProviders(loader).compile(project, List.of()).diagnostics();
    }
  }

  private Diagnostic onlyReport(Class<?>... providers) throws IOException {
    return Iterables.getOnlyElement(check(INCLUDE, "", providers));
  }

  @Test
  void aComponentIsFoundByItsNameInAnyCaseOrByItsVersion() throws IOException {
    String code = "class Game { $Spark spark; }";
    assertThat(check(INCLUDE.replace("Sparks", "sparks"), code, Sparks.class)).isEmpty();
    assertThat(check(INCLUDE.replace("Sparks", "Renamed"), code, Sparks.class)).isEmpty();
  }

  @Test
  void aMissingIncludeIsAdvised() throws IOException {
    for (String item :
        List.of(
            "Spark spark;",
            "$Colour colour;",
            "int F() { return $Spark.count; }",
            "int x [Glow = 1];")) {
      Diagnostic report =
          Iterables.getOnlyElement(check("", "class Game { " + item + " }", Sparks.class));
      assertThat(report.help()).hasValue("it is in the Sparks engine; add to `#head`: " + INCLUDE);
    }
  }

  @Test
  void twoClaimsNameBothProviders() throws IOException {
    Diagnostic file = onlyReport(Sparks.class, SameFile.class);
    assertThat(file.code()).isEqualTo(Code.INCLUDE_CONFLICT);
    assertThat(file.message())
        .containsMatch("\"SPARKS.kc\" is provided twice: .*Sparks\\) and .*SameFile\\)");
    assertThat(onlyReport(SameAsBasic.class).message())
        .startsWith("component FF4C_9AC4_7717_92B5 is provided twice: by the standard library and");
  }

  @Test
  void malformedComponentsAreRefused() throws IOException {
    List<Diagnostic> reports = check(INCLUDE, "", Malformed.class);
    assertThat(reports).hasSize(3);
    assertThat(reports.get(0).message()).endsWith("without a folder");
    assertThat(reports.get(1).message()).contains("`1.0` is not a version");
    assertThat(reports.get(2).message()).endsWith("reserved for the prelude");
  }

  @Test
  void aFailureNamesTheProviderAndTheCause() throws IOException {
    assertThat(onlyReport(FailsToStart.class).message()).containsMatch("FailsToStart.*no licence");
    assertThat(onlyReport(FailsToList.class).message()).containsMatch("FailsToList.*no list");
    assertThat(onlyReport(FailsToRead.class).message()).containsMatch("FailsToRead.*no text");
    assertThat(onlyReport(LacksItsResource.class).message())
        .containsMatch("LacksItsResource.*no such resource");
  }

  @Test
  void anUnreadableComponentDoesNotHinderOtherAdvice() throws IOException {
    Diagnostic report =
        Iterables.getOnlyElement(check("", "class Game { Spark spark; }", FailsToRead.class));
    assertThat(report.code()).isEqualTo(Code.UNDECLARED_NAME);
  }
}
