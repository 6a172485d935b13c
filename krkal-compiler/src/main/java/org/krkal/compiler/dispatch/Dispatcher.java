package org.krkal.compiler.dispatch;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import com.google.common.collect.SetMultimap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.krkal.compiler.ir.Invocation;
import org.krkal.compiler.model.ClassInfo;
import org.krkal.compiler.model.KnownNames;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.NameGraph;
import org.krkal.compiler.model.Parameter;
import org.krkal.compiler.model.Type;
import org.krkal.compiler.model.TypeInformation;

/** Resolves safe calls against a whole program. It can be used from several threads. */
public final class Dispatcher {
  private final TypeInformation types;
  private final NameGraph graph;
  private final Map<KsidName, ClassInfo> earlierClasses;
  private final Map<KsidName, ImmutableMap<KsidName, Answer>> earlierAnswers;
  private final ImmutableListMultimap<KsidName, Member.Method> bodiesByName;
  private final ConcurrentMap<KsidName, ImmutableMap<KsidName, Answer>> answersByMethod =
      new ConcurrentHashMap<>();

  private final SetMultimap<KsidName, KsidName> classesByParameter = HashMultimap.create();

  private final ConcurrentMap<List<KsidName>, ImmutableSet<Member.Method>> bodiesByReceiver =
      new ConcurrentHashMap<>();

  /** A dispatcher for a project without errors. */
  public Dispatcher(TypeInformation types) {
    this(types, Map.of(), Map.of());
  }

  private Dispatcher(
      TypeInformation types,
      Map<KsidName, ClassInfo> earlierClasses,
      Map<KsidName, ImmutableMap<KsidName, Answer>> earlierAnswers) {
    this.types = types;
    this.earlierClasses = earlierClasses;
    this.earlierAnswers = earlierAnswers;
    this.graph = types.graph();
    Iterable<Member.Method> methods = Iterables.filter(types.members(), Member.Method.class);
    this.bodiesByName =
        Multimaps.index(
            Iterables.filter(methods, method -> !method.symbol().isDirect()), Member::name);
    for (Member.Method body : bodiesByName.values()) {
      for (Parameter parameter : body.parameters()) {
        if (parameter.type() instanceof Type.ObjectType object) {
          parameter.name().ifPresent(name -> classesByParameter.put(name, object.className()));
        }
      }
    }
  }

  /** The dispatcher of a later state of the same project. Unchanged classes keep their answers. */
  public Dispatcher after(TypeInformation edited) {
    return edited.graph().equals(graph)
        ? new Dispatcher(edited, types.classes(), answersByMethod)
        : new Dispatcher(edited);
  }

  /**
   * The nearest class, from {@code className} upwards, that a parameter for this argument asks for.
   * Passing the argument as that class gives the same results.
   */
  public KsidName widenArgument(KsidName argument, KsidName className) {
    List<KsidName> asked =
        graph.generalise(
            className, candidate -> classesByParameter.containsEntry(argument, candidate));
    return asked.isEmpty() ? KnownNames.OBJECT : asked.get(0);
  }

  /** What calling {@code method} does on an object of exactly this class. */
  public Answer answer(KsidName className, KsidName method) {
    return answers(method).getOrDefault(className, silence(method));
  }

  /** What calling {@code method} does on an object that has no body for it. */
  public Answer silence(KsidName method) {
    return new Answer(ImmutableList.of(), graph.isAtOrBelow(method, KnownNames.DESTRUCTOR));
  }

  /** The classes that have a body for {@code method} or a more general name, with their answers. */
  public ImmutableMap<KsidName, Answer> answers(KsidName method) {
    return answersByMethod.computeIfAbsent(method, this::findAnswers);
  }

  private ImmutableMap<KsidName, Answer> findAnswers(KsidName method) {
    Set<KsidName> classes = new LinkedHashSet<>();
    for (Member.Method body : possibleBodies(method, false)) {
      if (!classes.contains(body.owner())) {
        classes.addAll(classesAtOrBelow(body.owner()));
      }
    }
    Map<ImmutableList<Member.Method>, Answer> shared = new HashMap<>();
    Map<KsidName, Answer> before = earlierAnswers.getOrDefault(method, ImmutableMap.of());
    return Maps.toMap(
        classes,
        className -> {
          ClassInfo info = types.classInfo(className);
          Answer kept = isUnchanged(info) ? before.get(className) : null;
          return kept != null
              ? kept
              : shared.computeIfAbsent(nearestBodies(info, method), this::answerOf);
        });
  }

