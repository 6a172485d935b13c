package org.krkal.cpp.internal.body;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Local;
import org.krkal.compiler.ir.Native;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.ir.Stmt;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Origin;
import org.krkal.compiler.model.Parameter;
import org.krkal.compiler.model.Type;
import org.krkal.cpp.internal.layout.ProgramPlan;
import org.krkal.cpp.internal.text.CppTypes;

/**
 * What a loop can change while it runs, with the direct methods that it calls. Giving a null
 * variable a new array does not count, and neither does what follows an error that ends the loop.
 */
final class LoopChanges {
  /** A loop that reaches more expressions than this spends its time on other things than checks. */
  private static final int MOST_EXPRESSIONS = 2000;

  private final ProgramPlan plan;
  private final Set<Local> declared = new HashSet<>();
  private final Set<Declaration> declaredWithNewArray = new HashSet<>();
  private final Multiset<Local> assignedLocals = HashMultiset.create();
  private final Set<KsidName> assignedVariables = new HashSet<>();
  private final Set<Kind> assignedElements = new HashSet<>();
  private final Set<Kind> assignedByReference = new HashSet<>();
  private final Set<Kind> assignedBeyondLocals = new HashSet<>();
  private final List<Resizing> resizings = new ArrayList<>();
  private final Set<Callee> callees = new HashSet<>();
  private int expressions;
  private boolean isUnknown;

  /** Places of different kinds are never the same place, nor hold the same array. */
  private record Kind(String base, int dimensions) {
    static Kind of(Type type) {
      return new Kind(CppTypes.of(type.innermost()), type.dimensions());
    }
  }

  /** Where code stands, which decides what its locals and {@code this} mean to the loop. */
  private enum Position {
    IN_LOOP,
    CALLED_ON_THIS,
    ELSEWHERE
  }

  private record Callee(Origin method, Position position) {}

  /** In a recursion, a callee's local is not the loop's local of the same declaration. */
  private record Declaration(Local local, Position position) {}

  private record Resizing(Expr array, Position position) {}

  private LoopChanges(ProgramPlan plan) {
    this.plan = plan;
  }

  /** Empty if anything can change, as when a safe call lets the host act. */
  static Optional<LoopChanges> of(Stmt loop, ProgramPlan plan) {
    LoopChanges changes = new LoopChanges(plan);
    changes.scan(loop, Position.IN_LOOP);
    return changes.isUnknown ? Optional.empty() : Optional.of(changes);
  }

  /** How many places in the loop assign to a local. */
  int assignmentsTo(Local local) {
    return assignedLocals.count(local);
  }

  /** Whether the loop can store into the place, wherever its object, array and index put it. */
  boolean mayAssign(Expr.Place place) {
    Kind kind = Kind.of(place.type());
    return place.acceptPlace(
        new Expr.PlaceVisitor<Boolean>() {
          @Override
          public Boolean visitLocalVariable(Expr.LocalVariable variable) {
            Local local = variable.local();
            return declared.contains(local)
                || assignedLocals.contains(local)
                || (local.role() == Local.Role.REFERENCE && assignedBeyondLocals.contains(kind));
          }

          @Override
          public Boolean visitStaticVariable(Expr.StaticVariable variable) {
            return assignedVariables.contains(variable.symbol().name())
                || assignedByReference.contains(kind);
          }

          @Override
          public Boolean visitField(Expr.Field field) {
            return assignedVariables.contains(field.symbol().name())
                || assignedByReference.contains(kind);
          }

          @Override
          public Boolean visitElement(Expr.Element element) {
            return assignedElements.contains(kind) || assignedByReference.contains(kind);
          }
        });
  }

  /**
   * Variables that hold, as the loop starts, every existing array of this type that it can resize.
   * Empty if there are no such variables.
   */
  Optional<List<Expr.Place>> holdersOfResized(Type arrayType) {
    List<Expr.Place> holders = new ArrayList<>();
    for (Resizing resizing : resizings) {
      Expr array = resizing.array();
      if (!Kind.of(array.type()).equals(Kind.of(arrayType)) || isAlwaysNew(resizing)) {
        continue;
      }
      if (!(array instanceof Expr.Place place)
          || !isVisibleAtLoop(place, resizing.position())
          || mayAssign(place)) {
        return Optional.empty();
      }
      holders.add(place);
    }
    return Optional.of(holders);
  }

  /** The place of an array that is created if it is null, or else the expression itself. */
  static Expr withoutCreation(Expr array) {
    return array instanceof Expr.CreateIfNull creation ? creation.target() : array;
  }

