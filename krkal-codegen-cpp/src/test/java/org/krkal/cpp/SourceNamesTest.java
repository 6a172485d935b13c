package org.krkal.cpp;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.krkal.cpp.internal.debug.SourceNames;

class SourceNamesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Int l_a = f(l_a);                    | Int a = f(a);
          Int l_add = add(l_add, 1);           | Int add = krkal::add(add, 1);
          Int l_element = element<Int>(x);     | Int element = krkal::element<Int>(x);
          Int l_Int = 1;                       | krkal::Int Int = 1;
          Int l_w = f(w, w.end, l_end);        | Int w = f(w_, w_.end, end);
          f(l_std, std::size_t{1});            | f(std, std::size_t{1});
          f(l_u, u"l_u \\" u", u'u', 1e5);   | f(u, u"l_u \\" u", u'u', 1e5);
          f(l_float, l_NULL, l_w_, l_n_X, w);  | f(l_float, l_NULL, l_w_, l_n_X, w);
          f(l_a, d_a, d_self, self);           | f(l_a, a, self, self_);
          """)
  void aVariableGetsItsNameUnlessCppForbidsThat(String generated, String restored) {
    assertThat(SourceNames.restore(generated)).isEqualTo(restored);
  }
}
