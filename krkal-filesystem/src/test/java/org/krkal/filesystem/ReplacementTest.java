package org.krkal.filesystem;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ReplacementTest {
  private int attempts;

  private void moveWhileOpenFor(int refusals) throws IOException {
    Replacement.persist(
        () -> {
          if (attempts++ < refusals) {
            throw new AccessDeniedException("Game.types.json");
          }
        },
        Duration.ZERO);
  }

  @Test
  void aFileThatIsOpenForAMomentIsReplaced() throws IOException {
    moveWhileOpenFor(3);
    assertThat(attempts).isEqualTo(4);
  }

  @Test
  void oneThatStaysOpenIsReported() {
    assertThrows(AccessDeniedException.class, () -> moveWhileOpenFor(Integer.MAX_VALUE));
  }
}
