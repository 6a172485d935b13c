package org.krkal.compiler.internal.bind;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.dialect.Dialect;
import org.krkal.compiler.internal.names.NameResolver;
import org.krkal.compiler.internal.names.NameUse;
import org.krkal.compiler.ir.Local;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.Conversion;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Parameter;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.Type;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.NameSyntax;

/**
 * The only way from a piece of code to the rest of the project. It records each question with its
 * answer, so that after an edit the questions can be put again in place of binding the code again.
 */
final class Lookups implements NameOrder {
  private final ConstantTable project;
  private final boolean notesLocals;
  private final List<NameUse> uses = new ArrayList<>();
  private final List<Evidence.Answer> answers = new ArrayList<>();
  private final Set<SourceFile> citedFiles = new HashSet<>();
  private final NameResolver names;

  Lookups(ConstantTable project, boolean notesLocals) {
    this.project = project;
    this.notesLocals = notesLocals;
    this.names = project.environment().names().telling(uses::add);
  }

  /** All that has been asked, by code that came out with these diagnostics. */
  Evidence evidence(List<Diagnostic> diagnostics) {
    diagnostics.forEach(
        report -> report.notes().forEach(note -> citedFiles.add(note.span().file())));
    return new Evidence(
        ImmutableList.copyOf(uses),
        ImmutableList.copyOf(answers),
        ImmutableList.copyOf(citedFiles),
        diagnostics.stream().anyMatch(Diagnostic::isError));
  }

  private <T> T ask(Function<ConstantTable, T> question) {
    return askAbout(null, question);
  }

  /** A question must not capture this object, which would keep a whole old project alive. */
  private <T> T askAbout(@Nullable KsidName className, Function<ConstantTable, T> question) {
    T answer = question.apply(project);
    answers.add(new Evidence.Answer(question, answer, className));
    return answer;
  }

  NameResolver names() {
    return names;
  }

  Dialect dialect() {
    return project.environment().dialect();
  }

  void noteLocal(NameSyntax written, Local local, Optional<KsidName> name) {
    if (notesLocals) {
      uses.add(new NameUse.OfLocal(written, local, name));
    }
  }

  @Override
  public boolean isBelow(KsidName lower, KsidName upper) {
    return ask(table -> table.environment().graph().isBelow(lower, upper));
  }

  Conversion conversion(Type from, Type to) {
    // No other conversion depends on the project.
    return from instanceof Type.ObjectType source && to instanceof Type.ObjectType
        ? askAbout(
            source.className(), table -> Conversion.between(from, to, table.environment().graph()))
        : Conversion.between(from, to, project.environment().graph());
  }

  boolean hasItem(KsidName className, KsidName item) {
    return askAbout(className, table -> table.environment().hasItem(className, item));
  }

  Optional<Member.Method> directBody(KsidName name) {
    Optional<Member.Method> body = ask(table -> table.environment().directBody(name));
    body.ifPresent(method -> citedFiles.add(method.origin().unit().file()));
    return body;
  }

  /** A body's first parameter, without its position, which an edit may change. */
  record FirstParameter(Optional<KsidName> name, Type type) {}

  /** Those of the bodies of a method, apart from {@code ret} ones. */
  ImmutableList<FirstParameter> firstParameters(KsidName method) {
    return ask(
        table ->
            Streams.stream(table.environment().declarations().items())
                .flatMap(
                    item ->
                        item.member() instanceof Member.Method body && body.name().equals(method)
                            ? body.parameters().stream().limit(1)
                            : Stream.empty())
                .filter(parameter -> !parameter.isRet())
                .map(parameter -> new FirstParameter(parameter.name(), parameter.type()))
                .collect(ImmutableList.toImmutableList()));
  }

  /** The value of a constant that is used at {@code use}. */
  Optional<Constant> valueOf(Symbol.Variable constant, Span use, DiagnosticLog log) {
    Optional<Constant> value = project.valueOf(constant, use, log);
    ask(table -> table.outcomeOf(constant.name()));
    return value;
  }

  boolean hasDefault(Parameter parameter) {
    return ask(table -> table.hasDefault(parameter));
  }

  Optional<Constant> defaultOf(Parameter parameter) {
    return ask(table -> table.defaultOf(parameter));
  }

  boolean admits(Type.EnumType type, Constant value) {
    return ask(table -> table.admits(type, value));
  }

  /** The whole project, unrecorded. Only the advice that goes with an error may depend on it. */
  Environment forAdvice() {
    return project.environment();
  }
}
