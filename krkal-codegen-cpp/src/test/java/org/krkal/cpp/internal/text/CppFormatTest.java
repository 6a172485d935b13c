package org.krkal.cpp.internal.text;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.krkal.cpp.internal.text.CppFormat.cpp;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.krkal.compiler.model.Type;

class CppFormatTest {
  @Test
  void fillsInCodeTextAndTypes() {
    assertThat(cpp("$T x = f($L, $L, $S);", Type.string(), 7, true, "a\"b"))
        .isEqualTo("Array* x = f(7, true, \"a\\042b\");");
  }

  @Test
  void aNumberedArgumentCanBeUsedAgain() {
    assertThat(cpp("$2L = $1L + $2L", "a", "b")).isEqualTo("b = a + b");
  }

  @Test
  void anEmptyListTakesItsCommaAway() {
    assertThat(cpp("f(w, $L, at)", List.of("a", 1))).isEqualTo("f(w, a, 1, at)");
    assertThat(cpp("f(w, $L, at)", List.of())).isEqualTo("f(w, at)");
    assertThat(cpp("f(w, {$L})", List.of())).isEqualTo("f(w, {})");
  }

  @Test
  void anArgumentIsNeverAFormat() {
    assertThat(cpp("f($L, $S)", "u\"$L\"", "$2S")).isEqualTo("f(u\"$L\", \"$2S\")");
  }

  @Test
  void aMismatchFails() {
    assertThat(failure(() -> cpp("f($L, $L)", "a"))).contains("too few");
    assertThat(failure(() -> cpp("f($L)", "a", "b"))).contains("too many");
    assertThat(failure(() -> cpp("f($2L, $2L)", "a", "b"))).contains("too many");
    assertThat(failure(() -> cpp("f($L, $1L)", "a", "b"))).contains("only some");
    assertThat(failure(() -> cpp("f($", "a"))).contains("ends inside");
    assertThat(failure(() -> cpp("$L x;", Type.string()))).contains("cannot put");
    assertThat(failure(() -> cpp("$T x;", "Int"))).contains("cannot put");
  }

  private static String failure(Executable formatting) {
    return assertThrows(IllegalArgumentException.class, formatting).toString();
  }
}
