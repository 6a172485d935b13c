package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.SetMultimap;
import com.tngtech.archunit.core.domain.InstanceofCheck;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Stmt;

/** Keeps a forgotten kind of tree node a compile error. */
class TreeVisitorsTest {
  /** These only give some nodes a neater or faster form. What any other node gets is right too. */
  private static final ImmutableSet<String> SHORTCUTS =
      ImmutableSet.of(
          "Accesses.of",
          "ExpressionFlow.evaluate",
          "Leaks.note",
          "ExpressionEmitter.effect",
          "OperatorEmitter.truthOf",
          "Hoister.visit",
          "Hoister.isSteadyByItself",
          "LoopChanges.isVisibleAtLoop",
          "ReadOnlyParameters.readBy");

  /** A method may pick out a few kinds that it cares about. One that tests more is dispatching. */
  private static final int MOST_KINDS_TESTED = 3;

  /** Small sums of results or settings, and keys that are only compared. No code walks them. */
  private static final ImmutableSet<String> NOT_TREES =
      ImmutableSet.of("Access", "BackendOption", "Change", "Match");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.krkal");

  private static List<Class<?>> trees() {
    return PRODUCT.stream()
        .filter(type -> type.isInterface() && !NOT_TREES.contains(type.getSimpleName()))
        .<Class<?>>map(JavaClass::reflect)
        .filter(
            type -> type.isSealed() && Stream.of(type.getInterfaces()).noneMatch(Class::isSealed))
        .filter(type -> kindsOf(type).count() > MOST_KINDS_TESTED || visitorOf(type).isPresent())
        .toList();
  }

  private static Stream<Class<?>> kindsOf(Class<?> type) {
    return type.isInterface()
        ? Stream.of(type.getPermittedSubclasses()).flatMap(TreeVisitorsTest::kindsOf).distinct()
        : Stream.of(type);
  }

  private static Optional<Class<?>> visitorOf(Class<?> tree) {
    return Stream.of(tree.getDeclaredClasses())
        .filter(inner -> inner.getSimpleName().equals("Visitor"))
        .findFirst();
  }

  @Test
  void aVisitorHasOneAbstractMethodForEachKind() {
    assertThat(trees().stream().map(Class::getSimpleName).toList())
        .containsAtLeast("Stmt", "Expr", "Routine", "StmtSyntax", "Declaration");
    for (Class<?> tree : trees()) {
      assertWithMessage("%s has a Visitor", tree).that(visitorOf(tree).isPresent()).isTrue();
      List<Method> methods = List.of(visitorOf(tree).orElseThrow().getMethods());
      assertWithMessage("the kinds that the visitor of %s takes", tree)
          .that(methods.stream().map(method -> method.getParameterTypes()[0]).toList())
          .containsExactlyElementsIn(kindsOf(tree).toList());
      assertWithMessage("methods with a default in the visitor of %s", tree)
          .that(
              methods.stream()
                  .filter(method -> !Modifier.isAbstract(method.getModifiers()))
                  .toList())
          .isEmpty();
    }
  }

  /** The walks over the IR rest on methods whose default is that a node has no parts. */
  @Test
  void aNodeWithPartsListsThem() throws NoSuchMethodException {
    assertListed(Expr.class, "operands", "Expr|Place|Invocation");
    assertListed(Stmt.class, "expressions", "Expr");
    assertListed(Stmt.class, "statements", "Stmt|Section");
  }

  private static void assertListed(Class<?> tree, String method, String partTypes)
      throws NoSuchMethodException {
    Pattern part = Pattern.compile("[.$](" + partTypes + ")>?$");
    List<Class<?>> withParts =
        kindsOf(tree)
            .filter(
                kind ->
                    Stream.of(kind.getRecordComponents())
                        .map(RecordComponent::getGenericType)
                        .anyMatch(type -> part.matcher(type.getTypeName()).find()))
            .toList();
    assertThat(withParts).isNotEmpty();
    for (Class<?> kind : withParts) {
      assertWithMessage("where %s gets %s()", kind, method)
          .that(kind.getMethod(method).getDeclaringClass())
          .isNotEqualTo(tree);
    }
  }

  @Test
  void noMethodDispatchesWithInstanceof() {
    List<Class<?>> trees = trees();
    List<String> chains = new ArrayList<>();
    for (JavaClass type : PRODUCT) {
      for (JavaCodeUnit code : type.getCodeUnits()) {
        if (SHORTCUTS.contains(type.getSimpleName() + "." + code.getName())) {
          continue;
        }
        kindsTestedIn(code, trees).asMap().values().stream()
            .filter(kinds -> kinds.size() > MOST_KINDS_TESTED)
            .forEach(kinds -> chains.add(code.getFullName() + " tests " + kinds));
      }
    }
    assertWithMessage("methods that need a visitor").that(chains).isEmpty();
  }

  private static SetMultimap<Class<?>, String> kindsTestedIn(
      JavaCodeUnit code, List<Class<?>> trees) {
    SetMultimap<Class<?>, String> tested = HashMultimap.create();
    for (InstanceofCheck check : code.getInstanceofChecks()) {
      JavaClass kind = check.getRawType();
      trees.stream()
          .filter(kind::isAssignableTo)
          .forEach(tree -> tested.put(tree, kind.getSimpleName()));
    }
    return tested;
  }

  /** ANTLR's own trees are not sealed, and its visitors pass over what they do not know. */
  @Test
  void everyLabelledAlternativeOfAGrammarIsBuilt() {
    List<JavaClass> alternatives =
        PRODUCT.stream()
            .filter(
                type ->
                    type.getPackageName().endsWith(".grammar")
                        && type.getSimpleName().endsWith("Context"))
            .filter(
                type ->
                    type.getRawSuperclass()
                        .orElseThrow()
                        .getPackageName()
                        .equals(type.getPackageName()))
            .toList();
    assertThat(alternatives).isNotEmpty();
    List<String> unbuilt =
        alternatives.stream()
            .filter(type -> !isUsedByABuilder(type))
            .map(JavaClass::getSimpleName)
            .toList();
    // These hold nothing, or one other rule.
    assertThat(unbuilt)
        .containsExactly(
            "EmptyDeclarationContext",
            "EmptyMemberContext",
            "TextLiteralContext",
            "BlockStatementContext",
            "OperandContext");
  }

  private static boolean isUsedByABuilder(JavaClass alternative) {
    return alternative.getDirectDependenciesToSelf().stream()
        .anyMatch(use -> use.getOriginClass().getPackageName().endsWith(".parse"));
  }
}
