package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSetMultimap;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Holds the boundaries that docs/architecture.md describes. */
class ArchitectureTest {
  static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.krkal");

  /** A module may use those of earlier layers. */
  private static final ImmutableList<List<String>> LAYERS =
      ImmutableList.of(
          List.of("filesystem"),
          List.of("lexer", "runtime"),
          List.of("compiler"),
          List.of("inspect", "lsp", "migrate"),
          List.of("build", "cpp", "html", "classic"),
          List.of("viewer"),
          List.of("cli"));

  /** The only internal packages that other modules may use, and which modules may. */
  private static final ImmutableSetMultimap<String, String> SHARED =
      ImmutableSetMultimap.<String, String>builder()
          .putAll("org.krkal.filesystem.internal", "build", "classic", "cpp", "viewer")
          .putAll("org.krkal.lexer.internal.advice", "compiler")
          .putAll("org.krkal.lexer.internal.parse", "compiler")
          .putAll("org.krkal.lexer.internal.tree", "compiler")
          .putAll("org.krkal.compiler.internal.builtin", "migrate", "classic")
          .putAll("org.krkal.compiler.internal.spelling", "cli")
          .build();

  private static String moduleOf(JavaClass type) {
    return Splitter.on('.').splitToList(type.getPackageName()).get(2);
  }

  private static int layerOf(JavaClass type) {
    return LAYERS.indexOf(
        LAYERS.stream().filter(layer -> layer.contains(moduleOf(type))).findFirst().orElseThrow());
  }

  private static boolean isInternal(JavaClass type) {
    return type.getPackageName().startsWith("org.krkal")
        && type.getPackageName().contains(".internal");
  }

  private static List<Dependency> crossings() {
    List<Dependency> crossings =
        PRODUCT.stream()
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .filter(use -> use.getTargetClass().getPackageName().startsWith("org.krkal"))
            .filter(use -> !moduleOf(use.getOriginClass()).equals(moduleOf(use.getTargetClass())))
            .toList();
    assertThat(crossings).isNotEmpty();
    return crossings;
  }

  @Test
  void modulesUseOnlyEarlierLayers() {
    assertThat(
            crossings().stream()
                .filter(use -> layerOf(use.getOriginClass()) <= layerOf(use.getTargetClass()))
                .toList())
        .isEmpty();
  }

  @Test
  void noPackageDependsOnItselfThroughOthers() {
    slices().matching("org.krkal.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void exactlyTheSharedInternalsAreUsedByOtherModules() {
    assertThat(
            crossings().stream()
                .filter(use -> isInternal(use.getTargetClass()))
                .map(
                    use ->
                        Map.entry(
                            use.getTargetClass().getPackageName(), moduleOf(use.getOriginClass())))
                .distinct()
                .toList())
        .containsExactlyElementsIn(SHARED.entries());
  }

  @Test
  void theCommandLineKnowsNoBackEnd() {
    noClasses()
        .that()
        .resideInAPackage("org.krkal.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.krkal.cpp..", "org.krkal.html..")
        .check(PRODUCT);
  }

  @Test
  void theOneGraphLibraryIsJGraphT() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.google.common.graph..")
        .check(PRODUCT);
  }

  @Test
  void noPublicSignatureShowsAnInternalType() {
    List<String> leaks =
        PRODUCT.stream()
            .filter(type -> !isInternal(type) && type.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .filter(
                member ->
                    member.getAllInvolvedRawTypes().stream().anyMatch(ArchitectureTest::isInternal))
            .map(Object::toString)
            .toList();
    assertThat(leaks).isEmpty();
  }

  @Test
  void antlrStaysInTheParsers() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.krkal.lexer.internal..", "org.krkal.migrate.internal..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.antlr..")
        .check(PRODUCT);
  }

  @Test
  void noStaticCanBeAssigned() {
    fields()
        .that()
        .areStatic()
        .and()
        .areDeclaredInClassesThat()
        .resideOutsideOfPackage("..grammar")
        .should()
        .beFinal()
        .check(PRODUCT);
  }
}
