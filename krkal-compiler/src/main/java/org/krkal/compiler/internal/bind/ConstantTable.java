package org.krkal.compiler.internal.bind;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.krkal.compiler.internal.declare.Declarations;
import org.krkal.compiler.internal.names.Scope;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Parameter;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.Type;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.Declarator;
import org.krkal.lexer.internal.tree.ExprSyntax;
import org.krkal.lexer.internal.tree.MemberSyntax;

/**
 * The values of constants, enum members and parameter defaults. Constants may use each other in any
 * order, so each is evaluated when first needed. After {@link #evaluateAll} the table is only read,
 * by any thread.
 */
public final class ConstantTable {
  private final Environment environment;
  private final DiagnosticLog log;
  private final Map<KsidName, Supplier<Optional<Constant>>> definitions = new LinkedHashMap<>();
  private final Map<KsidName, Optional<Constant>> values = new HashMap<>();
  private final Set<KsidName> inProgress = new LinkedHashSet<>();
  private final Map<Parameter, Optional<Constant>> defaults = new LinkedHashMap<>();

  private ConstantTable(Environment environment, DiagnosticLog log) {
    this.environment = environment;
    this.log = log;
  }

  /** Evaluates every constant and default of a project. */
  public static ConstantTable evaluateAll(Environment environment, DiagnosticLog log) {
    ConstantTable table = new ConstantTable(environment, log);
    Declarations declarations = environment.declarations();
    declarations
        .enumMembers()
        .values()
        .forEach(
            member ->
                table.definitions.put(
                    member.symbol().name(), () -> table.evaluateEnumMember(member)));
    for (Declarations.Item item : declarations.itemsWithValues()) {
      if (item.member() instanceof Member.Variable variable && variable.symbol().isConstant()) {
        table.definitions.put(
            variable.name(), () -> table.evaluateConstant(variable, item.syntax().declarator()));
      }
    }
    table.definitions.keySet().forEach(table::valueOf);
    declarations.itemsWithValues().forEach(table::evaluateDefaults);
    return table;
  }

  Environment environment() {
    return environment;
  }

  /** The constants that have valid values. */
  public ImmutableMap<KsidName, Constant> values() {
    return present(Maps.toMap(definitions.keySet(), this::valueOf));
  }

  /** The defaults that have valid values. */
  public ImmutableMap<Parameter, Constant> defaults() {
    return present(defaults);
  }

  private static <K> ImmutableMap<K, Constant> present(Map<K, Optional<Constant>> all) {
    return ImmutableMap.copyOf(
        Maps.transformValues(Maps.filterValues(all, Optional::isPresent), Optional::orElseThrow));
  }

  /** The value of {@code syntax} as {@code type}; if it has none, {@code report} is told why. */
  public Optional<Constant> evaluate(
      Scope scope, ExprSyntax syntax, Type type, DiagnosticLog report) {
    Lookups lookups = new Lookups(this, false);
    Expr bound =
        new ExpressionBinder(BodyContext.of(lookups, scope, CodeKind.CONSTANT, report))
            .bindAs(syntax, type);
    lookups.evidence(List.of()).names().forEach(environment.names()::note);
    return ConstantEvaluator.evaluate(bound, lookups, report);
  }

  /** The value of a constant that is used at {@code use}. */
  Optional<Constant> valueOf(Symbol.Variable constant, Span use, DiagnosticLog report) {
    KsidName name = constant.name();
    if (!definitions.containsKey(name)) {
      report.report(
          Diagnostic.of(
                  Code.BAD_CONSTANT, use, "no class gives the constant `" + name + "` a value")
              .withNote(constant.span(), "the name is declared here"));
      return Optional.empty();
    }
    if (inProgress.contains(name)) {
      String cycle =
          inProgress.stream()
              .dropWhile(other -> !other.equals(name))
              .map(KsidName::toString)
              .collect(joining(" needs "));
      report.report(
          Code.BAD_CONSTANT, use, "a constant depends on itself: " + cycle + " needs " + name);
      return Optional.empty();
    }
    return valueOf(name);
  }

