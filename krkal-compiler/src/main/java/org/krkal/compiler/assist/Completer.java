package org.krkal.compiler.assist;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.krkal.compiler.ir.Intrinsic;
import org.krkal.compiler.model.ClassInfo;
import org.krkal.compiler.model.Declaration;
import org.krkal.compiler.model.KnownNames;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.NameKind;
import org.krkal.compiler.model.Parameter;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.Type;

/** Lists what fits at a cursor, each thing spelt as the naming context there requires. */
final class Completer {
  /** An editor asks again as the word grows, so more would only cost time. */
  private static final int MOST_NAMES = 300;

  private static final int NEAR = 0;
  private static final int IN_CLASS = 1;
  private static final int GLOBAL = 2;
  private static final int DEEPER = 3;

  private static final ImmutableList<String> TYPE_WORDS =
      words("int char double name object string");
  private static final ImmutableList<String> ITEM_WORDS =
      words(
          "void static direct override extern retadd retor retand constv constm consto group"
              + " control");
  private static final ImmutableList<String> TOP_WORDS =
      words("class depend enum flags new param void");
  private static final ImmutableList<String> BODY_WORDS =
      words(
          "if else for foreach while do switch case default break continue return new this sender"
              + " null true false assigned ret message end nextturn nextend timed callend");

  private final CursorProbe probe;
  private final Cursor cursor;
  private final String word;
  private final Map<String, Completion> found = new LinkedHashMap<>();

  /** A completer for one request. */
  Completer(CursorProbe probe) {
    this.probe = probe;
    this.cursor = probe.cursor();
    this.word = cursor.word().text();
  }

  private static ImmutableList<String> words(String text) {
    return ImmutableList.copyOf(Splitter.on(' ').split(text));
  }

  /** The completions, nearest first. */
  ImmutableList<Completion> complete() {
    if (cursor.isInText()) {
      return ImmutableList.of();
    }
    if (cursor.is(cursor.last(), "->") && !cursor.is(cursor.last() - 1, "static")) {
      afterArrow(probe.receiverBefore(cursor.last()));
    } else if (cursor.is(cursor.last(), "new")) {
      addNames(symbol -> symbol.kind() == NameKind.CLASS, probe.globalContext());
    } else if (!probe.scopes().isInBody()) {
      inDeclaration();
    } else if (!argumentNames()) {
      inBody();
    }
    return ImmutableList.copyOf(found.values());
  }

  private void afterArrow(Type receiver) {
    if (receiver instanceof Type.ObjectType object) {
      addItems(object.className());
      addPlain("Kill", NameKind.DIRECT_METHOD, "void Kill()");
      if (isQualified()) {
        addNames(symbol -> symbol.kind() == NameKind.SAFE_METHOD, object.className());
      }
    }
    probe
        .configuredMethods(receiver)
        .forEach((name, body) -> addPlain(name, NameKind.DIRECT_METHOD, body.name().toString()));
    Intrinsic.on(receiver)
        .forEach(
            method ->
                addPlain(
                    method.identifier(),
                    NameKind.DIRECT_METHOD,
                    CallHelper.describe(method, receiver)));
  }

  /** At the start of a safe call's argument only the name of a parameter can stand. */
  private boolean argumentNames() {
    int start = cursor.last() + (cursor.is(cursor.last(), "ret") ? 0 : 1);
    Optional<CursorProbe.Callee> callee =
        cursor.openCall().filter(call -> call.argumentStart() == start).flatMap(probe::calleeOf);
    if (callee.isEmpty()
        || callee.get().bodies().stream().anyMatch(body -> body.symbol().isDirect())) {
      return false;
    }
    for (Member.Method body : callee.get().bodies()) {
      for (Parameter parameter : body.parameters()) {
        parameter.name().ifPresent(name -> addArgument(name, parameter, callee.get().name()));
      }
    }
    return true;
  }

  private void addArgument(KsidName name, Parameter parameter, KsidName method) {
    String text = probe.spell(name, method) + " = ";
    add(name.identifier(), text, NameKind.PARAM, parameter.type().toString(), name, NEAR);
  }

  private void inBody() {
    probe.scopes().locals().forEach((local, type) -> addPlain(local, NameKind.VARIABLE, type));
    if (!probe.scopes().itemHas("static")) {
      addItems(probe.context());
    }
    if (!isQualified() && cursor.is(cursor.last(), ";", "{", "}")) {
      addNames(Completer::isType, probe.globalContext());
    }
    addNames(symbol -> true, probe.context());
    addKeywords(Iterables.concat(BODY_WORDS, TYPE_WORDS));
  }

