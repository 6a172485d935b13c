package org.krkal.inspect;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.krkal.compiler.Compilation;
import org.krkal.compiler.KrkalCompiler;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Outcome;

final class Samples {
  static final String ZOO =
      """
      /// Anything alive.
      /// It eats.
      class Animal [UserName = "Zvíře"] {
        int legs = 4;
        void $Eat(int amount = 2) {}
        void $Speak() {}
        group Looks { string colour [Editable]; }
        button control Feed [OnAction = $Eat];
      }
      class Bird { int $Animal.legs = 2; override void $Speak() {} void $Eat() {} }
      class Keeper {
        static constv const1 double[] Rations = {1.5, 2.0};

        static void @Main() { Animal pet = new Parrot(); pet->$Peck() timed 5; pet->$Eat(amount = 1); name n = $Eat; }
      }
      class name Parrot;
      void Peck();
      depend Animal << Bird << Parrot;
      depend Animal << Parrot;
      depend Eat << Peck;
      flags enum Mood { Calm = 1, Loud = 2 }
      new void name Keeper Head {}
      """;

  private Samples() {}

  static Compilation compile(String declarations) throws IOException {
    String text = "#head { version 1000_0000_0000_0001; }\n" + declarations;
    return new KrkalCompiler()
        .compile(Path.of("T.kcp"), List.of(), path -> new SourceFile(path, text));
  }

  static TypeInformation types(String declarations) throws IOException {
    Outcome<Optional<TypeInformation>> types = compile(declarations).types();
    assertThat(types.diagnostics()).isEmpty();
    return types.value().orElseThrow();
  }
}
