package org.krkal.inspect;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.Lists;
import java.util.Collection;
import java.util.List;
import org.krkal.compiler.dispatch.Answer;
import org.krkal.compiler.dispatch.Dispatcher;
import org.krkal.compiler.model.Declaration;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.NameGraph;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.inspect.internal.NameIds;
import org.krkal.inspect.internal.Place;

/** What one call does on one class. */
record DispatchReport(String receiver, String method, List<Body> bodies, boolean kills)
    implements Report {

  /**
   * A body that runs.
   *
   * @param generalisation the names from the one called up to the body's; empty if they are the
   *     same
   */
  record Body(
      String origin,
      String method,
      String declaration,
      Place position,
      List<String> generalisation) {}

  /** The report for a call of {@code method} on exactly {@code className}. */
  static DispatchReport of(
      KsidName className, KsidName method, TypeInformation types, NameIds ids) {
    Answer answer = answer(className, (Symbol.Method) types.symbol(method), types);
    List<Body> bodies =
        answer.bodies().stream()
            .map(
                body ->
                    new Body(
                        ids.of(body.owner()),
                        ids.of(body.name()),
                        Declaration.of(body, types),
                        Place.of(body.origin().span()),
                        ids.of(path(method, body.name(), types.graph()))))
            .toList();
    return new DispatchReport(ids.of(className), ids.of(method), bodies, answer.kills());
  }

  private static Answer answer(KsidName className, Symbol.Method method, TypeInformation types) {
    if (!method.isDirect()) {
      Dispatcher dispatcher = new Dispatcher(types);
      return method.isStatic()
          ? dispatcher.staticAnswer(method.name())
          : dispatcher.answer(className, method.name());
    }
    Collection<Member> items =
        method.isStatic() ? types.members() : types.classInfo(className).items().values();
    return new Answer(
        items.stream()
            .filter(item -> item.name().equals(method.name()))
            .map(Member.Method.class::cast)
            .collect(toImmutableList()),
        false);
  }

  private static List<KsidName> path(KsidName called, KsidName general, NameGraph graph) {
    List<KsidName> path = Lists.newArrayList(called);
    KsidName current = called;
    while (!current.equals(general)) {
      current =
          graph.parents(current).stream()
              .filter(name -> graph.isAtOrBelow(name, general))
              .findFirst()
              .orElseThrow();
      path.add(current);
    }
    return called.equals(general) ? List.of() : path;
  }

  @Override
  public String text() {
    StringBuilder text = new StringBuilder(method + " on " + receiver);
    text.append(bodies.isEmpty() ? " runs no body\n" : " runs\n");
    for (int i = 0; i < bodies.size(); i++) {
      Body body = bodies.get(i);
      text.append("  " + (i + 1) + ". in " + body.origin() + ": " + body.declaration());
      text.append("  (" + body.position() + ")\n");
      if (!body.generalisation().isEmpty()) {
        text.append("     by generalisation: " + String.join(" < ", body.generalisation()) + "\n");
      }
    }
    return text.append(kills ? "and then the object dies\n" : "").toString();
  }
}
