package org.krkal.classic.internal.library;

import com.google.common.collect.ImmutableList;
import java.util.List;
import org.krkal.compiler.internal.builtin.BuiltInProvider;
import org.krkal.filesystem.BundledText;

/** The engine of Krkal 2. Its top component includes all the others, and so lists them. */
public final class ClassicLibrary implements BuiltInProvider {
  /** The component that a project includes to get the whole engine. */
  public static final Component ENGINE =
      new Component("Classic_7E21_5B9C_0D46_A3F8.kc", "C69B_30F4_8A57_1DE2");

  private static final String INCLUDE_OF_PART = "include \"Classic.";

  @Override
  public String name() {
    return "the engine of Krkal 2";
  }

  /** Every compilation asks for these, so only one file is read, and without the parser. */
  @Override
  public List<Component> components() {
    ImmutableList.Builder<Component> all = ImmutableList.<Component>builder().add(ENGINE);
    String text = read(ENGINE.fileName());
    for (int at = text.indexOf(INCLUDE_OF_PART); at >= 0; at = text.indexOf(INCLUDE_OF_PART, at)) {
      int nameStart = text.indexOf('"', at) + 1;
      int nameEnd = text.indexOf('"', nameStart);
      at = text.indexOf(';', nameEnd);
      all.add(
          new Component(
              text.substring(nameStart, nameEnd), text.substring(nameEnd + 1, at).strip()));
    }
    return all.build();
  }

  @Override
  public String read(String fileName) {
    return BundledText.read(ClassicLibrary.class, fileName);
  }
}
