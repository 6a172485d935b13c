package org.krkal.tests.random;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

/** Invents the declarations of one program, and then their code. */
final class Author {
  final String program;
  final Schema schema = new Schema();
  private final Dice dice;

  Author(String program, Dice dice) {
    this.program = program;
    this.dice = dice;
    family("C", 3 + dice.below(3), schema.classes, true);
    family("A", 4, schema.parameters, false);
    addVariables();
    for (int level = 1; level <= Schema.LEVELS; level++) {
      addMethods(level);
    }
    for (String special : List.of("@Constructor", "@Destructor")) {
      dice.some(schema.classes, 2)
          .forEach(
              owner -> addBody(owner, new Schema.Method(special, Schema.LEVELS, "", false, false)));
    }
    String root = schema.classes.get(0);
    Schema.Method main = new Schema.Method("@Main", 0, "", true, false);
    for (int i = 0; i < 3; i++) {
      addBody(root, main);
    }
    for (Schema.Body body : schema.bodies) {
      body.code()
          .set(
              new Statements(new Values(dice, schema, body), program)
                  .body(!body.method().name().startsWith("@")));
    }
    schema.bodies.add(
        0, new Schema.Body(root, main, false, List.of(), new AtomicReference<>(populate())));
  }

  private void family(String letter, int size, List<String> members, boolean hasOneRoot) {
    for (int i = 0; i < size; i++) {
      String name = program + letter + i;
      List<String> parents = dice.some(members, 2);
      (parents.isEmpty() && hasOneRoot && i > 0 ? List.of(members.get(0)) : parents)
          .forEach(parent -> schema.order.add(parent, name));
      members.add(name);
    }
  }

  private void addVariables() {
    Stream.concat(
            Stream.of(Kind.INT, Kind.CHAR, Kind.DOUBLE, Kind.NAME, Kind.INTS),
            schema.classes.stream().map(Kind::new))
        .forEach(kind -> addVariable(schema.classes.get(0), kind, true));
    for (String owner : schema.classes) {
      Stream.generate(() -> Values.anyKind(dice, schema))
          .limit(2)
          .filter(kind -> !kind.isClass() || dice.oneIn(2))
          .forEach(kind -> addVariable(owner, kind, false));
    }
  }

  private void addVariable(String owner, Kind kind, boolean isStatic) {
    schema.variables.add(
        new Schema.Variable(
            owner,
            "v" + schema.variables.size(),
            kind,
            isStatic,
            Values.literal(kind, dice, schema)));
  }

  /** Gives each static variable of a class an object, before the other bodies of {@code @Main}. */
  private Term<Flow> populate() {
    List<Schema.Variable> holders =
        schema.variables.stream()
            .filter(variable -> variable.isStatic() && variable.kind().isClass())
            .toList();
    return new Term<>(
        holders.stream()
            .map(variable -> variable.name() + " = new " + variable.kind().text() + "();")
            .collect(joining("\n", "{\n", "\n}")),
        null,
        at -> {
          holders.forEach(
              variable ->
                  at.machine()
                      .statics
                      .get(variable.name())
                      .set(at.machine().create(variable.kind().text(), null, false)));
          return Flow.NEXT;
        });
  }

  private void addMethods(int level) {
    List<String> names = new ArrayList<>();
    family("M" + level + "x", 2 + dice.below(2), names, false);
    String combiner = dice.pick(List.of("", "retadd", "retadd", "retor", "retand"));
    boolean isStatic = dice.oneIn(5);
    for (String name : names) {
      Schema.Method method = new Schema.Method(name, level, combiner, isStatic, false);
      schema.methods.add(method);
      dice.some(schema.classes, name.endsWith("0") ? 3 : 1)
          .forEach(owner -> addBody(owner, method));
    }
    Schema.Method direct = new Schema.Method(program + "D" + level, level, "", dice.oneIn(2), true);
    schema.methods.add(direct);
    addBody(dice.pick(schema.classes), direct);
  }

  private void addBody(String owner, Schema.Method method) {
    boolean isPlain = method.name().startsWith("@");
    List<Schema.Parameter> parameters =
        dice.some(schema.parameters, isPlain ? 0 : 3).stream()
            .map(name -> parameter(name, method))
            .toList();
    boolean isOverride = !isPlain && !method.isStatic() && !method.isDirect() && dice.oneIn(3);
    schema.bodies.add(
        new Schema.Body(owner, method, isOverride, parameters, new AtomicReference<>()));
    if (schema.hasConflict()) {
      schema.bodies.remove(schema.bodies.size() - 1);
    }
  }

  private Schema.Parameter parameter(String name, Schema.Method method) {
    if (dice.oneIn(4)) {
      return new Schema.Parameter(
          name, Kind.INT, method.isDirect() ? "ret" : dice.word("ret retadd retor"), null);
    }
    Kind kind = Values.anyKind(dice, schema);
    return new Schema.Parameter(
        name,
        kind,
        "",
        method.isDirect() || dice.oneIn(3) ? null : Values.literal(kind, dice, schema));
  }

  List<String> declarations() {
    List<String> declarations = new ArrayList<>(schema.order.text().lines().toList());
    declarations.add("class name " + String.join(", ", schema.classes) + ";");
    declarations.add("param name " + String.join(", ", schema.parameters) + ";");
    schema.methods.forEach(method -> declarations.add(head(method) + " " + method.name() + "();"));
    for (Schema.Variable variable : schema.variables) {
      String storage = variable.isStatic() ? "static " : "";
      declarations.add(
          "class "
              + variable.owner()
              + " { "
              + storage
              + variable.kind().text()
              + " "
              + variable.name()
              + " = "
              + variable.initial().text()
              + "; }");
    }
    schema.bodies.forEach(
        body -> declarations.add("class " + body.owner() + " { " + text(body) + " }"));
    return declarations;
  }

  private static String head(Schema.Method method) {
    return (method.isStatic() ? "static " : "")
        + (method.isDirect() ? "direct " : "")
        + method.combiner()
        + (method.name().startsWith("@") ? " void" : " int");
  }

  private static String text(Schema.Body body) {
    Schema.Method method = body.method();
    String parameters =
        body.parameters().stream()
            .map(
                each ->
                    each.passing()
                        + " "
                        + each.kind().text()
                        + (method.isDirect() ? " " : " $")
                        + each.name()
                        + (each.fallback() == null ? "" : " = " + each.fallback().text()))
            .collect(joining(", ", "(", ") "));
    return (body.isOverride() ? "override " : "")
        + head(method)
        + (method.name().startsWith("@") ? " " : " $")
        + method.name()
        + parameters
        + body.code().get().text();
  }
}
