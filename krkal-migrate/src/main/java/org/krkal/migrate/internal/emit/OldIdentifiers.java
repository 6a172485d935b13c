package org.krkal.migrate.internal.emit;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.krkal.migrate.internal.model.Program;
import org.krkal.migrate.internal.model.QualifiedName;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.tree.NameSyntax;
import org.krkal.migrate.internal.tree.Script;

/** The identifiers by which the 2.0 kernel, and so a level, knows the symbols. */
record OldIdentifiers(Program program) implements Symbol.Visitor<List<String>> {
  /** The known names that are words of the language, and so have no {@code _KN_}. */
  private static final ImmutableSet<String> UNMARKED =
      ImmutableSet.of("@Constructor", "@LoadConstructor", "@CopyConstructor", "@Destructor");

  /**
   * The spelling in levels, and then the one without {@code _KN_} if that differs and readers of
   * the table may rely on it. Structs and services have none.
   */
  List<String> of(Symbol symbol) {
    return symbol.accept(this);
  }

  @Override
  public List<String> visitName(Symbol.Name symbol) {
    if (program.sources().contains(symbol.span())
        || symbol.name().equals(NewNames.OBJECT_PARAMETER)) {
      return both("_KSID_", symbol.name(), symbol.name());
    }
    boolean isOnlyInDescription = symbol.equals(program.known("@Kernel"));
    return isOnlyInDescription ? List.of() : List.of("_KSID_" + marked(symbol.name()));
  }

  @Override
  public List<String> visitStruct(Symbol.Struct struct) {
    return List.of();
  }

  @Override
  public List<String> visitEditorItem(Symbol.EditorItem item) {
    return ofMember("_KSOV_", item);
  }

  @Override
  public List<String> visitVariable(Symbol.Variable variable) {
    if (variable.role() != Symbol.Role.GLOBAL) {
      return ofMember("_KSOV_", variable);
    }
    QualifiedName name = variable.name();
    return name.isKernels() ? List.of() : both("_KSG_", name, name);
  }

  @Override
  public List<String> visitMethod(Symbol.Method method) {
    return method.isService() ? List.of() : ofMember("_KSM_", method);
  }

  /** In a level even a known attribute ends with the version of the script that declares it. */
  private List<String> ofMember(String tag, Symbol member) {
    if (!program.members().has(member)) {
      return List.of();
    }
    QualifiedName name = member.name();
    QualifiedName owner = program.members().ownerOf(member).name();
    QualifiedName inClass = name;
    if (!name.prefix().equals(owner)) {
      inClass = owner;
      for (NameSyntax.Part part : name.parts()) {
        inClass = inClass.child(part);
      }
    }
    NameSyntax.Part last = inClass.last();
    if (member instanceof Symbol.Method || last.version().isPresent()) {
      return both(tag, inClass, inClass);
    }
    Optional<Script> script = program.sources().scriptOf(member.span());
    NameSyntax.Part versioned = new NameSyntax.Part(last.identifier(), script.map(Script::version));
    return both(tag, inClass.prefix().child(versioned), inClass);
  }

  private static List<String> both(String tag, QualifiedName inLevels, QualifiedName plain) {
    return Stream.of(tag + marked(inLevels), tag + plain.kernelSpelling()).distinct().toList();
  }

  private static String marked(QualifiedName name) {
    return name.parts().stream().map(OldIdentifiers::marked).collect(joining("__M_"));
  }

  private static String marked(NameSyntax.Part part) {
    boolean isMarked = part.identifier().startsWith("@") && !UNMARKED.contains(part.identifier());
    return (isMarked ? "_KN_" : "") + QualifiedName.ROOT.child(part).kernelSpelling();
  }
}
