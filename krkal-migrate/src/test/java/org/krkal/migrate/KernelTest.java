package org.krkal.migrate;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.krkal.filesystem.BundledText;

/** Holds the description of the kernel and the library component to each other. */
class KernelTest {
  private static final String KERNEL =
      BundledText.read(KernelTest.class, "internal/declare/kernel.kc");
  private static final Pattern SERVICE = Pattern.compile("(direct|decl) (@\\w+)\\(([^)]*)\\)");
  private static final Pattern CONSTANT = Pattern.compile("@\\w+ = -?\\d+");

  @TempDir Path folder;

  /** A call in which each argument is a variable of the parameter's type, or its address. */
  private static String callOf(MatchResult service) {
    return Splitter.on(',')
        .trimResults()
        .omitEmptyStrings()
        .splitToStream(service.group(3))
        .map(
            parameter ->
                (parameter.contains("*") ? "&" : "") + "my" + parameter.replaceAll(" .*", ""))
        .collect(joining(", ", service.group(2) + "(", ");\n"));
  }

  @Test
  void everyServiceCanBeCalledAndOnlyThoseOfTheEngineAreReported() throws IOException {
    List<MatchResult> services = SERVICE.matcher(KERNEL).results().toList();
    String variables =
        Stream.of("int", "char", "double", "name", "objptr")
            .map(type -> type + " my" + type + "; " + type + "a my" + type + "a;\n")
            .collect(joining("", "string mystring;\n", ""));
    String calls = services.stream().map(KernelTest::callOf).collect(joining());
    MigratedProject project =
        Scripts.project(new Scripts(folder).write("Old.kc", Scripts.inBody(variables + calls)));

    assertThat(services).hasSize(135);
    assertThat(project.engineServices())
        .containsExactlyElementsIn(
            services.stream()
                .filter(service -> service.group(1).equals("decl"))
                .map(service -> service.group(2))
                .toList());
  }

  @Test
  void everyKnownNameAndAttributeIsDeclared() throws IOException {
    String names = KERNEL.substring(KERNEL.indexOf("@ScrollObj"), KERNEL.indexOf("depend"));
    String attributes = KERNEL.replaceAll("(?s).*?object @Kernel \\{(.*?)}.*", "$1");
    String uses =
        Pattern.compile("@\\w+")
            .matcher(names + attributes)
            .results()
            .map(name -> "if (" + name.group() + ") i++;\n")
            .collect(joining());

    assertThat(
            new Scripts(folder).translate(Scripts.inBody(uses) + "object A {" + attributes + "}"))
        .contains("if (@MsgRedirect) i++;");
  }

  @Test
  void theConstantsAgree() {
    String library =
        BundledText.read(
            KernelTest.class, "/org/krkal/migrate/internal/library/Krkal2_2C74_F0A3_59DE_B861.kc");
    String described = KERNEL.substring(0, KERNEL.indexOf("object @Kernel {"));
    assertThat(constantsIn(library)).containsExactlyElementsIn(constantsIn(described));
    assertThat(constantsIn(library)).contains("@eKCCcell = 96");
  }

  private static List<String> constantsIn(String text) {
    return CONSTANT.matcher(text).results().map(MatchResult::group).toList();
  }
}
