package org.krkal.cpp.internal.text;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;

class CppLiteralsTest {
  @Test
  void anEscapeNeverSwallowsTheNextCharacter() {
    assertThat(CppLiterals.utf16("ža\0z")).isEqualTo("u\"\\x17e\" u\"a\\x0z\"");
    assertThat(CppLiterals.utf8("\n1ž")).isEqualTo("\"\\0121\\305\\276\"");
  }

  @Test
  void nothingCanEndTheLiteralOrFormATrigraph() {
    assertThat(CppLiterals.utf8("\"\\??/")).isEqualTo("\"\\042\\134\\077\\077/\"");
    assertThat(CppLiterals.character('\'')).isEqualTo("u'\\x27'");
  }

  @Test
  void numbersThatCppCannotWriteAreSpelledOut() {
    assertThat(CppLiterals.integer(Integer.MIN_VALUE)).isEqualTo("INT32_MIN");
    assertThat(CppLiterals.real(Double.POSITIVE_INFINITY))
        .isEqualTo("unbox<double>(0x7ff0000000000000)");
  }
}
