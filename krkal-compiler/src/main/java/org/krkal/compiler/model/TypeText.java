package org.krkal.compiler.model;

import java.util.ArrayDeque;
import java.util.Deque;

/** Writes a type the way a program would. */
final class TypeText implements Type.Visitor<String> {
  private static final TypeText BASE = new TypeText();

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
            : innermost.accept(BASE) + "[]".repeat(type.dimensions()));
    return String.join(" ", words);
  }

  @Override
  public String visitPrimitive(Type.Primitive primitive) {
    return primitive.toString();
  }

  @Override
  public String visitObjectType(Type.ObjectType object) {
    return object.className().equals(KnownNames.OBJECT) ? "object" : global(object.className());
  }

  @Override
  public String visitEnumType(Type.EnumType enumType) {
    return global(enumType.name());
  }

  @Override
  public String visitArrayType(Type.ArrayType array) {
    return of(array);
  }

  private static String global(KsidName name) {
    return name.isSystem() ? name.toString() : name.shortText();
  }
}
