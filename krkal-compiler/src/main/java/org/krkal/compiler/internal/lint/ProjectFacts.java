package org.krkal.compiler.internal.lint;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.krkal.compiler.internal.declare.Declarations;
import org.krkal.compiler.model.ClassInfo;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.NameGraph;
import org.krkal.compiler.model.Symbol;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.internal.tree.MemberSyntax;

/** What the lints can ask about a project that has no errors. */
public final class ProjectFacts {
  private final Declarations declarations;
  private final NameGraph graph;
  private final Map<KsidName, ClassInfo> classes;
  private final ImmutableMap<SourceFile, FileFacts> files;

  /** Bundles the results of the front end. */
  public ProjectFacts(
      Declarations declarations,
      NameGraph graph,
      Map<KsidName, ClassInfo> classes,
      List<FileFacts> files) {
    this.declarations = declarations;
    this.graph = graph;
    this.classes = classes;
    this.files = Maps.uniqueIndex(files, file -> file.unit().file());
  }

  Declarations declarations() {
    return declarations;
  }

  NameGraph graph() {
    return graph;
  }

  Map<KsidName, ClassInfo> classes() {
    return classes;
  }

  ImmutableList<FileFacts> files() {
    return files.values().asList();
  }

  Symbol symbol(KsidName name) {
    return declarations.symbol(name);
  }

  Stream<ClassInfo> classesAtOrBelow(KsidName className) {
    return Stream.concat(Stream.of(className), graph.descendants(className).stream())
        .map(classes::get)
        .filter(Objects::nonNull);
  }

  FileFacts fileOf(Member item) {
    return requireNonNull(files.get(item.origin().unit().file()));
  }

  BodyOutline outlineOf(Member.Method body) {
    return fileOf(body).outlineOf(body);
  }

  MemberSyntax.Method methodSyntax(Member method) {
    return (MemberSyntax.Method) fileOf(method).syntaxOf(method);
  }

  boolean isDeclaredByLibrary(KsidName name) {
    Symbol symbol = declarations.tables().symbols().get(name);
    FileFacts file = symbol == null ? null : files.get(symbol.span().file());
    return file != null && file.unit().isLibrary();
  }

  /** Whether two items could have one name, as far as their kinds and types go. */
  static boolean areAlike(Symbol first, Symbol second) {
    if (first instanceof Symbol.Method a && second instanceof Symbol.Method b) {
      return a.kind() == b.kind()
          && !a.isDirect()
          && a.result().equals(b.result())
          && a.isConst() == b.isConst()
          && a.combiner() == b.combiner();
    }
    return first instanceof Symbol.Variable a
        && second instanceof Symbol.Variable b
        && !a.isStatic()
        && !b.isStatic()
        && a.type().equals(b.type());
  }
}
