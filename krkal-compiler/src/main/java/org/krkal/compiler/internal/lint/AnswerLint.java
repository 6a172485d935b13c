package org.krkal.compiler.internal.lint;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.krkal.compiler.dispatch.RunOrder;
import org.krkal.compiler.model.Combiner;
import org.krkal.compiler.model.KnownNames;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Parameter;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.Type;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.advice.Edits;
import org.krkal.lexer.internal.advice.Words;

/** Warns of a safe call that gives a body too little, or that gets too much back. */
final class AnswerLint {
  private final ProjectFacts project;
  private final BodyOutlines outlines;
  private final Bodies bodies;

  AnswerLint(ProjectFacts project, BodyOutlines outlines, Bodies bodies) {
    this.project = project;
    this.outlines = outlines;
    this.bodies = bodies;
  }

  ImmutableList<Diagnostic> warnings(FileFacts file) {
    ImmutableList.Builder<Diagnostic> found = ImmutableList.builder();
    file.calls()
        .asMap()
        .forEach(
            (form, places) -> {
              if (!isSurelySound(form)) {
                Set<List<Member.Method>> answers = bodies.answers(form);
                checkArguments(form, answers, places, found::add);
                checkResults(form, answers, places, found::add);
              }
            });
    return found.build();
  }

  /** Clears most calls by the bodies of their name, without asking which class has which. */
  private boolean isSurelySound(CallForm form) {
    if (!project.graph().parents(form.method()).isEmpty()) {
      return false;
    }
    BodyOutlines.Needs needs = outlines.needsOf(form.method());
    return form.arguments().containsAll(needs.required())
        && (!needs.mayRunSeveral() || (!wantsOneResult(form) && form.returned().isEmpty()));
  }

  private boolean wantsOneResult(CallForm form) {
    return form.usesResult()
        && ((Symbol.Method) project.symbol(form.method())).combiner() == Combiner.NONE;
  }

  private void checkArguments(
      CallForm form,
      Set<List<Member.Method>> answers,
      Collection<Span> places,
      Consumer<Diagnostic> warn) {
    Map<KsidName, Parameter> missing = new LinkedHashMap<>();
    boolean suitsSomeClass = false;
    for (List<Member.Method> answer : answers) {
      List<Parameter> unserved = answer.stream().flatMap(body -> unserved(body, form)).toList();
      unserved.forEach(parameter -> missing.putIfAbsent(parameter.name().orElseThrow(), parameter));
      suitsSomeClass |= !answer.isEmpty() && unserved.isEmpty();
    }
    // Unrelated classes can answer one name in different ways, and only the caller knows which it
    // has.
    boolean isDeliberate = suitsSomeClass && form.receiver().equals(KnownNames.OBJECT);
    if (!missing.isEmpty() && !isDeliberate && !hasIgnoredArgument(form, answers)) {
      places.forEach(call -> warn.accept(missingArguments(form, missing, call)));
    }
  }

  private Stream<Parameter> unserved(Member.Method body, CallForm form) {
    Set<KsidName> required = Sets.difference(project.outlineOf(body).required(), form.arguments());
    return body.parameters().stream()
        .filter(parameter -> required.contains(parameter.name().orElseThrow()))
        .filter(
            parameter ->
                form.arguments().stream()
                    .noneMatch(
                        argument ->
                            takers(body, argument).contains(parameter.name().orElseThrow())));
  }

  /** That has a warning of its own, and is probably the missing one under a wrong name. */
  private boolean hasIgnoredArgument(CallForm form, Set<List<Member.Method>> answers) {
    return form.arguments().stream()
        .anyMatch(
            argument ->
                Iterables.all(Iterables.concat(answers), body -> takers(body, argument).isEmpty()));
  }

  private List<KsidName> takers(Member.Method body, KsidName argument) {
    return project
        .graph()
        .generalise(
            argument,
            name ->
                body.parameters().stream().anyMatch(own -> name.equals(own.name().orElseThrow())));
  }

  private static Diagnostic missingArguments(
      CallForm form, Map<KsidName, Parameter> missing, Span call) {
    List<String> names = new ArrayList<>();
    List<String> arguments = new ArrayList<>();
    missing.forEach(
        (name, parameter) -> {
          String written = name.relativeTo(form.method());
          names.add("`" + written + "`");
          arguments.add(written + " = " + (parameter.type().isNumber() ? "0" : "null"));
        });
    Parameter first = missing.values().iterator().next();
    String consequence =
        missing.size() > 1
            ? "which have no defaults"
            : "which has no default and so is " + (first.type().isNumber() ? "0" : "null");
    Diagnostic warning =
        Diagnostic.of(
                Code.MISSING_ARGUMENT,
                call,
                "this call leaves out " + String.join(", ", names) + ", " + consequence)
            .withNote(first.span(), "declared here");
    String added = String.join(", ", arguments);
    return new Edits()
        .after(endOfArguments(call), form.arguments().isEmpty() ? added : ", " + added)
        .offer(warning, "pass `" + added + "` or what you mean, or declare a default");
  }

  /** The last token before the parenthesis that closes a call's arguments. */
  private static Span endOfArguments(Span call) {
    Words words = Words.of(call);
    int delivery = words.find(0, "message", "end", "nextturn", "nextend", "timed", "callend");
    return words.span((delivery < 0 ? words.size() : delivery) - 2);
  }

  private void checkResults(
      CallForm form,
      Set<List<Member.Method>> answers,
      Collection<Span> places,
      Consumer<Diagnostic> warn) {
    if (wantsOneResult(form)) {
      Predicate<Member.Method> gives = body -> body.symbol().result() != Type.Primitive.VOID;
      rivals(answers, gives)
          .ifPresent(rivals -> severalResults(rivals, "a result", "the method", places, warn));
    }
    for (KsidName argument : form.returned()) {
      String what = "back `" + argument.relativeTo(form.method()) + "`";
      rivals(answers, body -> project.outlineOf(body).returned().contains(argument))
          .ifPresent(rivals -> severalResults(rivals, what, "the parameter", places, warn));
    }
  }

  /** The bodies that give something on one object, for the first class in which several do. */
  private Optional<List<Member.Method>> rivals(
      Set<List<Member.Method>> answers, Predicate<Member.Method> gives) {
    return answers.stream()
        .map(answer -> answer.stream().filter(gives).toList())
        .filter(givers -> givers.size() > 1)
        .findFirst()
        .map(givers -> RunOrder.sort(givers, Member::origin, project.graph()));
  }

  private void severalResults(
      List<Member.Method> rivals,
      String what,
      String combined,
      Collection<Span> places,
      Consumer<Diagnostic> warn) {
    Member.Method first = rivals.get(0);
    Member.Method second = rivals.get(1);
    String combine = "declare " + combined + " `retadd`, `retor` or `retand`";
    Optional<Edits> overrides = new Overriding(project).ofAllBelow(first, second);
    for (Span call : places) {
      Diagnostic warning =
          Diagnostic.of(
                  Code.SEVERAL_RESULTS,
                  call,
                  "several bodies of `"
                      + first.name()
                      + "` give "
                      + what
                      + " here, which is an error when it runs")
              .withNote(first.origin().span(), "this one counts")
              .withNote(second.origin().span(), "this one runs too");
      warn.accept(
          overrides
              .map(
                  edits ->
                      edits.offer(
                          warning,
                          "mark the body in `"
                              + second.owner()
                              + "` with `override`, or "
                              + combine))
              .orElseGet(
                  () ->
                      warning.withHelp(
                          "leave one body, with `override` in a descendant, or " + combine)));
    }
  }
}
