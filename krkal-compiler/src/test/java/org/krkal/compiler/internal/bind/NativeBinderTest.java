package org.krkal.compiler.internal.bind;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.krkal.compiler.Projects;
import org.krkal.compiler.ir.Native;
import org.krkal.compiler.ir.Native.Effect;
import org.krkal.compiler.ir.Program;
import org.krkal.compiler.ir.Routine;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Outcome;
import org.krkal.lexer.internal.parse.SyntaxParser;
import org.krkal.lexer.internal.tree.DeclarationSyntax;
import org.krkal.lexer.internal.tree.MemberSyntax;

class NativeBinderTest {
  private static Outcome<Native> bind(String method) {
    SourceFile file = new SourceFile(Path.of("L.kc"), Projects.HEAD + "class C {" + method + "}");
    List<DeclarationSyntax> declarations =
        SyntaxParser.declarations(file, SyntaxParser.header(file).value()).value().declarations();
    MemberSyntax syntax = ((DeclarationSyntax.ClassBlock) declarations.get(0)).members().get(0);
    DiagnosticLog log = new DiagnosticLog();
    return log.finish(NativeBinder.bind((MemberSyntax.Method) syntax, log));
  }

  @Test
  void aTagBringsTheEffectsThatItImplies() {
    Outcome<Native> bound = bind("static extern direct void F() [Native = \"f\", CallsHost] {}");
    assertThat(bound.diagnostics()).isEmpty();
    assertThat(bound.value().name()).isEqualTo("f");
    assertThat(bound.value().effects())
        .containsExactly(Effect.CALLS_HOST, Effect.CHANGES, Effect.READS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          static extern direct void F() {}                            | needs a name
          static extern direct void F() [Native = "a::b"] {}          | needs a name
          static extern direct void F() [Native = "f", Prints] {}     | takes only
          static extern direct void F() [Native = "f", Reads = 0] {}  | takes only
          static extern direct void F() [Native = "f"] { puts(""); }  | must be empty
          extern direct void F() [Native = "f"] {}                    | must be `static`
          static extern void F() [Native = "f"] {}                    | must be `static`
          """)
  void aMalformedDeclarationIsRefused(String method, String message) {
    Diagnostic report = Iterables.getOnlyElement(bind(method).diagnostics());
    assertThat(report.message()).contains(message);
  }

  @Test
  void aProjectCannotDeclareANative() {
    assertThat(Projects.codes("class C { static extern direct void F() [Native = \"f\"] {} }"))
        .containsExactly("unknown-attribute");
  }

  @Test
  void aProjectsOwnAttributeOfThatNameIsOrdinary() {
    Program program =
        Projects.valid(
            """
            string @Attribute.Native;
            class C { static extern direct void F() [Native = "sqrt"] {} }
            """);
    Routine.Extern extern = (Routine.Extern) Iterables.getOnlyElement(program.routines());
    assertThat(extern.asNative()).isEmpty();
  }
}