  private Optional<Constant> valueOf(KsidName name) {
    Optional<Constant> known = values.getOrDefault(name, Optional.empty());
    if (values.containsKey(name) || !inProgress.add(name)) {
      return known;
    }
    Optional<Constant> value = requireNonNull(definitions.get(name)).get();
    inProgress.remove(name);
    values.put(name, value);
    return value;
  }

  /** Nothing if the name is no constant; else its value, which it lacks if it has a mistake. */
  Optional<Optional<Constant>> outcomeOf(KsidName name) {
    return Optional.ofNullable(values.get(name));
  }

  boolean hasDefault(Parameter parameter) {
    return defaults.containsKey(parameter);
  }

  Optional<Constant> defaultOf(Parameter parameter) {
    return defaults.getOrDefault(parameter, Optional.empty());
  }

  /** Whether a constant may be stored in an enum. While the enum has errors, any may. */
  boolean admits(Type.EnumType type, Constant value) {
    Declarations declarations = environment.declarations();
    if (value instanceof Constant.Name name) {
      return Stream.concat(
              Stream.of(type.name()), declarations.enumSets().get(type.name()).stream())
          .anyMatch(set -> environment.graph().isBelow(name.value(), set));
    }
    List<Optional<Constant>> members =
        declarations.enumMembers().get(type.name()).stream()
            .map(member -> valueOf(member.symbol().name()))
            .toList();
    if (!(value instanceof Constant.Int number) || members.stream().anyMatch(Optional::isEmpty)) {
      return true;
    }
    IntStream numbers =
        members.stream().mapToInt(member -> ((Constant.Int) member.orElseThrow()).value());
    int wanted = number.value();
    if (declarations.tables().symbols().get(type.name()) instanceof Symbol.Enumeration symbol
        && symbol.flavour() == Symbol.Flavour.FLAGS) {
      return numbers.filter(flag -> (flag & ~wanted) == 0).reduce(0, (a, b) -> a | b) == wanted;
    }
    return numbers.anyMatch(member -> member == wanted);
  }

  private Optional<Constant> evaluateEnumMember(Declarations.EnumMember member) {
    if (member.value() != null) {
      return evaluate(member.scope(), member.value(), Type.Primitive.INT, log);
    }
    if (member.previous() == null) {
      return Optional.of(new Constant.Int(0));
    }
    Symbol.Variable previous =
        (Symbol.Variable) environment.declarations().symbol(member.previous());
    return valueOf(previous, member.symbol().span(), log)
        .map(value -> new Constant.Int(((Constant.Int) value).value() + 1));
  }

  private Optional<Constant> evaluateConstant(Member.Variable variable, Declarator declarator) {
    if (declarator.value() == null) {
      log.report(
          Code.BAD_CONSTANT,
          variable.origin().span(),
          "the constant `" + variable.name() + "` needs a value");
      return Optional.empty();
    }
    return evaluate(Scope.of(variable.origin()), declarator.value(), variable.symbol().type(), log);
  }

  private void evaluateDefaults(Declarations.Item item) {
    if (!(item.member() instanceof Member.Method method
        && item.syntax() instanceof MemberSyntax.Method syntax)) {
      return;
    }
    for (int i = 0; i < method.parameters().size(); i++) {
      Parameter parameter = method.parameters().get(i);
      ExprSyntax value = syntax.parameters().get(i).declarator().value();
      if (value != null && method.symbol().isDirect() && parameter.isRet()) {
        log.report(
            Code.BAD_MODIFIER,
            value.span(),
            "a direct method's `ret` parameter needs a variable, so it cannot have a default");
      } else if (value != null) {
        defaults.put(parameter, evaluate(Scope.of(method.origin()), value, parameter.type(), log));
      }
    }
  }
}