  private boolean isAlwaysNew(Resizing resizing) {
    return resizing.array() instanceof Expr.LocalVariable variable
        && declaredWithNewArray.contains(new Declaration(variable.local(), resizing.position()))
        && !assignedLocals.contains(variable.local());
  }

  private static boolean isVisibleAtLoop(Expr.Place place, Position position) {
    if (place instanceof Expr.Field field) {
      return field.object() instanceof Expr.This && position != Position.ELSEWHERE;
    }
    return place instanceof Expr.StaticVariable
        || (place instanceof Expr.LocalVariable && position == Position.IN_LOOP);
  }

  private void scan(Stmt statement, Position position) {
    if (statement instanceof Stmt.Declare declaration) {
      declared.add(declaration.local());
      if (declaration.value() instanceof Expr.Literal
          || declaration.value() instanceof Expr.NewArray) {
        declaredWithNewArray.add(new Declaration(declaration.local(), position));
      }
    } else if (statement instanceof Stmt.ForEach loop) {
      declared.add(loop.element());
    }
    statement.expressions().forEach(expression -> scan(expression, position));
    statement.statements().forEach(inner -> scan(inner, position));
  }

  private void scan(Expr expression, Position position) {
    isUnknown |= ++expressions > MOST_EXPRESSIONS;
    if (isUnknown) {
      return;
    }
    switch (Action.of(expression)) {
      case STORES -> noteAssignment(((Expr.Store) expression).target(), position);
      case CHANGES_ARRAY -> noteChange(expression.operands().get(0), position);
      case CALLS_ONE_METHOD -> noteDirectCall((Expr.DirectCall) expression, position);
      case RUNS_ANY_CODE -> isUnknown = true;
      case NOTHING, SENDS -> {}
    }
    expression.operands().forEach(operand -> scan(operand, position));
  }

  /**
   * Reordering counts as resizing, so that no element of that array is read ahead. It also changes
   * a ret parameter that stands for one of the elements.
   */
  private void noteChange(Expr array, Position position) {
    resizings.add(new Resizing(withoutCreation(array), position));
    Kind kind = Kind.of(array.type());
    assignedBeyondLocals.add(new Kind(kind.base(), kind.dimensions() - 1));
  }

  private void noteAssignment(Expr.Place place, Position position) {
    Kind kind = Kind.of(place.type());
    if (place instanceof Expr.LocalVariable variable) {
      assignedLocals.add(variable.local());
      // What a callee's ret parameter stands for is noted at its call.
      if (variable.local().role() != Local.Role.REFERENCE || position != Position.IN_LOOP) {
        return;
      }
      assignedByReference.add(kind);
    } else if (place instanceof Expr.StaticVariable variable) {
      assignedVariables.add(variable.symbol().name());
    } else if (place instanceof Expr.Field field) {
      assignedVariables.add(field.symbol().name());
    } else {
      assignedElements.add(kind);
    }
    assignedBeyondLocals.add(kind);
  }

  private void noteDirectCall(Expr.DirectCall call, Position position) {
    Member.Method method = call.method();
    for (int i = 0; i < call.arguments().size(); i++) {
      if (method.parameters().get(i).isRet()) {
        noteAssignment((Expr.Place) call.arguments().get(i), position);
      }
    }
    Routine.MethodCode code = plan.codeOf(method);
    boolean isOnThis = call.receiver() instanceof Expr.This && position != Position.ELSEWHERE;
    Position inside = isOnThis ? Position.CALLED_ON_THIS : Position.ELSEWHERE;
    if (plan.callGraph().mayBeAwaited(method)) {
      isUnknown = true;
    } else if (!(code instanceof Routine.Body body)) {
      isUnknown |= code.asNative().filter(declared -> isHarmless(declared, method)).isEmpty();
    } else if (callees.add(new Callee(method.origin(), inside))) {
      scan(body.block(), inside);
    }
  }

  /**
   * A native that runs no other code changes variables and arrays only through what it is given.
   */
  private static boolean isHarmless(Native declared, Member.Method method) {
    if (declared.has(Native.Effect.CALLS_HOST) || declared.has(Native.Effect.MAKES_DATA_OBJECTS)) {
      return false;
    }
    return !declared.has(Native.Effect.CHANGES)
        || (method.isStatic()
            && method.parameters().stream().map(Parameter::type).allMatch(Type::isNumber));
  }
}
