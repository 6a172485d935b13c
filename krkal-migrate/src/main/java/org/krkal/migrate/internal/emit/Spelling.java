package org.krkal.migrate.internal.emit;

import static java.util.stream.Collectors.joining;

import java.util.stream.IntStream;
import org.krkal.migrate.internal.analyze.Pointers;
import org.krkal.migrate.internal.model.QualifiedName;
import org.krkal.migrate.internal.model.Signature;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.model.Type;
import org.krkal.migrate.internal.tree.NameSyntax;

/** Writes the new names and the types as briefly as their context allows. */
record Spelling(NewNames names, Pointers pointers) {
  /** As it is written outside classes, and in any type. */
  String global(Symbol symbol) {
    return from(names.of(symbol), 0);
  }

  /** As it can be written anywhere. */
  String full(Symbol symbol) {
    return full(names.of(symbol));
  }

  String full(QualifiedName name) {
    return (name.isKnown() ? "" : "$") + from(name, 0);
  }

  /** As it is written where {@code context} is the prefix: in a class, or among arguments. */
  String within(Symbol context, Symbol symbol) {
    return within(context, names.of(symbol));
  }

  String within(Symbol context, QualifiedName name) {
    QualifiedName prefix = names.of(context);
    return name.prefix().equals(prefix) ? from(name, prefix.parts().size()) : full(name);
  }

  private String from(QualifiedName name, int start) {
    return IntStream.range(start, name.parts().size())
        .mapToObj(index -> new QualifiedName(name.parts().subList(0, index + 1)))
        .map(upTo -> names.isAmbiguous(upTo) ? versioned(upTo.last()) : upTo.last().identifier())
        .collect(joining("."));
  }

  /** As a line of {@code #names} has it. */
  static String pinned(QualifiedName name) {
    return name.parts().stream().map(Spelling::versioned).collect(joining(".", "$", ""));
  }

  private static String versioned(NameSyntax.Part part) {
    return part.identifier() + part.version().map(version -> "$" + version).orElse("");
  }

  /** The type of a variable; for a parameter that takes addresses, that of what they point at. */
  String typeOf(Symbol.Variable variable) {
    if (variable.type() instanceof Type.Pointer pointer) {
      if (pointers.cursorOf(variable).isPresent()) {
        return type(pointer.element());
      }
      if (pointers.isArray(variable) && !pointer.isText()) {
        return type(pointer.element()) + "[]";
      }
    }
    return type(variable.type());
  }

  String type(Type type) {
    return type.isText()
        ? "string"
        : type.accept(
            new Type.Visitor<String>() {
              @Override
              public String visitBasic(Type.Basic basic) {
                return basic == Type.Basic.OBJPTR ? "object" : basic.toString();
              }

              @Override
              public String visitStruct(Type.Struct struct) {
                return global(struct.symbol());
              }

              @Override
              public String visitText(Type.Text text) {
                return "string";
              }

              @Override
              public String visitKernelArray(Type.KernelArray array) {
                return container(array);
              }

              @Override
              public String visitFixedArray(Type.FixedArray array) {
                return container(array);
              }

              @Override
              public String visitPointer(Type.Pointer pointer) {
                return container(pointer);
              }
            });
  }

  private String container(Type.Container container) {
    return container.element() == Type.Basic.VOID
        ? "object"
        : type(container.element()) + (Pointers.isArray(container) ? "[]" : "");
  }

  /** What precedes the name of a safe method. */
  String result(Signature signature) {
    return signature.combiner().map(word -> word.keyword() + " ").orElse("")
        + type(signature.result());
  }
}
