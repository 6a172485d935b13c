package org.krkal.filesystem;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.ImmutableMap;
import org.junit.jupiter.api.Test;

class FingerprintTest {
  @Test
  void dependsOnWhereTextsEnd() {
    assertThat(new Fingerprint().add("ab").add("c").toString())
        .isNotEqualTo(new Fingerprint().add("a").add("bc").toString());
  }

  @Test
  void takesAMapInTheOrderOfItsKeys() {
    assertThat(new Fingerprint().addAll(ImmutableMap.of("b", "2", "a", "1")).toString())
        .isEqualTo(new Fingerprint().add("a").add("1").add("b").add("2").toString());
  }
}
