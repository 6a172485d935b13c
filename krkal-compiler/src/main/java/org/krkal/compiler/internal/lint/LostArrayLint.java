package org.krkal.compiler.internal.lint;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.krkal.compiler.dispatch.Dispatcher;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Local;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.model.KsidName;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;

/**
 * Warns of a null array that is passed to a method which fills it. The method then creates an array
 * in its own parameter, and the caller never sees it.
 */
final class LostArrayLint {
  private final List<ArrayUses> files;
  private final Supplier<Dispatcher> dispatcher;

  LostArrayLint(List<ArrayUses> files, Supplier<Dispatcher> dispatcher) {
    this.dispatcher = dispatcher;
    this.files = files;
  }

  Stream<Diagnostic> warnings() {
    return files.stream()
        .flatMap(file -> file.passes().stream())
        .filter(pass -> pass.variable().filter(this::isEverSet).isEmpty())
        .flatMap(
            pass ->
                pass.takers()
                    .apply(dispatcher.get())
                    .filter(this::onlyFills)
                    .limit(1)
                    .map(taker -> warning(pass.argument(), taker)));
  }

  private boolean isEverSet(KsidName variable) {
    return files.stream().anyMatch(file -> file.sets(variable));
  }

  private boolean onlyFills(ArrayUses.Taker taker) {
    int index = taker.method().parameters().indexOf(taker.parameter());
    return files.stream()
        .flatMap(file -> file.bodyOf(taker.method()).stream())
        .anyMatch(body -> onlyFills(body, body.parameters().get(index)));
  }

  /** Whether the body adds to a parameter, and neither tests it for null nor hands it on. */
  private static boolean onlyFills(Routine.Body body, Local parameter) {
    Predicate<Expr> isIt =
        use -> use instanceof Expr.LocalVariable variable && variable.local().equals(parameter);
    Predicate<Expr> createsIt =
        use -> use instanceof Expr.CreateIfNull created && isIt.test(created.target());
    List<Expr> all = new ArrayList<>();
    body.forEachExpression(all::add);
    boolean fills =
        all.stream().anyMatch(use -> changesArray(use) && createsIt.test(use.operands().get(0)));
    return fills && all.stream().filter(isIt).count() == all.stream().filter(createsIt).count();
  }

  private static boolean changesArray(Expr expression) {
    return expression instanceof Expr.Append
        || (expression instanceof Expr.SystemCall call && call.intrinsic().mutates());
  }

  private static Diagnostic warning(Expr argument, ArrayUses.Taker taker) {
    return Diagnostic.of(
            Code.LOST_ARRAY,
            argument.span(),
            "`"
                + argument.span().text()
                + "` is null here, so `"
                + taker.method().name()
                + "` fills an array of its own that is then lost")
        .withNote(taker.parameter().span(), "this parameter is filled")
        .withHelp("start the array as `{}`, or pass it as `ret`");
  }
}
