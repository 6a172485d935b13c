package org.krkal.migrate.internal.emit;

import com.google.common.collect.Multimaps;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import org.krkal.migrate.internal.analyze.Survivals.Survival;
import org.krkal.migrate.internal.model.Symbol;

/**
 * Keeps the library's destructor from the objects that survive a call in 2.0. They get an empty
 * body of a name between the method and {@code @Destructor}, which takes the destructor's place.
 */
final class SurvivalWriter {
  private final Translation translation;
  private final Spelling spelling;
  private final SourceWriter out;
  private final Set<String> taken = new HashSet<>();

  SurvivalWriter(Translation translation, SourceWriter out) {
    this.translation = translation;
    this.spelling = translation.spelling();
    this.out = out;
  }

  void write() {
    Multimaps.index(translation.analysis().survivals().all(), Survival::method)
        .asMap()
        .forEach(this::write);
  }

  private void write(Symbol.Name method, Collection<Survival> survivals) {
    String wanted = "@Survived." + spelling.names().of(method).last().identifier().replace("@", "");
    String between = Identifiers.unique(wanted, taken::contains);
    taken.add(between);
    out.paragraph("As in 2.0, this spares a class that answers it and has no destructor.");
    out.line("depend @Destructor << " + between + " << " + spelling.global(method) + ";");
    for (Survival survival : survivals) {
      out.open("class " + spelling.global(survival.className()));
      out.open("void " + between + "()");
      for (Symbol.Name subclass : survival.destroyed()) {
        out.line("if (this->Type() == " + spelling.full(subclass) + ") this->Kill();");
      }
      out.close();
      out.close();
    }
  }
}
