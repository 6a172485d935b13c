package org.krkal.migrate.internal.analyze;

import com.google.common.collect.Iterables;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.krkal.migrate.internal.bind.Bindings;
import org.krkal.migrate.internal.model.Program;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.tree.Declaration;
import org.krkal.migrate.internal.tree.Expr;
import org.krkal.migrate.internal.tree.NameKind;
import org.krkal.migrate.internal.tree.Script;

/**
 * The kind that each name has in 3.0. In 2.0 a void name may serve as a class, a method or a
 * parameter; 3.0 wants it declared as what it is used for.
 */
public final class NewNameKinds {
  private final Map<Symbol.Name, NameKind> uses = new HashMap<>();

  NewNameKinds(Program program, Bindings bindings) {
    for (Script script : program.sources().scripts()) {
      Iterables.filter(script.declarations(), Declaration.ClassItems.class)
          .forEach(items -> uses.put(program.classOf(items), NameKind.OBJECT));
    }
    program.startUp().values().forEach(className -> uses.put(className, NameKind.OBJECT));
    for (Symbol.Method body : program.bodies()) {
      note(body.selector(), NameKind.METHOD);
      body.parameters().forEach(parameter -> note(parameter.label(), NameKind.PARAM));
      bindings.expressionsIn(body).forEach(expression -> noteUses(expression, bindings));
    }
  }

  private void noteUses(Expr expression, Bindings bindings) {
    if (expression instanceof Expr.New creation) {
      note(bindings.symbolOf(creation.type().base(), Symbol.Name.class), NameKind.OBJECT);
    } else if (expression instanceof Expr.Call call) {
      note(bindings.symbolOf(call.callee(), Symbol.Name.class), NameKind.METHOD);
      for (Expr.Argument argument : call.arguments()) {
        note(
            argument.label().flatMap(label -> bindings.symbolOf(label, Symbol.Name.class)),
            NameKind.PARAM);
      }
    }
  }

  private void note(Optional<Symbol.Name> name, NameKind use) {
    name.ifPresent(used -> uses.putIfAbsent(used, use));
  }

  /** What the name has to be declared as. */
  public NameKind kindOf(Symbol.Name name) {
    return name.kind() == NameKind.VOID ? uses.getOrDefault(name, NameKind.VOID) : name.kind();
  }

  /** Whether the name is a class. */
  public boolean isClass(Symbol.Name name) {
    return kindOf(name) == NameKind.OBJECT;
  }
}
