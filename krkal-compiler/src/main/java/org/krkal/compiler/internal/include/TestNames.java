package org.krkal.compiler.internal.include;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.krkal.compiler.dialect.Dialect;
import org.krkal.compiler.internal.library.DeclaredNames;
import org.krkal.compiler.internal.library.StandardLibrary;
import org.krkal.compiler.library.ComponentProvider.Component;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.parse.Lexeme;

/**
 * Which of the names for tests a file uses, and which it declares. A project gets the library's
 * only if it uses one that it does not declare. So a project with such a name of its own keeps it,
 * and one without tests pays nothing.
 */
record TestNames(ImmutableSet<Component> used, Supplier<ImmutableSet<Component>> declared) {
  private static final String WORD = "Test";

  /** The whole word only, since a file that mentions it is scanned even by a build with no work. */
  private static final Pattern MENTION = Pattern.compile(WORD + "\\b(?<!\\w" + WORD + ")");

  private static final String CLASS = "@Test";
  private static final String MARK = "@Attribute.Test";

  static TestNames in(SourceFile file) {
    return file.text().contains(WORD) && MENTION.matcher(file.text()).find()
        ? new TestNames(usedIn(file), Suppliers.memoize(() -> declaredIn(file)))
        : new TestNames(ImmutableSet.of(), ImmutableSet::of);
  }

  /** The components that {@code files} need, and do not have. */
  static List<Component> missingFrom(List<HeadedFile> files, Dialect dialect) {
    List<TestNames> all =
        files.stream()
            .filter(file -> !file.unit().isBuiltIn())
            .map(file -> file.source().testNames())
            .toList();
    boolean isMarkConfigured =
        dialect.attributes().stream().anyMatch(attribute -> attribute.name().equals(WORD));
    return Stream.of(StandardLibrary.TEST, StandardLibrary.TEST_MARK)
        .filter(component -> !(isMarkConfigured && component.equals(StandardLibrary.TEST_MARK)))
        .filter(component -> all.stream().anyMatch(file -> file.used.contains(component)))
        .filter(
            component -> all.stream().noneMatch(file -> file.declared.get().contains(component)))
        .toList();
  }

  private static ImmutableSet<Component> usedIn(SourceFile file) {
    ImmutableSet.Builder<Component> used = ImmutableSet.builder();
    ImmutableList<Lexeme> tokens = Lexeme.of(new Span(file, 0, file.text().length()));
    Deque<Lexeme> brackets = new ArrayDeque<>();
    for (int i = 0; i < tokens.size(); i++) {
      Lexeme token = tokens.get(i);
      if (token.is("(", "[", "{")) {
        brackets.push(token);
      } else if (token.is(")", "]", "}")) {
        brackets.poll();
      } else if (file.text().startsWith(CLASS + ".", token.span().start())) {
        used.add(StandardLibrary.TEST);
      } else if (token.is(MARK)
          || (token.is(WORD)
              && !brackets.isEmpty()
              && brackets.element().is("[")
              && tokens.get(i - 1).is("[", ",", ";"))) {
        used.add(StandardLibrary.TEST_MARK);
      }
    }
    return used.build();
  }

  private static ImmutableSet<Component> declaredIn(SourceFile file) {
    Set<String> names = DeclaredNames.in(file);
    ImmutableSet.Builder<Component> declared = ImmutableSet.builder();
    if (names.stream().anyMatch(name -> name.equals(CLASS) || name.startsWith(CLASS + "."))) {
      declared.add(StandardLibrary.TEST);
    }
    if (names.contains(MARK)) {
      declared.add(StandardLibrary.TEST_MARK);
    }
    return declared.build();
  }
}
