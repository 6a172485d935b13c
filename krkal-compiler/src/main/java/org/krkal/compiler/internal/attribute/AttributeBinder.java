package org.krkal.compiler.internal.attribute;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.dialect.AttributeKind;
import org.krkal.compiler.internal.bind.ConstantTable;
import org.krkal.compiler.internal.bind.Environment;
import org.krkal.compiler.internal.bind.NativeBinder;
import org.krkal.compiler.internal.declare.Declarations;
import org.krkal.compiler.internal.include.ParsedFile;
import org.krkal.compiler.internal.names.NameResolver;
import org.krkal.compiler.internal.names.Scope;
import org.krkal.compiler.internal.spelling.Spelling;
import org.krkal.compiler.model.Attributes;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.KnownNames;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Origin;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.Type;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.internal.tree.AttributeSyntax;
import org.krkal.lexer.internal.tree.Declarator;
import org.krkal.lexer.internal.tree.NameSyntax;

/** Evaluates every attribute, and files it under the project, a name or an item. */
public final class AttributeBinder {
  private static final KsidName ENGINE = KnownNames.ATTRIBUTE.child("Engine", null);

  private final Environment environment;
  private final ConstantTable constants;
  private final AttributeRules rules;
  private final DiagnosticLog log;
  private final Map<KsidName, AttributeSet> ofNames = new LinkedHashMap<>();
  private final Map<Member, AttributeSet> ofItems = new LinkedHashMap<>();

  private AttributeBinder(Environment environment, ConstantTable constants, DiagnosticLog log) {
    this.environment = environment;
    this.constants = constants;
    this.rules = new AttributeRules(environment, constants);
    this.log = log;
  }

  /** The attributes of a project whose constants are known. */
  public static Attributes bind(
      Environment environment, ConstantTable constants, DiagnosticLog log) {
    return new AttributeBinder(environment, constants, log).run();
  }

  private Attributes run() {
    Declarations declarations = environment.declarations();
    Map<KsidName, Constant> ofProject = new LinkedHashMap<>();
    // A file comes after those it includes, so a mod's settings win over the game's.
    declarations.files().forEach(file -> ofProject.putAll(ofHeader(file.syntax())));
    for (Declarations.Attributed site : declarations.attributed()) {
      for (AttributeSet.Entry entry : evaluate(site.attributes(), site.unit(), site.owner())) {
        if (TestMark.is(entry)) {
          log.report(TestMark.misplaced(entry, describeDeclaration(site.name())));
        } else if (goesOn(entry, site.name(), site.isClassBlock())) {
          setOf(ofNames, site.name()).add(entry, log);
        }
      }
    }
    Streams.stream(declarations.itemsWithValues())
        .filter(item -> !NativeBinder.isNative(item.member()))
        .forEach(this::bindItem);
    return new Attributes(
        ImmutableMap.copyOf(ofProject), finish(ofNames), finish(ofItems), rules.placements());
  }

  private Map<KsidName, Constant> ofHeader(ParsedFile file) {
    AttributeSet set = new AttributeSet();
    for (AttributeSet.Entry entry : evaluate(file.header().attributes(), file.unit(), null)) {
      if (TestMark.is(entry)) {
        log.report(TestMark.misplaced(entry, "the project"));
      } else if (entry.rule().locations().contains(AttributeKind.Location.PROJECT)) {
        TurnLength.problemOf(entry).ifPresentOrElse(log::report, () -> set.add(entry, log));
      } else {
        refuse(entry, "the project");
      }
    }
    Map<KsidName, Constant> values = new LinkedHashMap<>(set.values());
    if (file.header().engine() != null) {
      values.putIfAbsent(ENGINE, new Constant.Text(file.header().engine()));
    }
    return values;
  }

  private void bindItem(Declarations.Item item) {
    Member member = item.member();
    Origin origin = member.origin();
    for (AttributeSet.Entry entry :
        evaluate(item.syntax().declarator().attributes(), origin.unit(), origin.owner())) {
      if (TestMark.is(entry)) {
        bindTestMark(entry, member);
      } else if (goesOn(entry, member.name(), member instanceof Member.Group)) {
        boolean ofName = entry.rule().locations().contains(AttributeKind.Location.NAMES);
        (ofName ? setOf(ofNames, member.name()) : setOf(ofItems, member)).add(entry, log);
      }
    }
    for (Declarator enclosing : item.enclosing().reverse()) {
      for (AttributeSet.Entry entry :
          evaluate(enclosing.attributes(), origin.unit(), origin.owner())) {
        if (entry.rule().isInherited() && entry.rule().goesOn(kindOf(member.name()))) {
          setOf(ofItems, member).inherit(entry, log);
        }
      }
    }
  }

