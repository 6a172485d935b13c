package org.krkal.tests.api;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The Java API as lines, such that a change which could break a caller changes a line. */
public final class JavaApi {
  private static final String PACKAGES = "\\b(?:[a-z]+\\.)+(?=[A-Z])";

  private JavaApi() {}

  public static Set<String> lines(JavaClasses product) {
    Set<String> lines = new TreeSet<>();
    product.stream()
        .filter(type -> !type.getPackageName().contains(".internal"))
        .map(JavaClass::reflect)
        .filter(JavaApi::isVisible)
        .forEach(type -> describe(type).forEach(line -> lines.add(type.getName() + ": " + line)));
    return lines;
  }

  private static boolean isVisible(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return Modifier.isPublic(type.getModifiers()) && (outer == null || isVisible(outer));
  }

  private static Stream<String> describe(Class<?> type) {
    Stream<String> supertypes =
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
            .filter(parent -> !parent.getPackageName().equals("java.lang"))
            .map(parent -> "is a " + parent.getName());
    Stream<String> members =
        Stream.of(
                Stream.of(type.getFields()).filter(JavaApi::isOwn).map(Field::toGenericString),
                constructorsOf(type).map(Constructor::toGenericString),
                Stream.of(type.getMethods()).filter(JavaApi::isOwn).map(Method::toGenericString))
            .flatMap(signatures -> signatures)
            .filter(text -> !text.matches(".*\\.(hashCode|equals|toString|valueOf|values)\\(.*"))
            .map(JavaApi::shorten);
    return Stream.of(Stream.of(kindOf(type)), supertypes, members).flatMap(lines -> lines);
  }

  /** Only the compiler makes the records that describe a program, so they may gain components. */
  private static Stream<Constructor<?>> constructorsOf(Class<?> type) {
    boolean isResult =
        type.isRecord() && type.getPackageName().matches(".*\\.(model|ir|assist|dispatch|inspect)");
    return isResult ? Stream.empty() : Stream.of(type.getConstructors());
  }

  /** Whoever implements an open interface breaks if it gains an abstract method. */
  private static String kindOf(Class<?> type) {
    if (!type.isInterface() || type.isSealed()) {
      return type.isInterface() ? "interface" : "class";
    }
    return "interface to implement with "
        + Stream.of(type.getMethods())
            .filter(method -> Modifier.isAbstract(method.getModifiers()))
            .map(Method::getName)
            .sorted()
            .toList();
  }

  private static boolean isOwn(Member member) {
    return member.getDeclaringClass().getName().startsWith("org.krkal") && !member.isSynthetic();
  }

  /** Leaves out what a caller does not depend on, such as the class that a member comes from. */
  private static String shorten(String signature) {
    return signature
        .replaceAll("\\b(public|final|abstract|default|synchronized) ", "")
        .replaceAll(PACKAGES, "")
        .replaceFirst("[\\w$]+\\.(?=\\w+(\\(|$))", "");
  }
}
