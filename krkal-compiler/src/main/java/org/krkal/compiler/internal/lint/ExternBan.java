package org.krkal.compiler.internal.lint;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;

/** Refuses the one way in which a project can run code of its own choosing. */
public final class ExternBan {
  private ExternBan() {}

  /** An error for each extern body outside the library. */
  public static ImmutableList<Diagnostic> violations(TypeInformation types) {
    return types.members().stream()
        .filter(item -> item instanceof Member.Method method && method.isExtern())
        .filter(item -> !item.origin().unit().isBuiltIn())
        .map(
            item ->
                Diagnostic.of(
                    Code.EXTERN_REFUSED,
                    item.origin().span(),
                    "`" + item.name() + "` is written in C++, which --no-extern refuses"))
        .collect(toImmutableList());
  }
}