  private void bindTestMark(AttributeSet.Entry entry, Member member) {
    Optional<Diagnostic> problem =
        member instanceof Member.Method method
            ? TestMark.problemOn(method, entry)
            : Optional.of(TestMark.misplaced(entry, describeDeclaration(member.name())));
    problem.ifPresentOrElse(log::report, () -> setOf(ofNames, member.name()).add(entry, log));
  }

  private String describeDeclaration(KsidName name) {
    return symbol(name) instanceof Symbol.Method
        ? "a method's name without its body"
        : NameResolver.withArticle(symbol(name).description());
  }

  /**
   * Whether the attribute belongs to this name or its item. If it cannot even pass inwards, reports
   * it.
   */
  private boolean goesOn(AttributeSet.Entry entry, KsidName name, boolean holdsItems) {
    AttributeRule rule = entry.rule();
    if (!rule.locations().equals(Set.of(AttributeKind.Location.PROJECT))
        && rule.goesOn(kindOf(name))) {
      return true;
    }
    if (!holdsItems || !rule.isInherited()) {
      refuse(entry, NameResolver.withArticle(environment.names().describe(symbol(name))));
    }
    return false;
  }

  private void refuse(AttributeSet.Entry entry, String place) {
    log.report(
        Code.UNKNOWN_ATTRIBUTE,
        entry.span(),
        "`" + entry.name().identifier() + "` is not an attribute of " + place);
  }

  private int kindOf(KsidName name) {
    return environment.dialect().numberOfKind(symbol(name));
  }

  private Symbol symbol(KsidName name) {
    return environment.declarations().symbol(name);
  }

  private List<AttributeSet.Entry> evaluate(
      List<AttributeSyntax> attributes, SourceUnit unit, @Nullable KsidName owner) {
    List<AttributeSet.Entry> entries = new ArrayList<>();
    for (AttributeSyntax syntax : attributes) {
      rule(syntax.name(), unit)
          .ifPresent(
              rule ->
                  value(syntax, rule, new Scope(unit, unit.globalContext(), owner))
                      .ifPresent(
                          value ->
                              entries.add(
                                  new AttributeSet.Entry(
                                      rule, value, isFlags(rule), syntax.name().span()))));
    }
    return entries;
  }

  private Optional<AttributeRule> rule(NameSyntax written, SourceUnit unit) {
    Optional<AttributeRule> rule =
        environment
            .names()
            .find(Scope.inside(unit, KnownNames.ATTRIBUTE), written)
            .map(Symbol::name)
            .flatMap(rules::find);
    if (rule.isEmpty() && !environment.names().isLost(written)) {
      Diagnostic unknown =
          Diagnostic.of(
              Code.UNKNOWN_ATTRIBUTE, written.span(), "there is no attribute `" + written + "`");
      log.report(
          Spelling.nearest(
                  written.last(),
                  Stream.concat(rules.identifiers(), Stream.of(KnownNames.TEST_MARK.identifier())))
              .map(meant -> unknown.withFix("did you mean `" + meant + "`?", written.span(), meant))
              .orElseGet(
                  () ->
                      unknown.withHelp(
                          environment
                              .names()
                              .library()
                              .includeAdvice("@Attribute." + written.last())
                              .orElse(
                                  "a project declares its own attribute like this: `int @Attribute."
                                      + written.last()
                                      + ";`"))));
    }
    return rule;
  }

  private Optional<Constant> value(AttributeSyntax syntax, AttributeRule rule, Scope scope) {
    Type type = rule.symbol().type();
    if (syntax.value() != null) {
      return constants.evaluate(scope, syntax.value(), type.withConstThroughout(true), log);
    }
    if (type == Type.Primitive.INT) {
      return Optional.of(new Constant.Int(1));
    }
    log.report(
        Code.TYPE_MISMATCH,
        syntax.name().span(),
        "`" + syntax.name() + "` is not a tag; it needs a value of type `" + type + "`");
    return Optional.empty();
  }

  private boolean isFlags(AttributeRule rule) {
    return rule.symbol().type() instanceof Type.EnumType type
        && ((Symbol.Enumeration) symbol(type.name())).flavour() == Symbol.Flavour.FLAGS;
  }

  private static <K> AttributeSet setOf(Map<K, AttributeSet> sets, K key) {
    return sets.computeIfAbsent(key, unused -> new AttributeSet());
  }

  private static <K> ImmutableMap<K, ImmutableMap<KsidName, Constant>> finish(
      Map<K, AttributeSet> sets) {
    return ImmutableMap.copyOf(Maps.transformValues(sets, AttributeSet::values));
  }
}
