package org.krkal.cpp.internal.unit;

import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import java.util.List;
import org.krkal.compiler.model.Combiner;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.Conversion;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Type;
import org.krkal.cpp.internal.layout.Numbering;
import org.krkal.cpp.internal.text.CppLiterals;
import org.krkal.cpp.internal.text.CppTypes;

/** C++ expressions for constants, conversions and types, which every emitter needs. */
public final class CppValues {
  /** From this many on, one literal for all strings compiles much faster than a call for each. */
  public static final int MANY_TEXTS = 32;

  private final FragmentBuilder fragment;

  /** Declares what the expressions need in {@code fragment}. */
  public CppValues(FragmentBuilder fragment) {
    this.fragment = fragment;
  }

  /** A constant of this type. An array is made anew, in the world {@code w}. */
  public String constant(Constant value, Type type) {
    if (value instanceof Constant.Int number) {
      return type == Type.Primitive.CHAR
          ? CppLiterals.character((char) number.value())
          : CppLiterals.integer(number.value());
    }
    if (value instanceof Constant.Real number) {
      return CppLiterals.real(number.value());
    }
    if (value instanceof Constant.Name name) {
      return fragment.name(name.value());
    }
    if (value instanceof Constant.Text text) {
      return "text(w, " + CppLiterals.utf16(text.value()) + ")";
    }
    if (value instanceof Constant.Array array) {
      List<String> texts =
          Streams.stream(Iterables.filter(array.elements(), Constant.Text.class))
              .map(Constant.Text::value)
              .toList();
      if (texts.size() >= MANY_TEXTS && texts.size() == array.elements().size()) {
        String lengths =
            fragment.array(
                "lengths",
                "std::uint32_t",
                texts.stream().map(text -> String.valueOf(text.length())).toList());
        return "texts(w, "
            + CppLiterals.utf16(String.join("", texts))
            + ", "
            + lengths
            + ", "
            + texts.size()
            + ")";
      }
      Type element = ((Type.ArrayType) type).element();
      return array(
          element, array.elements().stream().map(item -> constant(item, element)).toList());
    }
    return "nullptr";
  }

  /** A new array; C++ evaluates the elements in order. */
  public static String array(Type element, List<String> elements) {
    return elements.isEmpty()
        ? "newArray(w, " + CppTypes.storage(element) + ")"
        : "arrayOf<" + CppTypes.of(element) + ">(w, {" + String.join(", ", elements) + "})";
  }

  /** A function that makes a constant as a {@code Word}. */
  public String maker(Constant value, Type type) {
    return fragment.helper(
        "make",
        "Word",
        "World& w",
        "return box(static_cast<" + CppTypes.of(type) + ">(" + constant(value, type) + "));");
  }

  /** {@code operand} as {@code target}. Where the conversion gives 0, the operand is left out. */
  public String convert(Conversion conversion, String operand, Type target) {
    return switch (conversion) {
      case IDENTITY -> operand;
      case NUMERIC ->
          (target == Type.Primitive.DOUBLE
                  ? "toDouble("
                  : target == Type.Primitive.CHAR ? "toChar(" : "toInt(")
              + operand
              + ")";
      case CAST -> cast(operand, ((Type.ObjectType) target).className());
      case FROM_NULL, DROPS_CONST, IMPOSSIBLE -> CppTypes.zero(target);
    };
  }

  private String cast(String operand, KsidName className) {
    return "cast(" + operand + ", " + fragment.nameObject(className) + ", " + set(className) + ")";
  }

  /** The number of a set. */
  public String set(KsidName name) {
    int index = fragment.plan().numbering().setIndex(name);
    return index == Numbering.NOT_A_SET ? "kNotASet" : String.valueOf(index);
  }

  /** The initialiser of a {@code TypeInfo}. */
  public String typeInfo(Type type) {
    int constLevels = 0;
    for (Type level = type; level instanceof Type.ArrayType array; level = array.element()) {
      constLevels |= array.isConst() ? 1 << array.dimensions() : 0;
    }
    Type base = type.innermost().underlying();
    constLevels |= base.isConst() ? 1 : 0;
    String kind =
        base instanceof Type.Primitive primitive ? CppTypes.enumerator(primitive) : "kObject";
    String objectClass =
        base instanceof Type.ObjectType object ? fragment.name(object.className()) : "nullptr";
    String enumeration =
        type.innermost() instanceof Type.EnumType enumType && enumType.isInteger()
            ? ", " + fragment.name(enumType.name())
            : "";
    return "{TypeInfo::"
        + kind
        + ", "
        + type.dimensions()
        + ", "
        + constLevels
        + ", "
        + objectClass
        + enumeration
        + "}";
  }

  /** A {@code Combiner}. */
  public static String combiner(Combiner combiner) {
    return "Combiner::" + CppTypes.enumerator(combiner);
  }
}
