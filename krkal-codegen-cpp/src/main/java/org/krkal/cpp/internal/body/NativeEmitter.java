package org.krkal.cpp.internal.body;

import static org.krkal.cpp.internal.text.CppFormat.cpp;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.stream.Stream;
import org.krkal.compiler.ir.Native;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Parameter;
import org.krkal.compiler.model.Type;
import org.krkal.cpp.internal.layout.Identifiers;
import org.krkal.cpp.internal.text.CodeWriter;
import org.krkal.cpp.internal.text.CppTypes;
import org.krkal.cpp.internal.unit.FragmentBuilder;

/**
 * Writes a native as a call of the runtime's function of that name in {@code krkal::natives}. No
 * header lists those functions: each is declared where it is used, from its Krkal C signature.
 */
public final class NativeEmitter {
  private NativeEmitter() {}

  /**
   * The head of the function that the runtime must define. Only a native with effects is given the
   * world.
   */
  public static String prototype(Member.Method method, Native declared) {
    List<String> context = declared.effects().isEmpty() ? List.of() : List.of("NativeCall");
    List<String> own = Lists.transform(method.parameters(), NativeEmitter::typeOf);
    return cpp("$T $L($L)", method.symbol().result(), declared.name(), concat(context, own));
  }

  private static String typeOf(Parameter parameter) {
    Type type = parameter.type();
    boolean isReadOnly = type.isConst() && !parameter.isRet();
    return (isReadOnly ? "const " : "") + CppTypes.of(type, parameter.isRet());
  }

  /** Writes a function with {@code head} that calls the native. */
  static void emit(FragmentBuilder fragment, String head, Member.Method method, Native declared) {
    List<String> context = declared.effects().isEmpty() ? List.of() : List.of("{w, caller}");
    List<String> own =
        Lists.transform(method.parameters(), each -> Identifiers.ofLocal(each.identifier()));
    String promise = fragment.isRelease() && isArithmetic(method, declared) ? "KRKAL_CONST " : "";
    fragment.declare("namespace natives { $L$L; }", promise, prototype(method, declared));
    CodeWriter out = fragment.code();
    out.at(method.origin().span());
    out.write("$L {", head);
    out.write("return natives::$L($L);", declared.name(), concat(context, own));
    out.write("}");
  }

  /** Whether the native only turns numbers into a number, so that no memory need be read again. */
  private static boolean isArithmetic(Member.Method method, Native declared) {
    return declared.effects().isEmpty()
        && method.symbol().result().isNumber()
        && method.parameters().stream().allMatch(each -> each.type().isNumber() && !each.isRet());
  }

  private static List<String> concat(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
