package org.krkal.tests;

import static com.google.common.truth.Truth.assertWithMessage;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;

/** What a command did. */
record Result(int status, String out, String err) {
  List<String> lines() {
    return out.lines().toList();
  }

  /** This result, which must be a success. */
  @CanIgnoreReturnValue
  Result succeeded() {
    assertWithMessage("exit status; standard error was:\n%s", err).that(status).isEqualTo(0);
    return this;
  }
}
