package org.krkal.compiler.dialect;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import java.util.regex.Pattern;
import org.krkal.compiler.model.KsidName;

/**
 * A method that an engine adds to a type. {@code value->name(a, b)} calls {@code
 * implementation(value, a, b)}, so it works with every back end.
 *
 * @param implementation the system name, such as {@code @Engine.Clamp}, of a static direct method;
 *     its first parameter says which values have the method
 */
public record SystemMethod(String name, String implementation) {
  private static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z_]\\w*");
  private static final Pattern SYSTEM_NAME =
      Pattern.compile("@" + IDENTIFIER + "(\\." + IDENTIFIER + ")*");

  /** Checks the form of both names. */
  public SystemMethod {
    checkArgument(
        name != null && implementation != null,
        "a system method needs a `name` and an `implementation`");
    requireIdentifier(name);
    checkArgument(
        SYSTEM_NAME.matcher(implementation).matches(),
        "`%s` is not a system name such as @Engine.Clamp",
        implementation);
  }

  static void requireIdentifier(String word) {
    checkArgument(IDENTIFIER.matcher(word).matches(), "`%s` is not an identifier", word);
  }

  /** The name of the implementing method. */
  public KsidName implementationName() {
    KsidName result = KsidName.SYSTEM_ROOT;
    for (String identifier : Splitter.on('.').split(implementation.substring(1))) {
      result = result.child(identifier, null);
    }
    return result;
  }
}
