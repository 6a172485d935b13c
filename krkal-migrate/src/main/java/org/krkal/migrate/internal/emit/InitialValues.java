package org.krkal.migrate.internal.emit;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.krkal.migrate.internal.model.Type;

/**
 * Makes what 2.0 holds by value and 3.0 by reference: fixed arrays, blocks, structs and strings. An
 * array that the library cannot make gets a factory of its own in the project file.
 */
final class InitialValues {
  private static final String FACTORIES = "@Arrays";

  private final Spelling spelling;
  private final Map<Factory, String> factories = new LinkedHashMap<>();

  /** Makes arrays of one type, in which each element starts with the same expression. */
  private record Factory(String elementType, Optional<Term> element) {}

  InitialValues(Spelling spelling) {
    this.spelling = spelling;
  }

  /** What a variable of this type has to start with, if 0 or null will not do. */
  Optional<Term> of(Type type) {
    return type.accept(
        new Type.Visitor<Optional<Term>>() {
          @Override
          public Optional<Term> visitFixedArray(Type.FixedArray array) {
            return Optional.of(array(array.element(), Term.atom(Integer.toString(array.size()))));
          }

          @Override
          public Optional<Term> visitStruct(Type.Struct struct) {
            return Optional.of(Term.call("new " + spelling.global(struct.symbol())));
          }

          @Override
          public Optional<Term> visitText(Type.Text text) {
            return Optional.of(Term.atom("\"\""));
          }

          @Override
          public Optional<Term> visitBasic(Type.Basic basic) {
            return Optional.empty();
          }

          @Override
          public Optional<Term> visitKernelArray(Type.KernelArray array) {
            return Optional.empty();
          }

          @Override
          public Optional<Term> visitPointer(Type.Pointer pointer) {
            return Optional.empty();
          }
        });
  }

  /** A new array of {@code count} elements. */
  Term array(Type element, Term count) {
    if (element instanceof Type.Basic basic) {
      return Term.call(helperClass(basic) + ".New", count);
    }
    Factory factory = new Factory(spelling.type(element), of(element));
    String title = factory.elementType().replace("[]", "Array").replaceAll("\\W", "");
    String wanted = "Of" + Identifiers.capitalised(title);
    if (!factories.containsKey(factory)) {
      factories.put(factory, Identifiers.unique(wanted, factories::containsValue));
    }
    return Term.call(FACTORIES + "." + factories.get(factory), count);
  }

  /** The library's class for arrays of this element. */
  static String helperClass(Type element) {
    return "@" + element + "a";
  }

  /** Writes the factories that have been asked for so far. */
  void writeFactories(SourceWriter out) {
    if (factories.isEmpty()) {
      return;
    }
    out.paragraph("Fixed arrays and blocks, which in 3.0 have to be given their size.");
    out.open("class " + FACTORIES);
    factories.forEach(
        (factory, name) -> {
          String type = factory.elementType() + "[]";
          out.blankLine();
          out.open("static direct " + type + " " + name + "(int count)");
          out.line(type + " array = {};");
          out.line("array->SetCount(count);");
          factory
              .element()
              .ifPresent(
                  value -> out.line("for (int i = 0; i < count; i++) array[i] = " + value + ";"));
          out.line("return array;");
          out.close();
        });
    out.close();
  }
}
