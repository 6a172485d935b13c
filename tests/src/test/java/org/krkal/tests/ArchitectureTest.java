package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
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
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.krkal");

  /** A module may use those of lower layers. */
  private static final ImmutableMap<String, Integer> LAYERS =
      ImmutableMap.ofEntries(
          Map.entry("filesystem", 0),
          Map.entry("runtime", 2),
          Map.entry("lexer", 1),
          Map.entry("compiler", 2),
          Map.entry("cpp", 3),
          Map.entry("html", 3),
          Map.entry("inspect", 3),
          Map.entry("lsp", 3),
          Map.entry("migrate", 3),
          Map.entry("viewer", 4),
          Map.entry("cli", 5));

  private static String moduleOf(JavaClass type) {
    return Splitter.on('.').splitToList(type.getPackageName()).get(2);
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
  void modulesUseOnlyLowerLayers() {
    assertThat(
            crossings().stream()
                .filter(
                    use ->
                        LAYERS.get(moduleOf(use.getOriginClass()))
                            <= LAYERS.get(moduleOf(use.getTargetClass())))
                .toList())
        .isEmpty();
  }

  @Test
  void onlyTheCompilerSeesAnothersInternalsAndThoseAreSyntaxTrees() {
    assertThat(
            crossings().stream()
                .filter(use -> isInternal(use.getTargetClass()))
                .map(
                    use ->
                        moduleOf(use.getOriginClass()) + " uses " + moduleOf(use.getTargetClass()))
                .distinct()
                .toList())
        .containsExactly("compiler uses lexer");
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
