package org.krkal.inspect;

import java.util.List;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.model.Inclusion;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.inspect.internal.NameIds;

/**
 * Questions about a project. A name is given as in source; its sign, versions and prefix can be
 * left out where that leaves no doubt.
 */
public final class Queries {
  private final TypeInformation types;
  private final NameFinder finder;
  private final NameIds ids;

  /** Queries over what a project declares. */
  public Queries(TypeInformation types) {
    this.types = types;
    this.finder = new NameFinder(types);
    this.ids = new NameIds(types);
  }

  /** The items of a class, where each comes from, and what it hides. */
  public Report members(String className) throws QueryException {
    return ClassReport.of(finder.findClass(className), types, ids);
  }

  /** The names above a name, nearest first. */
  public Report ancestors(String name) throws QueryException {
    return RelativesReport.of(finder.find(name), "above", types.graph()::parents, types, ids);
  }

  /** The names below a name, nearest first. */
  public Report descendants(String name) throws QueryException {
    return RelativesReport.of(finder.find(name), "below", types.graph()::children, types, ids);
  }

  /** The bodies that run, in order, when a method is called on an object of exactly this class. */
  public Report dispatch(String className, String method) throws QueryException {
    KsidName receiver = finder.findClass(className);
    return DispatchReport.of(receiver, finder.findMethod(method, receiver), types, ids);
  }

  /** The calls and messages that can reach a method, or for a class those that make it. */
  public Report callers(String name, List<Routine> routines) throws QueryException {
    return CallersReport.of(finder.findCallable(name), routines, types, ids);
  }

  /** The files that are compiled, who includes each, and what replaced what. */
  public static Report files(List<SourceUnit> units, List<Inclusion> inclusions) {
    return FilesReport.of(units, inclusions);
  }
}
