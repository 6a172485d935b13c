package org.krkal.compiler.internal.attribute;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.krkal.compiler.dialect.AttributeKind;
import org.krkal.compiler.internal.bind.ConstantTable;
import org.krkal.compiler.internal.bind.Environment;
import org.krkal.compiler.internal.declare.Declarations;
import org.krkal.compiler.internal.names.Scope;
import org.krkal.compiler.model.Attributes;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.DataObject;
import org.krkal.compiler.model.KnownNames;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.NameKind;
import org.krkal.compiler.model.Symbol;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.internal.parse.SyntaxParser;
import org.krkal.lexer.internal.tree.ExprSyntax;
import org.krkal.lexer.internal.tree.StmtSyntax;

/**
 * The attributes of a project: those of its dialect and the variables that it declares under
 * {@code @Attribute}, as restricted by the data objects of class {@code @Attribute} that carry
 * their names.
 */
final class AttributeRules {
  private static final KsidName LOCATION = KnownNames.ATTRIBUTE.child("Location", null);
  private static final KsidName FILTER = KnownNames.ATTRIBUTE.child("Filter", null);

  // The bits of @AttributeLocation; with none of them an attribute is on names.
  private static final int ON_FIELDS = 1;
  private static final int GLOBAL = 2;
  private static final int INHERIT = 16;

  private final Environment environment;
  private final ConstantTable constants;
  private final Map<KsidName, AttributeRule> rules = new LinkedHashMap<>();

  AttributeRules(Environment environment, ConstantTable constants) {
    this.environment = environment;
    this.constants = constants;
    for (Symbol.Variable variable : environment.declarations().attributeVariables()) {
      rules.put(
          variable.name(),
          new AttributeRule(
              variable, EnumSet.allOf(AttributeKind.Location.class), Set.of(), false));
    }
    environment.dialect().attributes().forEach(this::addConfigured);
    for (Declarations.DataBlock data : environment.declarations().dataBlocks()) {
      if (rules.containsKey(data.block().name())
          && environment.graph().isAtOrBelow(data.block().origin().owner(), KnownNames.ATTRIBUTE)
          && SyntaxParser.body(data.body()).value() instanceof StmtSyntax.Block block) {
        block.statements().forEach(statement -> restrict(data.block(), statement));
      }
    }
  }

  Optional<AttributeRule> find(KsidName name) {
    return Optional.ofNullable(rules.get(name));
  }

  ImmutableMap<KsidName, Attributes.Placement> placements() {
    return ImmutableMap.copyOf(Maps.transformValues(rules, AttributeRule::placement));
  }

  Stream<String> identifiers() {
    return rules.keySet().stream().map(KsidName::identifier);
  }

  private void addConfigured(AttributeKind kind) {
    Set<Integer> kinds = kind.kinds().stream().map(NameKind::number).collect(toImmutableSet());
    rules.computeIfPresent(
        KnownNames.ATTRIBUTE.child(kind.name(), null),
        (name, declared) ->
            new AttributeRule(
                declared.symbol(), Set.of(kind.location()), kinds, kind.isInherited()));
  }

  /**
   * Follows {@code Location = constant;} and {@code Filter = constant;}. Mistakes are the body's to
   * report.
   */
  private void restrict(DataObject.Block block, StmtSyntax statement) {
    if (!(statement instanceof StmtSyntax.Evaluate evaluate
        && evaluate.expression() instanceof ExprSyntax.Assignment assignment
        && assignment.operator() == null
        && assignment.target() instanceof ExprSyntax.Identifier target)) {
      return;
    }
    Scope scope = Scope.of(block.origin());
    if (environment.names().find(scope, target.name()).orElse(null)
        instanceof Symbol.Variable variable) {
      constants
          .evaluate(scope, assignment.value(), variable.type(), new DiagnosticLog())
          .ifPresent(
              value ->
                  rules.computeIfPresent(
                      block.name(), (name, rule) -> restricted(rule, variable.name(), value)));
    }
  }

  private static AttributeRule restricted(AttributeRule rule, KsidName variable, Constant value) {
    if (variable.equals(LOCATION) && value instanceof Constant.Int bits) {
      return new AttributeRule(
          rule.symbol(), locations(bits.value()), rule.kinds(), (bits.value() & INHERIT) != 0);
    }
    if (variable.equals(FILTER)) {
      Set<Integer> kinds =
          Streams.stream(Iterables.filter(value.elements(), Constant.Int.class))
              .map(Constant.Int::value)
              .collect(toImmutableSet());
      return new AttributeRule(rule.symbol(), rule.locations(), kinds, rule.isInherited());
    }
    return rule;
  }

  private static Set<AttributeKind.Location> locations(int bits) {
    Set<AttributeKind.Location> locations = EnumSet.noneOf(AttributeKind.Location.class);
    if ((bits & ON_FIELDS) != 0) {
      locations.add(AttributeKind.Location.ITEMS);
    }
    if ((bits & GLOBAL) != 0) {
      locations.add(AttributeKind.Location.PROJECT);
    }
    return locations.isEmpty() ? Set.of(AttributeKind.Location.NAMES) : locations;
  }
}
