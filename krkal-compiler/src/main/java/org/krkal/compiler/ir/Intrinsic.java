package org.krkal.compiler.ir;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import java.util.stream.Stream;
import org.krkal.compiler.model.Type;

/** The system methods of the language. {@code Kill} is not among them: it is a message. */
public enum Intrinsic {
  GET_COUNT(Receiver.ARRAY, "GetCount", false, Slot.INT),
  GET_CAPACITY(Receiver.ARRAY, "GetCapacity", false, Slot.INT),
  IS_LOCKED(Receiver.ARRAY, "IsLocked", false, Slot.INT),
  COMPARE_ARRAYS(Receiver.ARRAY, "Compare", false, Slot.INT, Slot.VIEW),
  CLONE_ARRAY(Receiver.ARRAY, "Clone", false, Slot.COPY),
  SET_COUNT(Receiver.ARRAY, "SetCount", true, Slot.VOID, Slot.COUNT),
  RESERVE(Receiver.ARRAY, "Reserve", true, Slot.VOID, Slot.COUNT),
  CLEAR(Receiver.ARRAY, "Clear", true, Slot.VOID),
  ADD_LAST(Receiver.ARRAY, "AddLast", true, Slot.VOID, Slot.ELEMENT),
  ADD_FIRST(Receiver.ARRAY, "AddFirst", true, Slot.VOID, Slot.ELEMENT),
  REMOVE_LAST(Receiver.ARRAY, "RemoveLast", true, Slot.ELEMENT),
  REMOVE_FIRST(Receiver.ARRAY, "RemoveFirst", true, Slot.ELEMENT),
  ADD_RANGE_LAST(Receiver.ARRAY, "AddRangeLast", true, Slot.VOID, Slot.RANGE),
  ADD_RANGE_FIRST(Receiver.ARRAY, "AddRangeFirst", true, Slot.VOID, Slot.RANGE),
  INSERT(Receiver.ARRAY, "Insert", true, Slot.VOID, Slot.INDEX, Slot.ELEMENT),
  INSERT_RANGE(Receiver.ARRAY, "InsertRange", true, Slot.VOID, Slot.INDEX, Slot.RANGE),
  NUMBER_TO_STRING(Receiver.NUMBER, "ToString", false, Slot.STRING),
  NAME_TO_STRING(Receiver.NAME, "ToString", false, Slot.STRING),
  NAME_TO_SHORT_STRING(Receiver.NAME, "ToShortString", false, Slot.STRING),
  TYPE(Receiver.OBJECT, "Type", false, Slot.NAME),
  LIVES(Receiver.OBJECT, "Lives", false, Slot.INT),
  COMPARE_OBJECTS(Receiver.OBJECT, "Compare", false, Slot.INT, Slot.VIEW),
  CLONE_OBJECT(Receiver.OBJECT, "Clone", false, Slot.COPY),
  REMOVE_AT(Receiver.ARRAY, "RemoveAt", true, Slot.ELEMENT, Slot.INDEX),
  REMOVE(Receiver.ARRAY, "Remove", true, Slot.INT, Slot.SOUGHT),
  INDEX_OF(Receiver.ARRAY, "IndexOf", false, Slot.INT, Slot.SOUGHT),
  INDEX_OF_TEXT(Receiver.ARRAY, "IndexOf", false, Slot.INT, Slot.PART),
  CONTAINS(Receiver.ARRAY, "Contains", false, Slot.INT, Slot.SOUGHT),
  CONTAINS_TEXT(Receiver.ARRAY, "Contains", false, Slot.INT, Slot.PART),
  REVERSE(Receiver.ARRAY, "Reverse", true, Slot.VOID),
  SORT(Receiver.ARRAY, "Sort", true, Slot.VOID),
  /**
   * Its call has two arguments: a local, and the call that gives the key of the element in that
   * local. The second is evaluated for each element but a null object, with the array locked. If it
   * calls through a name value, that value is evaluated just once, before.
   */
  SORT_BY_KEY(Receiver.ARRAY, "Sort", true, Slot.VOID, Slot.KEY);

  /** The families of types that have system methods. */
  public enum Receiver {
    ARRAY,
    NUMBER,
    NAME,
    OBJECT;

    /** Whether {@code type} is of this family. */
    public boolean includes(Type type) {
      return switch (this) {
        case ARRAY -> type instanceof Type.ArrayType;
        case NUMBER -> type.isNumber();
        case NAME -> type.isName();
        case OBJECT -> type instanceof Type.ObjectType;
      };
    }
  }

  /** A type in a signature, which may depend on the receiver's. */
  private enum Slot {
    VOID,
    INT,
    COUNT,
    INDEX,
    NAME,
    KEY,
    STRING,
    PART,
    ELEMENT,
    SOUGHT,
    RANGE,
    VIEW,
    COPY;

    Type typeFor(Type receiver) {
      return switch (this) {
        case VOID -> Type.Primitive.VOID;
        case INT, COUNT, INDEX -> Type.Primitive.INT;
        case NAME, KEY -> Type.Primitive.NAME;
        case STRING -> Type.string();
        case ELEMENT -> ((Type.ArrayType) receiver).element();
        case SOUGHT -> VIEW.typeFor(ELEMENT.typeFor(receiver));
        case RANGE, PART -> receiver.withConst(true);
        case VIEW ->
            (receiver instanceof Type.ObjectType ? Type.object() : receiver)
                .withConstThroughout(true);
        case COPY -> receiver.withConst(false);
      };
    }

    String parameterName() {
      return this == VIEW ? "other" : Ascii.toLowerCase(name());
    }
  }

  private final Receiver receiver;
  private final String identifier;
  private final boolean mutates;
  private final Slot result;
  private final ImmutableList<Slot> parameters;

  Intrinsic(
      Receiver receiver, String identifier, boolean mutates, Slot result, Slot... parameters) {
    this.receiver = receiver;
    this.identifier = identifier;
    this.mutates = mutates;
    this.result = result;
    this.parameters = ImmutableList.copyOf(parameters);
  }

  /** The system methods that values of {@code type} have. */
  public static Stream<Intrinsic> on(Type type) {
    boolean isString = type.withConst(false).equals(Type.string());
    return Stream.of(values())
        .filter(intrinsic -> intrinsic.receiver.includes(type))
        .filter(intrinsic -> isString || !intrinsic.parameters.contains(Slot.PART));
  }

  /**
   * Whether a configured system method of the same name is meant instead. That holds for those
   * which projects could have configured before the language had them.
   */
  public boolean yieldsToConfigured() {
    return compareTo(REMOVE_AT) >= 0;
  }

  /** The family of types that have the method. */
  public Receiver receiver() {
    return receiver;
  }

  /** The method's name in source. */
  public String identifier() {
    return identifier;
  }

  /** Whether the method changes its receiver. */
  public boolean mutates() {
    return mutates;
  }

  /** The type of the result, on a receiver of this type. */
  public Type result(Type receiverType) {
    return result.typeFor(receiverType);
  }

  /** The types of the parameters, on a receiver of this type. */
  public ImmutableList<Type> parameters(Type receiverType) {
    return parameters.stream().map(slot -> slot.typeFor(receiverType)).collect(toImmutableList());
  }

  /** What the parameters are called in documentation. */
  public ImmutableList<String> parameterNames() {
    return parameters.stream().map(Slot::parameterName).collect(toImmutableList());
  }

  /** What the method does, for a person to read. */
  public String summary() {
    return IntrinsicSummaries.of(this);
  }
}
