package org.krkal.migrate;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.krkal.lexer.diag.Diagnostic;

/** Each mistake gives one error, at the 2.0 code that causes it. */
class MistakesTest {
  @TempDir Path folder;

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          i = 1 i = 2; => syntax => 1
          i = (int) c; => syntax => int
          i = 123L + 1; => syntax => 123
          M(1); => syntax => 1
          i = 09; => bad-literal => 09
          i = 0x100000000; => bad-literal => 0x100000000
          c = 'ab'; => bad-literal => 'ab'
          n = A@"one"; => bad-literal => "one"
          i = lost; => undeclared-name => lost
          A::M(); => undeclared-name => A::M
          @Fly(); => undeclared-name => @Fly
          M(::p: 1); => undeclared-name => ::p
          o = new Lost; => undeclared-name => Lost
          A(); => name-kind-mismatch => A
          i = o->i; => not-a-member => i
          a->Clear(); => not-a-member => Clear
          i[0] = 1; => type-mismatch => i
          i = o; => type-mismatch => i = o;
          @sqrt(); => argument-count => @sqrt()
          D(&i) message; => bad-message => D(&i) message
          M(ret p: i) message; => bad-message => M(ret p: i) message;
          i = assigned(c); => bad-assigned => c
          1 = i; => not-assignable => 1
          int v[i]; => bad-constant => i
          break; => no-enclosing-loop => break;
          int *q = t; q++; => no-translation => q++
          int *q = &t[1]; i = q[-1]; => no-translation => &t[1]
          int *q = &i; q = &t[0]; D(q); => no-translation => q
          i = 1 + (M(), 2); => no-translation => M()
          """)
  void inABody(String statements, String code, String culprit) throws IOException {
    Diagnostic error = new Scripts(folder).errorIn(Scripts.inBody(statements));
    assertThat(error.code().id()).isEqualTo(code);
    assertThat(error.span().line()).isEqualTo(3);
    assertThat(error.span().text()).isEqualTo(culprit);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
          ~#head { version 1000_0000_0000_0001; }~ => written in Krkal C 3.0 already
          ~#head\\nversion ?~ => has no `#endhead`
          ~#head\\ninclde A.kc\\n#endhead~ => a header has no line `inclde`
          ~#head\\ninclude Lost.kc\\n#endhead~ => cannot find `Lost.kc`
          ~#include "A.kc"~ => there is no directive `#include`
          ~#define F(x) x~ => a macro cannot have parameters
          ~#ifdef A~ => has no `#endif`
          ~#endif~ => has no `#ifdef`
          /* /* */ => never closed
          objectname A; object A { => the file ends
          object A {} => `A` is not declared
          voidname a; methodname a; => declared twice
          voidname a, b; depend a << b << a; => closes a cycle
          int g; int g; => `g` is defined twice
          objectname A; object A { int x; } object A { char x; } => `A::x` is defined twice
          objectname A; object A { void F() {} } => `F` is not declared
          objectname A; object A { void direct F(); } => needs its body
          objectname A; object A { int @Speed; } => the kernel knows no `@Speed`
          objectname A; object A { point3D p { int x, y; } } => holds 3 attributes, not 2
          objectname A; object A { int x edit {Big}; } => `Big` is not an edit tag
          objectname A; object A { int x edit {EditType = huge}; } => `huge` is not an `EditType`
          objectname A; object A { struct S { int x; } struct T { S s; } } => only by pointer
          objectname A; object A { int ::F() {} name ::F() {} } => returns both `int` and `name`
          objectname A, B; depend A << B; object A { int x; } object B { constructor() { x = 1; } } => `x` is not declared
          objectname A, B, C; depend {A, B} << C; object A inherit { int x; } object B inherit { int x; } object C { constructor() { x = 1; } } => `x` is ambiguous
          remove "_KSOV_A_1111_1111_1111_1111__M_x_1111_1111_1111_1111"; => no member so far
          voidname a, b; remove "_KSID_a" "_KSID_b" => no dependency so far
          """)
  void inAScript(String script, String message) throws IOException {
    assertThat(new Scripts(folder).errorIn(script.replace("\\n", "\n")).message())
        .contains(message);
  }
}
