package org.krkal.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.Compilation;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.inspect.TypesFile;
import org.krkal.lexer.diag.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code krkalc types}. */
@Command(description = "Print what a project declares, as JSON. Errors in bodies do not matter.")
final class TypesCommand implements Callable<Integer> {
  private final Shell shell;
  @Mixin private CompilerOptions options = new CompilerOptions();

  @Parameters(arity = "0..1", paramLabel = "PROJECT", description = "The project file.")
  private @Nullable Path project;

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
    if (project == null) {
      throw new UsageException("name a project, or pass --schema");
    }
    Compilation compilation = options.compile(project, shell);
    Optional<TypeInformation> types = options.acceptTypes(compilation, shell);
    types.ifPresent(known -> shell.print(TypesFile.text(known, compilation.inclusions())));
    return ExitStatus.of(types);
  }
}
