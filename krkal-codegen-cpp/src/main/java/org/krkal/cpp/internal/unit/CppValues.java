package org.krkal.cpp.internal.unit;

import static org.krkal.cpp.internal.text.CppFormat.cpp;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import java.util.List;
import java.util.Optional;
import org.krkal.compiler.model.Combiner;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.Conversion;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Type;
import org.krkal.cpp.internal.layout.Numbering;
import org.krkal.cpp.internal.text.CppLiterals;
import org.krkal.cpp.internal.text.CppTypes;
import org.krkal.cpp.internal.text.RuntimeConstant;

/** C++ expressions for constants, conversions and types, which every emitter needs. */
public final class CppValues {
  /** From this many on, one text for all strings compiles much faster than a call for each. */
  public static final int MANY_TEXTS = 32;

  private static final int UNITS_PER_LITERAL = RuntimeConstant.UNITS_PER_LITERAL.value();

  private final FragmentBuilder fragment;

  /** Declares what the expressions need in {@code fragment}. */
  public CppValues(FragmentBuilder fragment) {
    this.fragment = fragment;
  }

  /** A constant of this type. An array is made anew, in the world {@code w}. */
  public String constant(Constant value, Type type) {
    return value.accept(new ConstantEmitter(type));
  }

  /** A new array; C++ evaluates the elements in order. */
  public static String array(Type element, List<String> elements) {
    return elements.isEmpty()
        ? cpp("newArray(w, $L)", CppTypes.storage(element))
        : cpp("arrayOf<$T>(w, {$L})", element, elements);
  }

  /** A function that makes a constant as a {@code Word}. */
  public String maker(Constant value, Type type) {
    if (value instanceof Constant.Int number && type == Type.Primitive.INT) {
      return cpp("makeInt<$L>", CppLiterals.integer(number.value()));
    }
    return fragment.helper(
        "make",
        "Word",
        "World& w",
        cpp("return box(static_cast<$T>($L));", type, constant(value, type)));
  }

  /** {@code operand} as {@code target}. Where the conversion gives 0, the operand is left out. */
  public String convert(Conversion conversion, String operand, Type target) {
    return switch (conversion) {
      case IDENTITY -> operand;
      case NUMERIC -> toNumber(operand, target);
      case CAST -> cast(operand, ((Type.ObjectType) target).className());
      case FROM_NULL, DROPS_CONST, IMPOSSIBLE -> CppTypes.zero(target);
    };
  }

  private static String toNumber(String operand, Type target) {
    if (target == Type.Primitive.DOUBLE) {
      return cpp("toDouble($L)", operand);
    }
    return target == Type.Primitive.CHAR ? cpp("toChar($L)", operand) : cpp("toInt($L)", operand);
  }

  private String cast(String operand, KsidName className) {
    String target = fragment.nameObject(className);
    return fragment.isOptimised()
        ? cpp("cast($L, $L, $L)", operand, target, set(className))
        : cpp("cast($L, $L)", operand, target);
  }

  /** The function of a set test. In optimised code, a constant set makes it a test of one bit. */
  public String setTest(boolean isStrict, Optional<Constant> upper) {
    String test = isStrict ? "isBelow" : "isAtOrBelow";
    return fragment.isOptimised() && upper.orElse(null) instanceof Constant.Name set
        ? cpp("$L<$L>", test, set(set.value()))
        : test;
  }

  private String set(KsidName name) {
    int index = fragment.plan().numbering().setIndex(name);
    return index == Numbering.NOT_A_SET ? "kNotASet" : String.valueOf(index);
  }

  /** The initialiser of a {@code TypeInfo}. */
  public String typeInfo(Type type) {
    if (type instanceof Type.ObjectType object && !object.isConst()) {
      return fragment.name(object.className());
    }
    return commonTypeInfo(type).orElseGet(() -> spellTypeInfo(type));
  }

  /** The address of a {@code TypeInfo}. */
  public String typeInfoAddress(Type type) {
    return "&"
        + commonTypeInfo(type)
            .orElseGet(() -> fragment.constant("type", "TypeInfo", spellTypeInfo(type)));
  }

