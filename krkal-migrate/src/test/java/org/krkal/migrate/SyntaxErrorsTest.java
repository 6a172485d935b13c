package org.krkal.migrate;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.krkal.lexer.diag.Diagnostic;

/** Every syntax error is reported, once. A line that ends with {@code //!} must draw one. */
class SyntaxErrorsTest {
  @TempDir Path folder;

  private List<Diagnostic> errorsIn(String script) throws IOException {
    return Migration.of(new Scripts(folder).write("Old.kc", script)).diagnostics();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        // In statements, and inside those whose heads are broken.
        """
        object A { constructor() {
          i = ; //!
          i = 1 //!
          int j //!
          j = (2; //!
          if (i +) { //!
            F(,); //!
          } else i = *; //!
          if (i +) i = 1; //!
          else i = 2;
          for (i = 0; i < ; i++) { //!
            i = 09; //!
          }
          switch (i j) { //!
            case 1 i = 2; //!
            case 2: i = ]; break; //!
            default: return 1 //!
          }
          what is all this; //!
          i = 1 ); //!
          i = $; //!
          if (i == 1; && j) i = 2; //!
          if (i } == 1) i = 2; //!
        } }
        """,
        // In members and declarations.
        """
        objectname A B; //!
        voidname a //!
        depend a << {A,, A} //!
        depend a <<; //!
        #pragma once //!
        objekt A { //!
          int x edit {Editable = } //!
          int 1; //!
          struct S { int; //!
            int y[; } //!
          void F(int, int) { //!
            x = ; //!
          }
          void G() { return }; //!
        }
        void Loose() { x = 1; } //!
        int last = ; //!
        """,
        // A body, and then a class, that is not closed.
        """
        object A {
          void F() {
            if (x) { x = 1;
          }
          void G() { } //!
          void H() { x = ; } //!
          int y edit {Editable;
          int z; //!
        object B { //!
          void F() { x = ; } //!
        }
        """,
        // Braces that close too much.
        """
        object A {
          void F() {
            if (x) x = 1; }
            x = 2; //!
            return;
          }
          void G() x = 1; //!
            x = ; //!
          }
          void H() { } }
          void I() { } //!
          void J() { }
        }
        } //!
        """,
        // Text and comments that are not closed.
        """
        object A { void F() {
          Say("one); //!
          Say("two");
          Say("three
            lines
            long");
          x = ; //!
          /* //!
          not code
        """
      })
  void reportsEachMistakeOnce(String script) throws IOException {
    List<String> lines = script.lines().toList();
    List<Integer> marked =
        IntStream.rangeClosed(1, lines.size())
            .filter(line -> lines.get(line - 1).endsWith("//!"))
            .boxed()
            .toList();
    assertThat(errorsIn(script).stream().map(error -> error.span().line()).toList())
        .containsExactlyElementsIn(marked);
  }

  @Test
  void namesTheLikeliestCause() throws IOException {
    List<Diagnostic> errors = errorsIn("voidname a\nobject A { void F() { void G() {} }");
    assertThat(errors.stream().map(Diagnostic::message).toList())
        .containsExactly("expected `;` after `a`", "a `}` is missing somewhere before this")
        .inOrder();
  }

  @Test
  void readsIncludedFilesToo() throws IOException {
    new Scripts(folder).write("Part.kc", "int 1;\nint 2;");
    List<Diagnostic> errors = errorsIn("#head\ninclude Part.kc\n#endhead\nint 3;");
    assertThat(errors.stream().map(error -> error.span().text()).toList())
        .containsExactly("1", "2", "3");
  }

  @Test
  void saysWhenItGivesUp() throws IOException {
    List<Diagnostic> errors = errorsIn("int 1;\n".repeat(300));
    assertThat(errors).hasSize(201);
    assertThat(errors.get(200).message()).contains("the rest of this file is not read");
  }
}
