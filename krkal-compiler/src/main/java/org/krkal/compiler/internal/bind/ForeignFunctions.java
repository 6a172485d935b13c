package org.krkal.compiler.internal.bind;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.krkal.compiler.model.KsidName;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.advice.TextPieces;
import org.krkal.lexer.internal.advice.Words;
import org.krkal.lexer.internal.tree.ExprSyntax;
import org.krkal.lexer.internal.tree.NameSyntax;

/** Advice for a call of what other languages have built in: printing, lengths and arithmetic. */
final class ForeignFunctions {
  private static final ImmutableSet<String> PRINT_A_LINE =
      ImmutableSet.of(
          "console.writeline",
          "system.console.writeline",
          "writeline",
          "system.out.println",
          "system.err.println",
          "println",
          "print",
          "puts",
          "debug.log",
          "console.log",
          "debug.writeline");
  private static final ImmutableSet<String> PRINT =
      ImmutableSet.of(
          "console.write",
          "system.console.write",
          "system.out.print",
          "system.out.printf",
          "system.out.format",
          "printf");
  private static final ImmutableMap<String, String> ON_THE_ARGUMENT =
      ImmutableMap.<String, String>builder()
          .put("len", "GetCount")
          .put("length", "GetCount")
          .put("size", "GetCount")
          .put("count", "GetCount")
          .put("strlen", "GetCount")
          .put("sizeof", "GetCount")
          .put("to_string", "ToString")
          .put("str", "ToString")
          .put("string.valueof", "ToString")
          .put("integer.tostring", "ToString")
          .put("convert.tostring", "ToString")
          .put("delete", "Kill")
          .put("free", "Kill")
          .put("destroy", "Kill")
          .buildOrThrow();
  private static final ImmutableSet<String> PARSE =
      ImmutableSet.of(
          "int.parse", "int.tryparse", "integer.parseint", "convert.toint32", "atoi", "stoi");
  private static final ImmutableSet<String> RANDOM =
      ImmutableSet.of("rand", "random", "random.next", "random.range", "random.nextint");
  private static final Pattern MATHEMATICAL =
      Pattern.compile(
          "(?:mathf?\\.)?f?(abs|min|max|sqrt|pow|exp|log|sin|cos|tan|atan2|floor|ceil|clamp)(?:ing)?");
  private static final KsidName WRITE_LINE =
      KsidName.SYSTEM_ROOT.child("Console", null).child("WriteLine", null);
  private static final KsidName ERROR_CLASS = KsidName.SYSTEM_ROOT.child("Error", null);

  private final BodyContext context;
  private final ExprSyntax.Call call;
  private final NameSyntax callee;
  private final Diagnostic report;

  ForeignFunctions(BodyContext context, ExprSyntax.Call call, NameSyntax callee) {
    this.context = context;
    this.call = call;
    this.callee = callee;
    report = Diagnostic.of(Code.UNDECLARED_NAME, callee.span(), "`" + callee + "` is not declared");
  }

  /** The report, if the callee, which is not declared, is known from elsewhere. */
  Optional<Diagnostic> advice() {
    String key = Ascii.toLowerCase(callee.toString());
    if (PRINT_A_LINE.contains(key) || PRINT.contains(key)) {
      return Optional.of(print(PRINT_A_LINE.contains(key)));
    }
    if (key.equals("string.format") && isFormat()) {
      return Optional.of(replaceCall("(" + text() + ")"));
    }
    if (PARSE.contains(key)) {
      return Optional.of(
          report.withHelp(
              "`@Text.ParseInt(text, ret number)` reads a number, and tells whether there was"
                  + " one"));
    }
    if (RANDOM.contains(key)) {
      return Optional.of(
          report.withHelp("`@Math.Random(n)` gives a number from 0 to `n`, both included"));
    }
    if (key.equals("math.random")) {
      return Optional.of(
          replaceCallee(call.arguments().isEmpty() ? "@Math.RandomDouble" : "@Math.Random"));
    }
    Matcher function = MATHEMATICAL.matcher(key);
    if (function.matches()) {
      String word = function.group(1).equals("ceil") ? "ceiling" : function.group(1);
      return Optional.of(
          replaceCallee("@Math." + Ascii.toUpperCase(word.charAt(0)) + word.substring(1)));
    }
    return call.arguments().size() == 1
        ? withOneArgument(key, call.arguments().get(0).value().span())
        : Optional.empty();
  }

  private Optional<Diagnostic> withOneArgument(String key, Span argument) {
    if (key.equals("typeof")) {
      return Optional.of(replaceCall(argument.text()));
    }
    if (key.equals("string.isnullorempty")) {
      return Optional.of(replaceCall("(" + Words.asOperand(argument) + "->GetCount() == 0)"));
    }
    return Optional.ofNullable(ON_THE_ARGUMENT.get(key))
        .map(method -> replaceCall(Words.asOperand(argument) + "->" + method + "()"));
  }

  private Diagnostic print(boolean endsLine) {
    String method = endsLine ? "@Console.WriteLine" : "@Console.Write";
    Environment project = context.lookups().forAdvice();
    if (project.directBody(WRITE_LINE).isPresent()) {
      return call.arguments().size() == 1 && !isFormat()
          ? replaceCallee(method)
          : replaceCall(method + "(" + text() + ")");
    }
    if (project.classes().containsKey(ERROR_CLASS)) {
      // That method always ends the line.
      String line =
          text().replaceFirst(" \\+ \"\\\\n\"$", "").replaceFirst("(?<!\\\\)\\\\n\"$", "\"");
      return replaceCall("@Error.PrintDebugMessage(" + line + ")");
    }
    return report.withHelp(
        "write `"
            + method
            + "("
            + text()
            + ")`; "
            + context
                .names()
                .library()
                .includeAdvice(method)
                .orElse("it is in the standard library"));
  }

  private boolean isFormat() {
    if (call.arguments().size() < 2) {
      return false;
    }
    ExprSyntax first = call.arguments().get(0).value();
    return first instanceof ExprSyntax.StringLiteral
        && first.span().text().startsWith("\"")
        && TextPieces.isFormat(first.span().text());
  }

  /** All the arguments as one expression. */
  private String text() {
    if (call.arguments().size() == 1) {
      return call.arguments().get(0).value().span().text();
    }
    List<String> operands =
        call.arguments().stream()
            .map(argument -> Words.asOperand(argument.value().span()))
            .toList();
    return TextPieces.join(
        isFormat()
            ? TextPieces.ofFormat(operands.get(0), operands.subList(1, operands.size()))
            : operands);
  }

  private Diagnostic replaceCallee(String name) {
    return report.withFix("write `" + name + "`", callee.span(), name);
  }

  private Diagnostic replaceCall(String code) {
    return report.withFix("write `" + code + "`", call.span(), code);
  }
}
