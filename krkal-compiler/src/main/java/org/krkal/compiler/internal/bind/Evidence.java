package org.krkal.compiler.internal.bind;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.internal.names.NameResolver;
import org.krkal.compiler.internal.names.NameUse;
import org.krkal.compiler.model.KsidName;
import org.krkal.filesystem.SourceFile;

/**
 * What a piece of code learnt from the rest of the project while it was bound.
 *
 * @param names the names that it looked up, misses included
 * @param answers its other questions
 * @param citedFiles the files whose positions went into the code or its diagnostics
 * @param hasErrors if so, the advice in them can have drawn on any declaration
 */
record Evidence(
    ImmutableList<NameUse> names,
    ImmutableList<Answer> answers,
    ImmutableList<SourceFile> citedFiles,
    boolean hasErrors) {
  /** If there is a {@code subject}, the answer depends only on that class's items and ancestors. */
  record Answer(Function<ConstantTable, ?> question, Object value, @Nullable KsidName subject) {
    boolean holdsIn(ConstantTable project) {
      return value.equals(question.apply(project));
    }
  }

  /** Whether every answer is the same in {@code project}. */
  boolean holdsIn(ConstantTable project) {
    NameResolver resolver = project.environment().names();
    return !hasErrors
        && Iterables.all(names, use -> use.holdsIn(resolver))
        && Iterables.all(answers, answer -> answer.holdsIn(project));
  }
}
