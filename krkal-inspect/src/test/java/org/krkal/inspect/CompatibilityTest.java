package org.krkal.inspect;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompatibilityTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          class A { int x; void F(int p) {} } ~ class B {}                           ~ removed-name
          class A { int x; }                  ~ class A { int y; }                   ~ removed-name
          class A { int x; }                  ~ class A { double x; }                ~ changed-type
          class A { int x; }                  ~ class A { static int x; }            ~ changed-kind
          class A { void F() {} }             ~ class A { int F() { return 1; } }    ~ changed-type
          class A { void F(int p) {} }        ~ class A { void F(name p) {} }        ~ changed-parameters
          class A { direct void F() {} }      ~ class A { direct void F(int p) {} }  ~ changed-parameters
          class A { void $F() {} }            ~ class A {} void F();                 ~ removed-item
          void name A, B; depend A << B;      ~ void name A, B;                      ~ removed-dependency
          enum E { X, Y }                     ~ enum E { X, Z, Y }                   ~ changed-value
          void name A;                        ~ void name A$2222_0000_0000_0000;     ~ changed-version
          class A {} new void name A D {}     ~ class A {} void name D;              ~ removed-item
          """)
  void reportsEachBreakOnce(String before, String after, String code) throws IOException {
    assertThat(codes(before, after)).containsExactly(code);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          class A { void F(int p) {} }   ~ class A { int x; void F(int q, int p) { x++; } } class B {}
          class A { direct void F() {} } ~ class A { direct void F(int p = 1) {} }
          void name A, B; depend A << B; ~ void name A, B, C; depend A << C << B;
          class A { void $F() {} }       ~ class A {} class B { void $F() {} } depend B << A;
          class A { direct void $F() {} } ~ class A {} class B { direct void $F() {} } depend B << A;
          class A { direct void F(int p = 1, int q) {} } ~ class A { direct void F(int r, int q = 2) {} }
          enum E { X }                   ~ enum E { X, Y }
          class A [UserName = "a"] {}    ~ class A { int x [Editable]; }
          class A { static int $x; }     ~ class A {} class B { static int $x; }
          class name A, B; depend A << B; ~ class A { int $x; } class B { int $x = 2; } depend A << B;
          void name S; name enum R = S;  ~ void name S, T; name enum R = T; depend T << S;
          """)
  void acceptsAdditions(String before, String after) throws IOException {
    assertThat(Compatibility.between(Samples.types(before), Samples.types(after)))
        .isEqualTo(new Compatibility(List.of()));
  }

  private static List<String> codes(String before, String after) throws IOException {
    return Compatibility.between(Samples.types(before), Samples.types(after)).breaches().stream()
        .map(Compatibility.Breach::code)
        .toList();
  }
}
