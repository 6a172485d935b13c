package org.krkal.migrate.internal.library;

import java.util.List;
import org.krkal.compiler.internal.builtin.BuiltInProvider;

/** The kernel of Krkal 2.0, written in 3.0. */
public final class Krkal2Library implements BuiltInProvider {
  @Override
  public String name() {
    return "the library for Krkal 2.0";
  }

  @Override
  public List<Component> components() {
    return List.of(
        new Component("Krkal2.Support_41D8_9C27_E6B0_5A13.kc", "B7E4_20A9_6D15_C38F"),
        new Component("Krkal2.Engine_8F36_B15D_02CA_7E94.kc", "5C0B_E972_A84F_1D36"),
        new Component("Krkal2.NoEngine_73E0_A4C9_1F68_B25D.kc", "E18D_35B7_C902_6AF4"),
        new Component("Krkal2.Streams_D259_6E8B_73F1_0C4A.kc", "92A6_4FD3_1B7C_E805"),
        new Component("Krkal2_2C74_F0A3_59DE_B861.kc", "6A1F_83C5_D407_29EB"));
  }
}
