package org.krkal.cpp.internal.body;

import static java.util.stream.Collectors.joining;
import static org.krkal.cpp.internal.text.CppFormat.cpp;
import static org.krkal.cpp.internal.text.CppTypes.externView;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.krkal.compiler.ir.ExternReference;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Parameter;
import org.krkal.compiler.model.Type;
import org.krkal.cpp.internal.layout.Identifiers;
import org.krkal.cpp.internal.layout.Signature;
import org.krkal.cpp.internal.text.CodeWriter;
import org.krkal.cpp.internal.text.KrkalText;
import org.krkal.cpp.internal.unit.FragmentBuilder;
import org.krkal.cpp.internal.unit.UserCode;

/**
 * Writes a user's extern body as a function that sees what such bodies expect: {@code KerMain},
 * {@code ctx}, {@code thisO} and the {@code _KSL_} parameters. The method's own function calls that
 * one.
 *
 * <p>The body comes after the user's headers, so whatever is written in or around it uses only
 * keywords, documented spellings and names that start with {@code _KS}, which no macro may have.
 */
final class ExternEmitter {

  private final FragmentBuilder fragment;
  private final Routine.Extern extern;
  private final Member.Method method;
  private final CodeWriter out;

  ExternEmitter(FragmentBuilder fragment, Routine.Extern extern) {
    this.fragment = fragment;
    this.extern = extern;
    this.method = extern.method();
    this.out = fragment.code();
  }

  /** Writes the body, and a function with {@code head} that calls it. */
  void emit(String head) {
    String function = fragment.plan().identifiers().of("_KSE", method.origin());
    String bodyHead = bodyHead(function);
    Directives directives = Directives.in(extern.code().text());
    fragment.include("extern.h");
    fragment.add(
        new UserCode(
            cpp("$L;", bodyHead), definition(bodyHead, directives), directives.includesFiles()));
    emitEntry(head, function);
  }

  /** A safe method's body finds its parameters through {@code ctx} instead. */
  private List<Parameter> namedParameters() {
    return method.symbol().isDirect() ? method.parameters() : List.of();
  }

  /** A static variable is found through the world, and a local may hide {@code ctx}. */
  private boolean usesVariables() {
    return extern.references().stream().anyMatch(ExternReference.ToVariable.class::isInstance);
  }

  private boolean returnsResult() {
    return method.symbol().isDirect() && method.symbol().result() != Type.Primitive.VOID;
  }

  private String bodyHead(String function) {
    List<String> parameters = new ArrayList<>();
    if (usesVariables()) {
      parameters.add("::krkal::_KSWorld& _KSW");
    }
    for (Parameter parameter : namedParameters()) {
      parameters.add(cpp("$L& _KSL_$L", externView(parameter.type()), parameter.identifier()));
    }
    return cpp(
        "static $L $L(::krkal::CKerMain* KerMain, ::krkal::CKerContext& ctx, ::krkal::OPointer"
            + " thisO, $L)",
        returnsResult() ? externView(method.symbol().result()) : "void",
        function,
        parameters);
  }

  private String definition(String head, Directives directives) {
    CodeWriter body = new CodeWriter();
    body.comment(KrkalText.of(method));
    body.at(method.origin().span());
    body.write("$L {", head);
    body.write("KRKAL_USE_EXTERN_SPELLINGS;");
    directives.changedMacros().forEach(macro -> body.write("#pragma push_macro(\"$L\")", macro));
    body.at(extern.code());
    // The padding keeps the columns of the first line, for the C++ compiler's messages.
    body.verbatim(" ".repeat(extern.code().column() - 1) + textWithoutMacros() + "\n");
    directives.changedMacros().forEach(macro -> body.write("#pragma pop_macro(\"$L\")", macro));
    body.at(method.origin().span());
    if (returnsResult()) {
      body.write("return {};");
    }
    return body.write("}").toString();
  }

  private void emitEntry(String head, String function) {
    Signature signature = fragment.plan().signatureOf(method);
    boolean hasResult = method.symbol().result() != Type.Primitive.VOID;
    String self = method.isStatic() ? "nullptr" : "self";
    List<String> addresses = Lists.transform(method.parameters(), ExternEmitter::addressOf);
    List<String> arguments = new ArrayList<>();
    if (usesVariables()) {
      arguments.add("w");
    }
    for (Parameter parameter : namedParameters()) {
      arguments.add(cpp("viewAs<$L>($L)", externView(parameter.type()), addressOf(parameter)));
    }
    String call = cpp("$L(kerMainOf(w), ctx, $L, $L)", function, self, arguments);
    out.at(method.origin().span());
    out.write("$L {", head);
    RoutineEmitter.profileEntry(fragment, extern).ifPresent(entry -> out.write("$L", entry));
    if (signature.entersCallStack()) {
      out.write("$L", FunctionScope.callStackEntry(fragment, method));
    }
    out.write(
        """
          $L result{};
          void* const parameters[] = {$L};
          CKerContext ctx(w, $L, $L, sender, parameters, $L, &result);
          $L;
          ctx.finish();
        """,
        hasResult ? signature.result() : "Word",
        Iterables.concat(addresses, List.of("nullptr")),
        fragment.site(method.origin().span()),
        self,
        signature.takesAssigned() ? "assigned" : "nullptr",
        returnsResult() ? cpp("result = $L", call) : call);
    if (hasResult) {
      out.write("return result;");
    }
    out.write("}");
  }

  private static String addressOf(Parameter parameter) {
    return cpp("&$L", Identifiers.ofLocal(parameter.identifier()));
  }

  private String textWithoutMacros() {
    String source = extern.code().file().text();
    StringBuilder text = new StringBuilder();
    int position = extern.code().start();
    for (ExternReference reference : extern.references()) {
      long lineEnds = reference.span().text().lines().count() - 1;
      text.append(source, position, reference.span().start())
          .append(reference.accept(new ExternMacroEmitter(fragment)))
          .append("\n".repeat((int) lineEnds));
      position = reference.span().end();
    }
    return text.append(source, position, extern.code().end())
        .toString()
        .lines()
        .collect(joining("\n"));
  }
}
