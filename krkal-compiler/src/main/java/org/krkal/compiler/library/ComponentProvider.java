package org.krkal.compiler.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.List;

/**
 * Supplies components that a project can include without having their files. The compiler finds
 * providers with {@link java.util.ServiceLoader}, and may call them from any thread.
 */
public interface ComponentProvider {
  /**
   * One file that a project can include.
   *
   * @param fileName the name in an {@code include} line, without a folder
   * @param version the component version in the file's {@code #head}, such as {@code
   *     1D5B_E586_5718_3379}
   */
  record Component(String fileName, String version) {}

  /** What messages call these components, such as "the Sparks engine". */
  String name();

  /** The components. No other provider may have one of their file names or versions. */
  List<Component> components();

  /** The text of a component. By default it is a UTF-8 resource in this class's package. */
  default String read(String fileName) throws IOException {
    try (InputStream resource = getClass().getResourceAsStream(fileName)) {
      if (resource == null) {
        throw new IOException("there is no such resource beside the class");
      }
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(resource.readAllBytes())).toString();
    } catch (CharacterCodingException malformed) {
      throw new IOException("it is not UTF-8", malformed);
    }
  }
}