  private void inDeclaration() {
    if (probe.scopes().className().isEmpty()) {
      boolean takesAny = isQualified() || probe.scopes().itemHas("depend");
      addNames(symbol -> takesAny || isType(symbol), probe.globalContext());
      addKeywords(Iterables.concat(TOP_WORDS, TYPE_WORDS));
    } else {
      addNames(Completer::isType, probe.globalContext());
      addNames(symbol -> isQualified(), probe.context());
      addKeywords(Iterables.concat(ITEM_WORDS, TYPE_WORDS));
    }
  }

  private static boolean isType(Symbol symbol) {
    return symbol.kind() == NameKind.CLASS || symbol.kind() == NameKind.ENUM;
  }

  private boolean isQualified() {
    return CharMatcher.anyOf("$@.").matchesAnyOf(word);
  }

  /** The variables and methods of a class. An inherited one goes in with its full name. */
  private void addItems(KsidName className) {
    ClassInfo info = probe.types().classes().get(className);
    for (KsidName item : info == null ? Set.<KsidName>of() : info.items().keySet()) {
      Symbol symbol = probe.types().symbol(item);
      if (symbol instanceof Symbol.Variable || symbol instanceof Symbol.Method) {
        add(symbol, className, IN_CLASS);
      }
    }
  }

  /** The names one level below what is typed: below its prefix, or else here and at the top. */
  private void addNames(Predicate<Symbol> wanted, KsidName context) {
    int dot = word.lastIndexOf('.');
    String typed =
        word.substring(Math.max(dot, CharMatcher.anyOf("$@").indexIn(word) == 0 ? 0 : -1) + 1);
    Predicate<KsidName> isPrefix = prefixTest(dot, context);
    probe.types().symbols().values().stream()
        .filter(symbol -> isPrefix.test(symbol.name().prefix()) && wanted.test(symbol))
        .filter(symbol -> isAbbreviation(typed, symbol.name().identifier()))
        .sorted(Comparator.comparing(symbol -> !symbol.name().prefix().equals(context)))
        .limit(MOST_NAMES)
        .forEach(
            symbol -> add(symbol, context, symbol.name().prefix().isRoot() ? GLOBAL : IN_CLASS));
  }

  private Predicate<KsidName> prefixTest(int dot, KsidName context) {
    if (dot >= 0) {
      String written = word.substring(0, dot);
      if (written.lastIndexOf('$') > 0) {
        return prefix -> prefix.versionedText().equals(written);
      }
      String identifier = written.substring(CharMatcher.anyOf("$@.").lastIndexIn(written) + 1);
      return prefix ->
          prefix.identifier().equals(identifier)
              && (prefix.toString().equals(written) || prefix.relativeTo(context).equals(written));
    }
    return isQualified()
        ? prefix -> prefix.isRoot() && word.startsWith(prefix.identifier())
        : prefix -> prefix.isRoot() || prefix.equals(context);
  }

  private static boolean isAbbreviation(String typed, String identifier) {
    String letters = Ascii.toLowerCase(identifier);
    int position = -1;
    for (int i = 0; i < typed.length(); i++) {
      position = letters.indexOf(Ascii.toLowerCase(typed.charAt(i)), position + 1);
      if (position < 0) {
        return false;
      }
    }
    return true;
  }

  private void add(Symbol symbol, KsidName context, int rank) {
    boolean isSigned = word.startsWith("$") || word.startsWith("@");
    // With an impossible context, every name gets its sign.
    String shortest = probe.spell(symbol.name(), isSigned ? KnownNames.NOTHING : context);
    String text = word.lastIndexOf('$') > 0 ? symbol.name().versionedText() : shortest;
    add(
        symbol.name().identifier(),
        text,
        symbol.kind(),
        Declaration.of(symbol),
        symbol.name(),
        rank);
  }

  private void add(
      String label, String text, NameKind kind, String detail, KsidName name, int rank) {
    String qualifier = word.substring(0, CharMatcher.anyOf("$@.").lastIndexIn(word) + 1);
    if (text.startsWith(qualifier)) {
      // After `$Thi`, the class comes before its items.
      boolean skipsLevel = isQualified() && text.indexOf('.', qualifier.length()) >= 0;
      found.putIfAbsent(
          text,
          new Completion(
              label,
              text,
              cursor.word(),
              Optional.of(kind),
              detail,
              Optional.of(name),
              skipsLevel ? DEEPER : rank));
    }
  }

  private void addPlain(String text, NameKind kind, String detail) {
    addUnqualified(
        new Completion(
            text, text, cursor.word(), Optional.of(kind), detail, Optional.empty(), NEAR));
  }

  private void addKeywords(Iterable<String> keywords) {
    for (String text : keywords) {
      addUnqualified(
          new Completion(
              text, text, cursor.word(), Optional.empty(), "", Optional.empty(), GLOBAL));
    }
  }

  private void addUnqualified(Completion completion) {
    if (!isQualified()) {
      found.putIfAbsent(completion.text(), completion);
    }
  }
}
