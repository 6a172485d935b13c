package org.krkal.compiler.model;

import java.util.ArrayDeque;
import java.util.Deque;

/** Writes a type the way a program would. */
final class TypeText {
  private TypeText() {}

  static String of(Type type) {
    Deque<String> words = new ArrayDeque<>();
    for (Type level = type; level instanceof Type.ArrayType array; level = array.element()) {
      if (array.isConst()) {
        words.addFirst("const" + array.dimensions());
      }
    }
    Type innermost = type.innermost();
    if (innermost.isConst()) {
      words.addFirst("consto");
    }
    boolean isText = innermost == Type.Primitive.CHAR && type.dimensions() > 0;
    words.add(
        isText
            ? "string" + "[]".repeat(type.dimensions() - 1)
            : base(innermost) + "[]".repeat(type.dimensions()));
    return String.join(" ", words);
  }

  private static String base(Type type) {
    if (type instanceof Type.ObjectType object) {
      return object.className().equals(KnownNames.OBJECT) ? "object" : global(object.className());
    }
    return type instanceof Type.EnumType enumType ? global(enumType.name()) : type.toString();
  }

  private static String global(KsidName name) {
    return name.isSystem() ? name.toString() : name.shortText();
  }
}
