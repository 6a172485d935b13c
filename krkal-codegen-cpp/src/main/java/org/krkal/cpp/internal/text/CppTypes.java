package org.krkal.cpp.internal.text;

import static org.krkal.cpp.internal.text.CppFormat.cpp;

import com.google.common.base.Ascii;
import org.krkal.compiler.model.Type;

/** The C++ types that hold the values of Krkal C types. */
public final class CppTypes {
  private CppTypes() {}

  /** The ways in which a value is held. Each constant is named after its {@code krkal::Storage}. */
  private enum Storage {
    INT("Int", Integer.BYTES, "int"),
    CHAR("Char", Character.BYTES, "wchar_t"),
    DOUBLE("double", Double.BYTES, "double"),
    // Room for a 64-bit pointer, so that one layout serves every target.
    NAME("NameRef", Long.BYTES, "::krkal::NamePtr"),
    OBJECT("Object*", Long.BYTES, "::krkal::OPointer"),
    ARRAY("Array*", Long.BYTES, "::krkal::ArrPtr");

    final String type;
    final int bytes;
    final String externSpelling;
    final String enumerator = "Storage::" + enumerator(this);

    Storage(String type, int bytes, String externSpelling) {
      this.type = type;
      this.bytes = bytes;
      this.externSpelling = externSpelling;
    }

    static Storage of(Type type) {
      return type.accept(StorageOfType.INSTANCE);
    }
  }

  private enum StorageOfType implements Type.Visitor<Storage> {
    INSTANCE;

    @Override
    public Storage visitPrimitive(Type.Primitive type) {
      return switch (type) {
        case INT -> Storage.INT;
        case CHAR -> Storage.CHAR;
        case DOUBLE -> Storage.DOUBLE;
        case NAME -> Storage.NAME;
        case NULL -> Storage.OBJECT;
        case VOID, ERROR -> throw new IllegalArgumentException("nothing holds " + type);
      };
    }

    @Override
    public Storage visitObjectType(Type.ObjectType type) {
      return Storage.OBJECT;
    }

    @Override
    public Storage visitEnumType(Type.EnumType type) {
      return visitPrimitive(type.base());
    }

    @Override
    public Storage visitArrayType(Type.ArrayType type) {
      return Storage.ARRAY;
    }
  }

  /** The type of a variable or result. */
  public static String of(Type type) {
    return type == Type.Primitive.VOID ? "void" : Storage.of(type).type;
  }

  /** The type of a parameter. */
  public static String of(Type type, boolean byReference) {
    return byReference ? of(type) + "&" : of(type);
  }

  /** The type of the elements of {@code array}. */
  public static String elementOf(Type array) {
    return of(((Type.ArrayType) array).element());
  }

  /** The {@code krkal::Storage} of a type. */
  public static String storage(Type type) {
    return Storage.of(type).enumerator;
  }

  /** The runtime's spelling of a one-word enum constant: {@code kName} for {@code NAME}. */
  public static String enumerator(Enum<?> constant) {
    return "k" + constant.name().charAt(0) + Ascii.toLowerCase(constant.name().substring(1));
  }

  /** The size of a variable, which is also its alignment. */
  public static int bytes(Type type) {
    return Storage.of(type).bytes;
  }

  /** Writes that each type is held as it is said to be, and fits the room that it is given. */
  static void assertStorage(CodeWriter out) {
    for (Storage each : Storage.values()) {
      out.write("static_assert(kStorageOf<$L> == $L);", each.type, each.enumerator);
      out.write(
          "static_assert(sizeof($1L) <= $2L && $2L % alignof($1L) == 0);", each.type, each.bytes);
    }
  }

  /** Whether the collector has to follow values of this type. */
  public static boolean isReference(Type type) {
    return type instanceof Type.ObjectType || type instanceof Type.ArrayType;
  }

  /** The type as extern bodies spell it, valid in any scope. */
  private static String externSpelling(Type type) {
    String spelling = Storage.of(type).externSpelling;
    return type.dimensions() == 0
        ? spelling
        : cpp("$L<$L, $L>", spelling, externSpelling(type.innermost()), type.dimensions());
  }

  /** The type through which an extern body sees a variable, so of the variable's own size. */
  public static String externView(Type type) {
    return type == Type.Primitive.CHAR ? "char16_t" : externSpelling(type);
  }

  /** 0 or null. */
  public static String zero(Type type) {
    if (type == Type.Primitive.DOUBLE) {
      return "0.0";
    }
    return type.isInteger() ? "0" : "nullptr";
  }
}
