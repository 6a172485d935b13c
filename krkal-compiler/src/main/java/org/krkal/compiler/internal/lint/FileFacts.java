package org.krkal.compiler.internal.lint;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.krkal.compiler.internal.declare.DeclaredFile;
import org.krkal.compiler.internal.names.NameUse;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Origin;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.MemberSyntax;

/** What the lints need to know of one file. It follows from its declarations and code alone. */
public final class FileFacts {
  private final DeclaredFile declared;
  private final ImmutableList<Expr> callsAndCasts;
  private final ImmutableListMultimap<CallForm, Span> calls;
  private final ImmutableSet<KsidName> calledMethods;
  private final Map<Origin, MemberSyntax> syntax = new HashMap<>();
  private final Map<Origin, BodyOutline> outlines = new LinkedHashMap<>();
  private final ArrayUses arrays;
  private final FileNames names;

  /** Goes through a file that has no errors; {@code namesInCode} are those of its routines. */
  public FileFacts(DeclaredFile declared, List<Routine> routines, Iterable<NameUse> namesInCode) {
    this.declared = declared;
    declared.items().forEach(item -> syntax.put(item.member().origin(), item.syntax()));
    ImmutableList.Builder<Expr> found = ImmutableList.builder();
    for (Routine routine : routines) {
      if (routine instanceof Routine.MethodCode code && !code.method().symbol().isDirect()) {
        outlines.put(
            code.origin(), BodyOutline.of(code, (MemberSyntax.Method) syntaxOf(code.method())));
      }
      if (!unit().isLibrary()) {
        routine.forEachExpression(
            expression -> {
              if (CallLint.concerns(expression)) {
                found.add(expression);
              }
            });
      }
    }
    callsAndCasts = found.build();
    ImmutableListMultimap.Builder<CallForm, Span> byForm = ImmutableListMultimap.builder();
    for (Expr site : callsAndCasts) {
      CallForm.of(site).ifPresent(form -> byForm.put(form, site.span()));
    }
    calls = byForm.build();
    calledMethods = calls.keySet().stream().map(CallForm::method).collect(toImmutableSet());
    arrays = new ArrayUses(routines);
    names = new FileNames(declared, namesInCode);
  }

  /** Whether the file has a safe call of any of {@code methods}. */
  public boolean callsAnyOf(Set<KsidName> methods) {
    return !Collections.disjoint(calledMethods, methods);
  }

  SourceUnit unit() {
    return declared.syntax().unit();
  }

  ImmutableList<Expr> callsAndCasts() {
    return callsAndCasts;
  }

  ImmutableListMultimap<CallForm, Span> calls() {
    return calls;
  }

  MemberSyntax syntaxOf(Member item) {
    return requireNonNull(syntax.get(item.origin()));
  }

  Collection<BodyOutline> outlines() {
    return outlines.values();
  }

  BodyOutline outlineOf(Member.Method safeBody) {
    return requireNonNull(outlines.get(safeBody.origin()));
  }

  ArrayUses arrays() {
    return arrays;
  }

  FileNames names() {
    return names;
  }
}