  /** The runtime has a constant for each of these. */
  private static Optional<String> commonTypeInfo(Type type) {
    if (type instanceof Type.Primitive primitive) {
      return Optional.of(CppTypes.enumerator(primitive) + "Type");
    }
    return type.equals(Type.string()) ? Optional.of("kStringType") : Optional.empty();
  }

  private String spellTypeInfo(Type type) {
    int constLevels = type.innermost().isConst() ? 1 : 0;
    for (Type level = type; level instanceof Type.ArrayType array; level = array.element()) {
      constLevels |= array.isConst() ? 1 << array.dimensions() : 0;
    }
    return type.accept(new TypeInfoEmitter(type.dimensions(), constLevels));
  }

  /** The initialiser of an {@code Argument}; {@code name} is C++. */
  public String argument(String name, Type type, boolean isRet) {
    return isRet
        ? cpp("{$L, $L, true}", name, typeInfo(type))
        : cpp("{$L, $L}", name, typeInfo(type));
  }

  /** A {@code Combiner}. */
  public static String combiner(Combiner combiner) {
    return "Combiner::" + CppTypes.enumerator(combiner);
  }

  private final class ConstantEmitter implements Constant.Visitor<String> {
    private final Type type;

    ConstantEmitter(Type type) {
      this.type = type;
    }

    @Override
    public String visitInt(Constant.Int number) {
      return type == Type.Primitive.CHAR
          ? CppLiterals.character((char) number.value())
          : CppLiterals.integer(number.value());
    }

    @Override
    public String visitReal(Constant.Real number) {
      return CppLiterals.real(number.value());
    }

    @Override
    public String visitName(Constant.Name name) {
      return fragment.nameAsOperand(name.value());
    }

    @Override
    public String visitNull(Constant.Null none) {
      return "nullptr";
    }

    @Override
    public String visitText(Constant.Text text) {
      String units = text.value();
      return units.length() <= UNITS_PER_LITERAL
          ? cpp("text(w, $L)", CppLiterals.utf16(units))
          : cpp("longText(w, $L, $L)", pieces(units), units.length());
    }

    private String pieces(String units) {
      return fragment.array(
          "pieces",
          "const Char*",
          Splitter.fixedLength(UNITS_PER_LITERAL)
              .splitToStream(units)
              .map(CppLiterals::utf16)
              .toList());
    }

    @Override
    public String visitArray(Constant.Array array) {
      List<String> texts =
          Streams.stream(Iterables.filter(array.elements(), Constant.Text.class))
              .map(Constant.Text::value)
              .toList();
      if (texts.size() >= MANY_TEXTS && texts.size() == array.elements().size()) {
        return manyTexts(texts);
      }
      Type element = ((Type.ArrayType) type).element();
      return array(
          element, array.elements().stream().map(item -> constant(item, element)).toList());
    }

    private String manyTexts(List<String> texts) {
      List<String> lengths = texts.stream().map(text -> String.valueOf(text.length())).toList();
      return cpp(
          "texts(w, $L, $L, $L)",
          pieces(String.join("", texts)),
          fragment.array("lengths", "std::uint32_t", lengths),
          texts.size());
    }
  }

  /** Describes the innermost type, with what the arrays around it add. */
  private final class TypeInfoEmitter implements Type.Visitor<String> {
    private final int dimensions;
    private final int constLevels;

    TypeInfoEmitter(int dimensions, int constLevels) {
      this.dimensions = dimensions;
      this.constLevels = constLevels;
    }

    @Override
    public String visitPrimitive(Type.Primitive type) {
      return describe(CppTypes.enumerator(type), "nullptr");
    }

    @Override
    public String visitObjectType(Type.ObjectType type) {
      return describe("kObject", fragment.name(type.className()));
    }

    @Override
    public String visitEnumType(Type.EnumType type) {
      return type.isInteger()
          ? describe("kInt", "nullptr", fragment.name(type.name()))
          : visitPrimitive(type.base());
    }

    @Override
    public String visitArrayType(Type.ArrayType type) {
      return type.element().accept(this);
    }

    private String describe(String kind, String... classAndEnum) {
      return cpp(
          "{TypeInfo::$L, $L, $L, $L}", kind, dimensions, constLevels, List.of(classAndEnum));
    }
  }
}
