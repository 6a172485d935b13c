package org.krkal.compiler.internal.attribute;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.Map;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.KsidName;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Span;

/** The attributes of one name, one item or the project, as they are gathered. */
final class AttributeSet {
  private final Map<KsidName, Entry> entries = new LinkedHashMap<>();

  /** One attribute as written and evaluated. */
  record Entry(AttributeRule rule, Constant value, boolean isFlags, Span span) {
    KsidName name() {
      return rule.symbol().name();
    }
  }

  /** Adds a value. A second one must be the same, unless they are flags, which are ORed. */
  void add(Entry entry, DiagnosticLog log) {
    Entry first = entries.putIfAbsent(entry.name(), entry);
    if (first == null || first.value().equals(entry.value())) {
      return;
    }
    if (entry.isFlags()
        && first.value() instanceof Constant.Int a
        && entry.value() instanceof Constant.Int b) {
      entries.put(
          entry.name(),
          new Entry(first.rule(), new Constant.Int(a.value() | b.value()), true, first.span()));
    } else {
      log.report(
          Diagnostic.of(
                  Code.ATTRIBUTE_CONFLICT,
                  entry.span(),
                  "`" + entry.name().identifier() + "` already has another value here")
              .withNote(first.span(), "the other value"));
    }
  }

  /** Adds a value from an enclosing block, which yields to one that is already here. */
  void inherit(Entry entry, DiagnosticLog log) {
    if (entry.isFlags() || !entries.containsKey(entry.name())) {
      add(entry, log);
    }
  }

  ImmutableMap<KsidName, Constant> values() {
    return ImmutableMap.copyOf(Maps.transformValues(entries, Entry::value));
  }
}
