package org.krkal.migrate.internal.analyze;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.krkal.migrate.internal.bind.Bindings;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.tree.Expr;

/** In 2.0 each safe body has the stream of its class, and lends it to its direct calls. */
public final class StreamUse {
  private static final Pattern SERVICE =
      Pattern.compile("@(SL\\w+|(Save|Load)(String|(Int|Char|Double|Name|ObjPtr)A?))");

  private StreamUse() {}

  /** Whether this is a safe body that calls a service of streams, itself or by direct calls. */
  public static boolean isIn(Symbol.Method body, Bindings bindings) {
    return body.selector().isPresent() && reachesStreams(body, bindings, new HashSet<>());
  }

  private static boolean reachesStreams(
      Symbol.Method method, Bindings bindings, Set<Symbol.Method> seen) {
    return seen.add(method)
        && (isStreamService(method)
            || calledBy(method, bindings).stream()
                .anyMatch(callee -> reachesStreams(callee, bindings, seen)));
  }

  private static boolean isStreamService(Symbol.Method method) {
    return method.isService() && SERVICE.matcher(method.name().last().identifier()).matches();
  }

  private static List<Symbol.Method> calledBy(Symbol.Method method, Bindings bindings) {
    if (method.isService()) {
      return List.of();
    }
    return bindings
        .expressionsIn(method, Expr.Call.class)
        .flatMap(call -> bindings.symbolOf(call.callee(), Symbol.Method.class).stream())
        .toList();
  }
}
