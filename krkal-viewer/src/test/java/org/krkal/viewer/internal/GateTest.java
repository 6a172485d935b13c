package org.krkal.viewer.internal;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;

class GateTest {
  private final RequestGuard gate = new RequestGuard(8000);
  private final String page = gate.url().getPath();

  @Test
  void itsOwnPagePasses() {
    assertThat(gate.admit("127.0.0.1:8000", null, page + "app.js")).hasValue("app.js");
    assertThat(gate.admit("localhost:8000", "http://localhost:8000", page)).hasValue("");
  }

  @Test
  void anotherHostOriginOrSecretDoesNot() {
    assertThat(gate.admit(null, null, page)).isEmpty();
    assertThat(gate.admit("other.invalid:8000", null, page)).isEmpty();
    assertThat(gate.admit("localhost:8000", "http://localhost:8001", page)).isEmpty();
    assertThat(gate.admit("localhost:8000", null, "/")).isEmpty();
    assertThat(gate.admit("localhost:8000", null, new RequestGuard(8000).url().getPath()))
        .isEmpty();
  }
}
