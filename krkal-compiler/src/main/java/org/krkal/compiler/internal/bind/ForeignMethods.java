package org.krkal.compiler.internal.bind;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableSetMultimap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Type;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.ExprSyntax;
import org.krkal.lexer.internal.tree.NameSyntax;

/** Advice for the methods that other languages have on lists, strings and objects. */
final class ForeignMethods {
  /** By the foreign name in lower case. */
  private static final ImmutableSetMultimap<String, String> OF_ARRAYS =
      ImmutableSetMultimap.<String, String>builder()
          .putAll("GetCount", "length", "count", "size", "len", "getlength", "getsize")
          .putAll(
              "AddLast", "add", "append", "push", "push_back", "emplace_back", "enqueue", "offer")
          .putAll("AddFirst", "push_front", "unshift")
          .putAll("AddRangeLast", "addrange", "addall")
          .putAll("RemoveLast", "pop", "pop_back")
          .putAll("RemoveFirst", "dequeue", "pop_front", "poll", "shift")
          .putAll("SetCount", "resize")
          .putAll("Clone", "toarray", "tolist", "copy")
          .build()
          .inverse();

  private static final ImmutableSetMultimap<String, String> OF_OBJECTS =
      ImmutableSetMultimap.<String, String>builder()
          .putAll("Type", "gettype", "getclass")
          .putAll("Kill", "destroy", "dispose")
          .build()
          .inverse();

  private static final ImmutableSetMultimap<String, String> OF_TEXT =
      ImmutableSetMultimap.<String, String>builder()
          .putAll("ToUpper", "toupper", "touppercase")
          .putAll("ToLower", "tolower", "tolowercase")
          .putAll("Trim", "trim", "strip")
          .putAll("StartsWith", "startswith", "starts_with")
          .putAll("EndsWith", "endswith", "ends_with")
          .put("Split", "split")
          .put("Replace", "replace")
          .put("Find", "find")
          .put("PadLeft", "padleft")
          .put("PadRight", "padright")
          .build()
          .inverse();

  private final BodyContext context;
  private final Type type;
  private final NameSyntax written;
  private final String key;

  /** For a name after {@code ->} that a value of this type does not have. */
  ForeignMethods(BodyContext context, Type type, NameSyntax written) {
    this.context = context;
    this.type = type;
    this.written = written;
    this.key = Ascii.toLowerCase(written.toString());
  }

  /** Where no argument list follows, as in {@code a->Length}. */
  Optional<Diagnostic> asVariable() {
    return renamed()
        .filter("GetCount"::equals)
        .map(method -> replace(written.span(), method + "()"));
  }

  Optional<Diagnostic> asCall(ExprSyntax.Call call, ExprSyntax receiver) {
    List<Span> arguments =
        call.arguments().stream().map(argument -> argument.value().span()).toList();
    Optional<Diagnostic> renaming = renamed().map(method -> replace(written.span(), method));
    if (renaming.isPresent() || !(type instanceof Type.ArrayType)) {
      return renaming;
    }
    String array = receiver.span().text();
    if (IdentityLint.isText(type) && OF_TEXT.containsKey(key)) {
      String all =
          Stream.concat(Stream.of(array), arguments.stream().map(Span::text))
              .collect(joining(", "));
      return Optional.of(
          replace(call.span(), "@Text." + OF_TEXT.get(key).asList().get(0) + "(" + all + ")"));
    }
    return switch (key + "/" + arguments.size()) {
      case "equals/1" ->
          Optional.of(
              replace(
                  call.span(),
                  asOperand(
                      new IdentityLint(context)
                          .byContents(receiver.span(), arguments.get(0), type, true))));
      case "get/1", "at/1", "charat/1" ->
          Optional.of(replace(call.span(), array + "[" + arguments.get(0).text() + "]"));
      case "set/2" ->
          Optional.of(
              replace(
                  call.span(),
                  array + "[" + arguments.get(0).text() + "] = " + arguments.get(1).text()));
      case "isempty/0", "empty/0" ->
          Optional.of(replace(call.span(), "(" + array + "->GetCount() == 0)"));
      case "tostring/0", "c_str/0" ->
          Optional.of(replace(call.span(), array)).filter(unused -> IdentityLint.isText(type));
      case "substring/1", "substring/2", "substr/1", "substr/2" ->
          Optional.of(
              missing()
                  .withHelp(
                      "`@Text.Slice(text, start, stop)` gives the characters before index `stop`"));
      default -> Optional.empty();
    };
  }

  private static String asOperand(String comparison) {
    return comparison.endsWith(")") ? comparison : "(" + comparison + ")";
  }

  private Optional<String> renamed() {
    if (type instanceof Type.ObjectType object) {
      return OF_OBJECTS.get(key).stream()
          .findFirst()
          .filter(method -> isMissingFrom(object.className()));
    }
    return OF_ARRAYS.get(key).stream().findFirst().filter(method -> type instanceof Type.ArrayType);
  }

  private boolean isMissingFrom(KsidName className) {
    return context.names().find(context.inside(className), written).isEmpty()
        && context.itemsOf(className).stream()
            .noneMatch(item -> Ascii.equalsIgnoreCase(item.identifier(), key))
        && !context.names().isLost(written);
  }

  private Diagnostic missing() {
    return Diagnostic.of(
        Code.UNDECLARED_NAME, written.span(), "`" + type + "` has no `" + written + "`");
  }

  private Diagnostic replace(Span place, String code) {
    return missing().withFix("write `" + code + "`", place, code);
  }
}
