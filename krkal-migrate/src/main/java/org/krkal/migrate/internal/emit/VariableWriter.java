package org.krkal.migrate.internal.emit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.krkal.migrate.internal.analyze.ValueFacts;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.model.Type;
import org.krkal.migrate.internal.tree.Declarator;
import org.krkal.migrate.internal.tree.EditTag;
import org.krkal.migrate.internal.tree.Expr;

/** Writes attributes, the fields of structs, and globals. */
final class VariableWriter {
  private final Translation translation;
  private final SourceWriter out;
  private final Optional<Symbol> context;
  private final ExpressionWriter constants;
  private final TagWriter tags;
  private final List<Symbol.Variable> written = new ArrayList<>();

  /** A writer for a class or a struct, or without one, for globals. */
  VariableWriter(Translation translation, SourceWriter out, Optional<Symbol> context) {
    Optional<Symbol.Name> owner =
        context.filter(Symbol.Name.class::isInstance).map(Symbol.Name.class::cast);
    this.translation = translation;
    this.out = out;
    this.context = context;
    this.constants = translation.constants(owner);
    this.tags = new TagWriter(translation, owner);
  }

  /**
   * Writes one declaration of 2.0. Declarators on one line stay together, unless they have tags.
   */
  void write(List<Declarator> declarators, List<EditTag> ofGroup) {
    DeclarationList list = new DeclarationList();

    int line = declarators.get(0).name().span().line();
    for (Declarator syntax : declarators) {
      Symbol.Variable variable = (Symbol.Variable) translation.program().symbolOf(syntax.name());
      if (variable.role() == Symbol.Role.ATTRIBUTE
          && !translation.program().members().has(variable)) {
        continue;
      }
      if (syntax.name().span().line() != line) {
        list.flushTo(out);
        out.moveTo(syntax.name().span());
        line = syntax.name().span().line();
      }
      add(variable, syntax, ofGroup, list);
      written.add(variable);
    }
    list.flushTo(out);
  }

  private void add(
      Symbol.Variable variable, Declarator syntax, List<EditTag> ofGroup, DeclarationList list) {
    String type =
        translation
            .analysis()
            .directCalls()
            .typeOf(variable)
            .map(translation.spelling()::full)
            .orElseGet(() -> translation.spelling().typeOf(variable));
    String head = (context.isEmpty() ? "static " : "") + type;
    String attributes = tags.ofVariable(variable, syntax.tags(), ofGroup);
    Optional<Term> value =
        syntax
            .value()
            .map(written -> constants.as(written, variable.type()))
            .or(() -> startOf(variable));
    String declarator = nameOf(variable) + attributes + value.map(term -> " = " + term).orElse("");
    if (attributes.isEmpty()) {
      list.add(head, declarator);
    } else {
      list.addStatement(head + " " + declarator + ";");
    }
  }

  /** Declares a known attribute, which has no declarator here. */
  void writeKnown(Symbol.Variable attribute) {
    String value = startOf(attribute).map(term -> " = " + term).orElse("");
    out.line(translation.spelling().typeOf(attribute) + " " + nameOf(attribute) + value + ";");
  }

  private String nameOf(Symbol.Variable variable) {
    Spelling spelling = translation.spelling();
    return context
        .map(owner -> spelling.within(owner, variable))
        .orElseGet(() -> spelling.full(variable));
  }

  private Optional<Term> startOf(Symbol.Variable variable) {
    Expr known = translation.program().initialValues().get(variable.name());
    if (known != null) {
      return Optional.of(constants.write(known));
    }
    if (variable.role() == Symbol.Role.GLOBAL && variable.type() instanceof Type.KernelArray) {
      return Optional.of(Term.atom("{}"));
    }
    return isMadeAtStartUp(variable)
        ? Optional.empty()
        : translation.initialValues().of(variable.type());
  }

  /** Whether this is a global whose value takes a call, which no static initialiser may make. */
  static boolean isMadeAtStartUp(Symbol.Variable variable) {
    return variable.role() == Symbol.Role.GLOBAL
        && (variable.type() instanceof Type.FixedArray || variable.type() instanceof Type.Struct);
  }

  /** Writes the body that keeps a clone from sharing the values of the variables so far. */
  void writeCopying() {
    ValueFacts values = translation.analysis().values();
    List<Symbol.Variable> copied =
        written.stream().filter(variable -> values.needsCopying(variable.type())).toList();
    if (!copied.isEmpty()) {
      out.blankLine();
      out.open("void @Krkal2.CopyValues()");
      copied.forEach(
          variable ->
              writeCopy(Term.atom(nameOf(variable)), variable.type(), nameOf(variable) + "At"));
      out.close();
    }
  }

  private void writeCopy(Term place, Type type, String counter) {
    out.line(place.assign(place.arrow("Clone()")) + ";");
    if (type instanceof Type.FixedArray array
        && translation.analysis().values().needsCopying(array.element())) {
      out.open(String.format("for (int %1$s = 0; %1$s < %2$s; %1$s++)", counter, array.size()));
      writeCopy(place.index(Term.atom(counter)), array.element(), counter + "At");
      out.closeOrJoin();
    }
  }
}
