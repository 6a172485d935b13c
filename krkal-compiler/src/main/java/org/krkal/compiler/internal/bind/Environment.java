package org.krkal.compiler.internal.bind;

import com.google.common.collect.ImmutableMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.krkal.compiler.dialect.Dialect;
import org.krkal.compiler.internal.declare.Declarations;
import org.krkal.compiler.internal.names.NameResolver;
import org.krkal.compiler.model.ClassInfo;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.NameGraph;

/** Everything outside a body that the body can refer to. */
public final class Environment {
  private final Declarations declarations;
  private final NameGraph graph;
  private final ImmutableMap<KsidName, ClassInfo> classes;
  private final Dialect dialect;
  private final Map<KsidName, Member.Method> directBodies = new HashMap<>();

  /** Bundles the results of the stages before binding. */
  public Environment(
      Declarations declarations,
      NameGraph graph,
      ImmutableMap<KsidName, ClassInfo> classes,
      Dialect dialect) {
    this.declarations = declarations;
    this.graph = graph;
    this.classes = classes;
    this.dialect = dialect;
    declarations.directBodies().forEach(method -> directBodies.put(method.name(), method));
  }

  /** What the files declare. */
  public Declarations declarations() {
    return declarations;
  }

  /** The order of names. */
  public NameGraph graph() {
    return graph;
  }

  /** The classes after inheritance. */
  public ImmutableMap<KsidName, ClassInfo> classes() {
    return classes;
  }

  /** The configurable syntax in force. */
  public Dialect dialect() {
    return dialect;
  }

  /** The resolver of written names. */
  public NameResolver names() {
    return declarations.resolver();
  }

  Optional<Member.Method> directBody(KsidName name) {
    return Optional.ofNullable(directBodies.get(name));
  }

  boolean hasItem(KsidName className, KsidName item) {
    ClassInfo info = classes.get(className);
    return info != null && info.has(item);
  }

  Set<KsidName> itemsOf(KsidName className) {
    ClassInfo info = classes.get(className);
    return info == null ? Set.of() : info.items().keySet();
  }
}
