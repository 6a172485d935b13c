package org.krkal.cli.internal;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.krkal.compiler.Compilation;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.inspect.TypesFile;
import org.krkal.lexer.diag.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code krkalc types}. */
@Command(description = "Print what a project declares, as JSON. Errors in bodies do not matter.")
final class TypesCommand implements Callable<Integer> {
  private final Shell shell;
  @Mixin private ProjectOptions project = new ProjectOptions();

  @Option(names = "--schema", description = "Print the JSON Schema of the format instead.")
  private boolean schema;

  TypesCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Integer call() throws IOException, UsageException {
    if (schema) {
      shell.print(TypesFile.schema());
      return ExitStatus.OK;
    }
    Compilation compilation = project.compile(shell);
    Optional<TypeInformation> types = project.acceptTypes(compilation, shell);
    types.ifPresent(known -> shell.print(TypesFile.text(known, compilation.inclusions())));
    return ExitStatus.of(types);
  }
}
