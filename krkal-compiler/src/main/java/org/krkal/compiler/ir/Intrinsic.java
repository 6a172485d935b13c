package org.krkal.compiler.ir;

import static com.google.common.collect.ImmutableList.toImmutableList;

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
  SET_COUNT(Receiver.ARRAY, "SetCount", true, Slot.VOID, Slot.INT),
  RESERVE(Receiver.ARRAY, "Reserve", true, Slot.VOID, Slot.INT),
  CLEAR(Receiver.ARRAY, "Clear", true, Slot.VOID),
  ADD_LAST(Receiver.ARRAY, "AddLast", true, Slot.VOID, Slot.ELEMENT),
  ADD_FIRST(Receiver.ARRAY, "AddFirst", true, Slot.VOID, Slot.ELEMENT),
  REMOVE_LAST(Receiver.ARRAY, "RemoveLast", true, Slot.ELEMENT),
  REMOVE_FIRST(Receiver.ARRAY, "RemoveFirst", true, Slot.ELEMENT),
  ADD_RANGE_LAST(Receiver.ARRAY, "AddRangeLast", true, Slot.VOID, Slot.RANGE),
  ADD_RANGE_FIRST(Receiver.ARRAY, "AddRangeFirst", true, Slot.VOID, Slot.RANGE),
  INSERT(Receiver.ARRAY, "Insert", true, Slot.VOID, Slot.INT, Slot.ELEMENT),
  INSERT_RANGE(Receiver.ARRAY, "InsertRange", true, Slot.VOID, Slot.INT, Slot.RANGE),
  NUMBER_TO_STRING(Receiver.NUMBER, "ToString", false, Slot.STRING),
  NAME_TO_STRING(Receiver.NAME, "ToString", false, Slot.STRING),
  NAME_TO_SHORT_STRING(Receiver.NAME, "ToShortString", false, Slot.STRING),
  TYPE(Receiver.OBJECT, "Type", false, Slot.NAME),
  LIVES(Receiver.OBJECT, "Lives", false, Slot.INT),
  COMPARE_OBJECTS(Receiver.OBJECT, "Compare", false, Slot.INT, Slot.VIEW),
  CLONE_OBJECT(Receiver.OBJECT, "Clone", false, Slot.COPY);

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
    NAME,
    STRING,
    ELEMENT,
    RANGE,
    VIEW,
    COPY;

    Type typeFor(Type receiver) {
      return switch (this) {
        case VOID -> Type.Primitive.VOID;
        case INT -> Type.Primitive.INT;
        case NAME -> Type.Primitive.NAME;
        case STRING -> Type.string();
        case ELEMENT -> ((Type.ArrayType) receiver).element();
        case RANGE -> receiver.withConst(true);
        case VIEW ->
            (receiver instanceof Type.ObjectType ? Type.object() : receiver)
                .withConstThroughout(true);
        case COPY -> receiver.withConst(false);
      };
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
    return Stream.of(values()).filter(intrinsic -> intrinsic.receiver.includes(type));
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
}
