package org.krkal.cpp.internal.unit;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.stream.Collectors.joining;
import static org.krkal.cpp.internal.text.CppFormat.cpp;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import org.krkal.compiler.dispatch.Dispatcher;
import org.krkal.compiler.ir.Invocation;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Type;
import org.krkal.cpp.internal.text.CppLiterals;
import org.krkal.cpp.internal.text.CppTypes;

/**
 * Everything about a safe call with constant names that its code depends on. Calls of one shape
 * share one function, in which bodies, arguments and conversions are already worked out.
 *
 * @param selector the method, or the class to make
 * @param receiverClass the class that the receiver is known to be at or below
 * @param result void if the caller uses none
 */
public record CallShape(
    Invocation.Target target,
    KsidName selector,
    KsidName receiverClass,
    ImmutableList<Slot> arguments,
    Type result,
    boolean isMessage) {

  /** One argument. */
  public record Slot(KsidName name, Type type, boolean isRet) {}

  /** The shape of a call whose names are all fixed. */
  public static CallShape of(
      Invocation call, Type result, boolean isMessage, Dispatcher dispatcher) {
    KsidName selector = ((Invocation.Fixed) call.selector()).name();

    ImmutableList<Slot> arguments =
        call.arguments().stream()
            .map(argument -> slot(argument, dispatcher))
            .collect(toImmutableList());
    return new CallShape(
        call.target(), selector, call.receiverClass(), arguments, result, isMessage);
  }

  /**
   * Were an object's exact class part of the shape, every class that passes itself would get its
   * own.
   */
  private static Slot slot(Invocation.Argument argument, Dispatcher dispatcher) {
    KsidName name = ((Invocation.Fixed) argument.parameter()).name();
    Type type = argument.value().type();
    if (!argument.isRet() && type instanceof Type.ObjectType object) {
      type =
          new Type.ObjectType(dispatcher.widenArgument(name, object.className()), object.isConst());
    }
    return new Slot(name, type, argument.isRet());
  }

  /** The identifier of the shape's function, which nothing else in the program affects. */
  public String function() {
    StringBuilder key =
        new StringBuilder()
            .append(target)
            .append(selector.flatText())
            .append(receiverClass.flatText())
            .append(spell(result));
    arguments.forEach(
        slot ->
            key.append(slot.isRet() ? "&" : ",")
                .append(slot.name().flatText())
                .append(spell(slot.type())));
    String name = CharMatcher.is('_').trimFrom(selector.identifier());
    return cpp("$L_$L_$L", prefix(), name, CppLiterals.digest(key.toString()));
  }

  private String prefix() {
    if (isMessage) {
      return "deliver";
    }
    return target == Invocation.Target.NEW ? "new" : "call";
  }

  private static String spell(Type type) {
    return ":"
        + type
        + (type.innermost() instanceof Type.ObjectType object ? object.className().flatText() : "")
        + (type.innermost() instanceof Type.EnumType enumType ? enumType.base() : "");
  }

  /** The call in words and Krkal C, such as {@code Call Fox->$Eat(int amount), giving int}. */
  public String description() {
    String callee =
        switch (target) {
          case OBJECT ->
              new Type.ObjectType(receiverClass, false) + "->" + selector.relativeTo(receiverClass);
          case STATIC -> selector.toString();
          case NEW -> "new " + new Type.ObjectType(selector, false);
        };
    String passed =
        arguments.stream()
            .map(
                slot -> (slot.isRet() ? "ret " : "") + slot.type() + " " + slot.name().identifier())
            .collect(joining(", ", "(", ")"));
    boolean showsResult = result != Type.Primitive.VOID && target != Invocation.Target.NEW;
    return (isMessage ? "Message " : "Call ")
        + callee
        + passed
        + (showsResult ? ", giving " + result : "");
  }

  /** The identifier of argument {@code index} inside the shape's function. */
  public static String argument(int index) {
    return "a" + index;
  }

  /** The head of the shape's function. */
  public String head() {
    return isMessage
        ? cpp("void $L(World& w, const Word* message)", function())
        : callHead(function());
  }

  /** The head of a function that takes the call's values as parameters. */
  public String callHead(String function) {
    List<String> declared = new ArrayList<>();
    if (target == Invocation.Target.OBJECT) {
      declared.add("Object* self");
    }
    for (int i = 0; i < arguments.size(); i++) {
      Slot slot = arguments.get(i);
      declared.add(cpp("$L $L", CppTypes.of(slot.type(), slot.isRet()), argument(i)));
    }
    return cpp("$T $L(World& w, Site at, Object* sender, $L)", result, function, declared);
  }
}
