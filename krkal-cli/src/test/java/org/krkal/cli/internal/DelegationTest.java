package org.krkal.cli.internal;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.base.Splitter;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DelegationTest {
  @Test
  void theServerIsOffWhereCiIsSetUnlessItIsAskedFor() {
    assertThat(Delegation.isEnabled(Map.of())).isTrue();
    assertThat(Delegation.isEnabled(Map.of("KRKALC_SERVER", "off"))).isFalse();
    assertThat(Delegation.isEnabled(Map.of("CI", "true"))).isFalse();
    assertThat(Delegation.isEnabled(Map.of("CI", "true", "KRKALC_SERVER", "on"))).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "Game.kcp --release, true",
    "run Game.kcp -- --watch /dev/null, true",
    "run Game.kcp --watch, false",
    "check Game.kcp --plugin=a.jar, false",
    "check Game.kcp --config /dev/fd/63, false",
    "pin Game.kcp, false",
    "lsp, false"
  })
  void onlyWhatNeedsNothingOfTheCallersProcessIsServed(String command, boolean isServed) {
    assertThat(Delegation.suitsServer(Splitter.on(' ').splitToList(command))).isEqualTo(isServed);
  }
}