  @SuppressWarnings("ReferenceEquality") // The compiler keeps a class that an edit leaves alone.
  private boolean isUnchanged(ClassInfo info) {
    return earlierClasses.get(info.name()) == info;
  }

  private ImmutableList<Member.Method> nearestBodies(ClassInfo owner, KsidName method) {
    return graph
        .generalise(method, name -> owner.has(name) && bodiesByName.containsKey(name))
        .stream()
        .flatMap(name -> owner.items().get(name).stream())
        .map(Member.Method.class::cast)
        .collect(toImmutableList());
  }

  private Answer answerOf(List<Member.Method> bodies) {
    boolean kills = bodies.stream().anyMatch(body -> body.name().equals(KnownNames.DESTRUCTOR));
    return new Answer(RunOrder.sort(bodies, Member::origin, graph), kills);
  }

  /** What a static call of {@code method} does. */
  public Answer staticAnswer(KsidName method) {
    Predicate<KsidName> hasBodies =
        name -> bodiesByName.containsKey(name) && bodiesByName.get(name).get(0).isStatic();
    return answerOf(
        graph.generalise(method, hasBodies).stream()
            .flatMap(name -> bodiesByName.get(name).stream())
            .toList());
  }

  /** The bodies that a call can run, on any receiver; none if it computes its method or class. */
  public ImmutableSet<Member.Method> reachableBodies(Invocation call) {
    return call.selector() instanceof Invocation.Fixed selector
        ? reachableBodies(call.target(), call.receiverClass(), selector.name())
        : ImmutableSet.of();
  }

  ImmutableSet<Member.Method> reachableBodies(
      Invocation.Target target, KsidName receiverClass, KsidName name) {
    return switch (target) {
      case STATIC -> ImmutableSet.copyOf(staticAnswer(name).bodies());
      case NEW -> ImmutableSet.copyOf(answer(name, KnownNames.CONSTRUCTOR).bodies());
      case OBJECT ->
          bodiesByReceiver.computeIfAbsent(
              List.of(receiverClass, name),
              unused ->
                  classesAtOrBelow(receiverClass).stream()
                      .flatMap(className -> answer(className, name).bodies().stream())
                      .collect(toImmutableSet()));
    };
  }

  /** The static or the non-static bodies of {@code method} and of every more general name. */
  public ImmutableList<Member.Method> possibleBodies(KsidName method, boolean isStatic) {
    return Stream.concat(Stream.of(method), graph.ancestors(method).stream())
        .flatMap(name -> bodiesByName.get(name).stream())
        .filter(body -> body.isStatic() == isStatic)
        .collect(toImmutableList());
  }

  /** The classes that an object in a variable of class {@code className} can have. */
  public ImmutableList<KsidName> classesAtOrBelow(KsidName className) {
    return Stream.concat(Stream.of(className), graph.descendants(className).stream())
        .filter(types.classes()::containsKey)
        .collect(toImmutableList());
  }

  /**
   * Matches named arguments to the parameters of a body. An argument goes to the parameter of its
   * name, or else to the nearest more general ones.
   */
  public ImmutableList<Binding> bind(Member.Method body, List<KsidName> arguments) {
    Map<KsidName, ImmutableList.Builder<Integer>> taken = new HashMap<>();
    for (Parameter parameter : body.parameters()) {
      taken.put(parameter.name().orElseThrow(), ImmutableList.builder());
    }
    for (int i = 0; i < arguments.size(); i++) {
      for (KsidName parameter : graph.generalise(arguments.get(i), taken::containsKey)) {
        requireNonNull(taken.get(parameter)).add(i);
      }
    }
    ImmutableList.Builder<Binding> bindings = ImmutableList.builder();
    for (Parameter parameter : body.parameters()) {
      bindings.add(
          new Binding(
              parameter, requireNonNull(taken.get(parameter.name().orElseThrow())).build()));
    }
    return bindings.build();
  }
}
