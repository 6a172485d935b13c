package org.krkal.compiler;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.krkal.lexer.diag.Diagnostic;

class WarningsTest {
  private static final String ANIMALS =
      """
      class Animal { int hp; private int secret; void Speak() {} int Legs() { return 4; } direct void Rest() {} }
      depend Animal << Dog << Puppy; class name Dog, Puppy;
      """;

  private final Mending project = new Mending(Mending.LIBRARY);

  private static String inBody(String statements) {
    return """
    enum Mood { Calm = 1, Wild = 2 }
    class Game {
      constv double Half = 0.5; constv const1 string Up = "w";
      int n; char c; double d; string s, t; int[] a; Game other;
      int Ready() { return 1; }
      void Hit(int power, int times = 1) {}
      void Say(string text) {}
      void Maybe(int x, ret int y) { if (assigned(x)) y = x; }
      static void @KeyPressed(string key) {}
      void F() { %s }
    }
    """
        .formatted(statements);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          lost-fraction # n *= 0.4; # n = n * 0.4;
          lost-fraction # n /= 0.25; # n = n / 0.25;
          lost-fraction # c *= Half; # c = c * Half;
          lost-fraction # other->a[n] *= d + 1; # other->a[n] = other->a[n] * (d + 1);
          lost-fraction # n -= 1.75; # n -= 2;
          never-equal # if (s == "a") n++; # if (@Text.Equals(s, "a")) n++;
          never-equal # if (n && "" != s) n++; # if (n && !@Text.Equals("", s)) n++;
          never-equal # n = s + t == t; # n = @Text.Equals(s + t, t);
          never-equal # n = n->ToString() == t; # n = @Text.Equals(n->ToString(), t);
          never-equal # n = @Text.Trim(s) == t; # n = @Text.Equals(@Text.Trim(s), t);
          never-equal # n = {1, 2} == a; # n = a->Compare({1, 2}) == 0;
          constant-condition # if (n = 0) n++; # if (n == 0) n++;
          constant-condition # while (other = null) n++; # while (other == null) n++;
          constant-condition # for (; d = -1; ) n++; # for (; d == -1; ) n++;
          constant-condition # if (n = $Mood.Calm | 2) n++; # if (n == ($Mood.Calm | 2)) n++;
          constant-condition # if (n = 1 && d > 2) n++; # if (n == 1 && d > 2) n++;
          constant-condition # n = !(c = 'x') ? 1 : 2; # n = !(c == 'x') ? 1 : 2;
          constant-condition # if (s = "a") n++; # if (@Text.Equals(s, "a")) n++;
          constant-condition # if (Ready) n++; # if (Ready()) n++;
          no-effect # d == 3; # d = 3;
          no-effect # F; # F();
          missing-argument # Hit(); # Hit(power = 0);
          missing-argument # other->Hit(times = (2)) timed (n); # other->Hit(times = (2), power = 0) timed (n);
          missing-argument # Say() message; # Say(text = null) message;
          missing-argument # @Map.SetSize(x = 3); # @Map.SetSize(x = 3, y = 0);
          """)
  void aStatementIsMended(String code, String wrong, String right) {
    assertThat(project.assertMends(inBody(wrong), inBody(right)).code().id()).isEqualTo(code);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "n *= 2.0; d *= 0.4; n += d; n = n * 0.4; n *= @Math.Floor(d);",
        "n = s == t || s == null || null != a || s == Up || s < \"m\";",
        "while (s = @Console.ReadLine()) if (n = Ready()) if (other = sender) n = 0;",
        "Hit(power = 1); Maybe(); @Error.PrintDebugMessage(param = 1); @Map.Get(dx = 2);",
        "name p = Hit.power; Hit((p) = 1); other->Kill();"
      })
  void idiomaticStatementsDrawNone(String statements) {
    project.assertClean(inBody(statements));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          same-identifier # depend @Placeable << C; class C { int Z = 5; void F(C c) { Z += c->Z; } } # depend @Placeable << C; class C { int @Placeable.Z = 5; void F(C c) { @Placeable.Z += c->@Placeable.Z; } }
          same-identifier # class Puppy { void Speak() {} } # class Puppy { void $Animal.Speak() {} }
          same-identifier # class Dog { void Animal.Speak() {} } # class Dog { void $Animal.Speak() {} }
          same-identifier # class Dog { int Legs() { return 3; } } # class Dog { override int $Animal.Legs() { return 3; } }
          same-identifier # class Dog { double hp; } # class Dog { double $Dog.hp; }
          same-identifier # class Dog { direct void Rest() {} } # class Dog { direct void $Dog.Rest() {} }
          same-identifier # class Animal { void $Tick() {} } class Dog { void Tick() {} } # class Animal { void $Tick() {} } class Dog { void $Tick() {} }
          useless-override # class Dog { override void Speak() {} } # class Dog { override void $Animal.Speak() {} }
          useless-override # class Dog { override void $Animal.Speek() {} } # class Dog { override void $Animal.Speak() {} }
          useless-override # class Dog { override void Fetch() {} } # class Dog { void Fetch() {} }
          unknown-system-name # class Dog { void @Constuctor(int age = 1) {} } # class Dog { void @Constructor(int age = 1) {} }
          unknown-system-name # class G { static void @main() {} } # class G { static void @Main() {} }
          unknown-system-name # class G { static void Main() {} } # class G { static void @Main() {} }
          unknown-system-name # class G { void Destructor() {} } # class G { void @Destructor() {} }
          unknown-system-name # class G { void G() {} } # class G { void @Constructor() {} }
          unknown-system-name # class G { static void @KeyPresed(string key) {} } # class G { static void @KeyPressed(string key) {} }
          unknown-system-name # class G { static void @KeyPressed(string k) { k->Clear(); } } # class G { static void @KeyPressed(string key) { key->Clear(); } }
          unknown-system-name # depend @Placeable << C; class C { int @Placable.Z = 1; } # depend @Placeable << C; class C { int @Placeable.Z = 1; }
          never-equal # class G { constv const1 string Up = "w"; static void @KeyPressed(string key) { if (key == Up) {} } } # class G { constv const1 string Up = "w"; static void @KeyPressed(string key) { if (@Text.Equals(key, Up)) {} } }
          missing-argument # class Animal { void @Constructor(int age) { new Dog(age = 1); new Puppy(); } } # class Animal { void @Constructor(int age) { new Dog(age = 1); new Puppy(age = 0); } }
          missing-argument # class Dog { void $Animal.Speak(int loud) {} void F(Animal a) { a->Speak(); } } # class Dog { void $Animal.Speak(int loud) {} void F(Animal a) { a->Speak(loud = 0); } }
          several-results # class Dog { int $Animal.Legs() { return 3; } } class Puppy { int $Animal.Legs() { return 2; } int F(Animal a) { return a->Legs(); } } # class Dog { override int $Animal.Legs() { return 3; } } class Puppy { override int $Animal.Legs() { return 2; } int F(Animal a) { return a->Legs(); } }
          several-results # class Animal { void $Ask(ret int n) { $Ask(ret n = n); } } class Dog { void $Ask(ret int n) {} } # class Animal { void $Ask(ret int n) { $Ask(ret n = n); } } class Dog { override void $Ask(ret int n) {} }
          """)
  void aDeclarationIsMended(String code, String wrong, String right) {
    assertThat(project.assertMends(ANIMALS + wrong, ANIMALS + right).code().id()).isEqualTo(code);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class Dog { int secret; int $Animal.hp = 3; void $Animal.Speak() {} static int Rest; }",
        "class Pet { int hp; } depend Pet << Dog; class Dog { int hp; }",
        "class Dog { void Speak() {} } depend Animal.Speak << Dog.Speak;",
        "class Dog { override void Run() {} } class Puppy { override void $Dog.Run() {} }",
        "static void @Gain(); class G { static void @Gain() {} void @Update() {} }",
        "class G { static void @Rain() {} static void Main() { @Rain(); Main(); } }",
        "class Dog { int $Animal.Legs() { return 3; } void F() { $Animal.Legs(); } }",
        "class G { retadd int N() { return 1; } retadd int N() { return N(); } }",
        "class Dog { void $Go(int far) {} } class G { void $Go() { sender->$Go(); } }",
        "param name far, very; depend far << very; class G { void Go(int $far) { Go($very = 1); } }"
      })
  void idiomaticDeclarationsDrawNone(String declarations) {
    project.assertClean(ANIMALS + declarations);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          lost-fraction # class G { int n; void F() { n += 0.25; } }
          lost-fraction # class G { int n; int[] a; void F() { a[n++] *= 0.5; } }
          unknown-system-name # class G { void Main() {} }
          useless-override # class Dog { override int Speak() { return 1; } }
          several-results # class G { static int N() { return 1; } static int N() { return N(); } }
          same-identifier # class Dog { int hp; } class Puppy { int $Animal.hp = 2; } class Cat { int $Animal.hp; } depend Animal << Cat << Odd; depend Dog << Odd; class name Odd;
          """)
  void aFixThatWouldNotCompileOrHelpIsLeftToTheAuthor(String code, String declarations) {
    Diagnostic warning = project.onlyReport(ANIMALS + declarations);

    assertThat(warning.code().id()).isEqualTo(code);
    assertThat(warning.help()).isPresent();
    assertThat(warning.fix()).isEmpty();
  }

  @Test
  void textIsComparedWithoutTheLibraryToo() {
    new Mending("")
        .assertMends(
            "class G { int F(string s) { return s + s != \"a\"; } }",
            "class G { int F(string s) { return (s + s)->Compare(\"a\") != 0; } }");
  }

  @Test
  void onlyARunMissesMain() {
    Compilation idle = project.compile("class G {}");

    assertThat(idle.diagnostics()).isEmpty();
    String mended = project.apply("class G {}", Iterables.getOnlyElement(idle.warningsForRun()));
    project.assertClean(mended);
    assertThat(project.compile(mended).warningsForRun()).isEmpty();
    assertThat(project.compile("class G { static void Main() {} }").warningsForRun()).isEmpty();
  }

  @Test
  void aCommentAllowsAWarningOnOneLine() {
    String statements =
        """
        n *= 0.1; // krkalc: allow never-equal, lost-fraction (meant)
        // krkalc: allow lost-fraction

        n *= 0.2;
        n *= 0.3; s = "// krkalc: allow lost-fraction";
        """;

    assertThat(project.onlyReport(inBody(statements)).span().text()).isEqualTo("n *= 0.3");
  }

  @Test
  void aCommentInTheHeaderCoversTheFilesBelow(@TempDir Path folder) throws IOException {
    String slip = " { int n; void F() { n *= 0.5; } }";
    Files.writeString(
        folder.resolve("Low.kc"), "#head { version 3000_0000_0000_0003; } class Low" + slip);
    Files.writeString(
        folder.resolve("Mid.kc"),
        "#head { version 2000_0000_0000_0002; include \"Low.kc\" 3000_0000_0000_0003;\n"
            + "// krkalc: allow lost-fraction\n} class Mid"
            + slip);
    Path top = folder.resolve("Top.kcp");
    Files.writeString(
        top,
        "#head { version 1000_0000_0000_0001; include \"Mid.kc\" 2000_0000_0000_0002; } class Top"
            + slip);

    List<Diagnostic> reports = new KrkalCompiler().compile(top, List.of()).diagnostics();

    assertThat(Iterables.getOnlyElement(reports).span().file().name()).isEqualTo("Top.kcp");
  }

  @Test
  void onlyWarningsCanBeAllowed() {
    project.assertMends("// krkalc: allow no-mian", "// krkalc: allow no-main");
    assertThat(Projects.codes("class G { Nobody x; } // krkalc: allow undeclared-name"))
        .containsExactly("undeclared-name", "unknown-warning");
  }

  @Test
  void anEditToABodyIsNoticedByCallsInOtherFiles(@TempDir Path folder) throws IOException {
    Path game = folder.resolve("Game.kcp");
    Files.writeString(
        game,
        "#head { version 1000_0000_0000_0001; include \"A.kc\" 2000_0000_0000_0002; }"
            + "class Game { void F(A a) { a->Hit(); } }");
    KrkalCompiler compiler = new KrkalCompiler();
    List<Integer> counts = new ArrayList<>();

    for (String body : List.of("n = assigned(n);", "n++;", "n = ;", "n--;", "n += assigned(n);")) {
      Files.writeString(
          folder.resolve("A.kc"),
          "#head { version 2000_0000_0000_0002; } class A { void Hit(int n) { " + body + " } }");
      counts.add(compiler.compile(game, List.of()).diagnostics().size());
    }

    assertThat(counts).containsExactly(0, 1, 1, 1, 0).inOrder();
  }
}
