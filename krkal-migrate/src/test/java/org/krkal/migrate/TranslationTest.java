package org.krkal.migrate;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.krkal.compiler.library.ComponentProvider.Component;

/** The form of what is written. The end-to-end tests check that it means the same. */
class TranslationTest {
  @TempDir Path folder;

  private String translate(String script) throws IOException {
    return new Scripts(folder).translate(script);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          i=(i+1)*2; => i = (i + 1) * 2;
          c = 'a'; => c = 'a';
          c |= @eKCCwall; => c |= @eKCCwall;
          c = i; => c = i & 255;
          t[i] = 017; => t[i] = 15;
          i = n <= A; => i = n <= $A;
          i = n >= n; => i = @Krkal2.Contains(n, n);
          n = typeof(this); => n = this->Type();
          M(p: 1) timed i+1; => $M($p = 1) timed i + 1;
          o->n() message; => if (o) o->(n)() message;
          o->M(p: i++) message; => @Krkal2.To(o)->$M($p = i++) message;
          M(p: 2.7); => $M($p = @Krkal2.Truncate(2.7));
          D(&t[1]); => D(t[1]);
          o = 0; => o = null;
          s = "short"; => s = "short";
          a[a->GetCount()] = 1; => a->AddLast(1);
          for (i=0; i<a->GetCount(); i++) c |= a[i] & 1; => i++) c |= a[i] & 1;
          for (i=0; i<a->GetCount(); i++) t[0] = a[i++]; => @inta.At(a, i++)
          Destructor(); M(); => @Krkal2.Live(this)->$M();
          int i; A::i = i; => $A.i = i;
          @PlaySound(n, 1, 2); => @PlaySound(sound = n, x = 1, y = 2, volume = 1);
          @ECreateInt(t+1, "T"); => @ECreateInt(ret value = t[1], label = "T");
          """)
  void writesThePlainestFormThatIsRight(String old, String expected) throws IOException {
    assertThat(translate(Scripts.inBody(old))).contains(expected);
  }

  @Test
  void keepsCommentsBlankLinesAndOrder() throws IOException {
    String script =
        """
        // Before the header.
        #head
        game Lights Out
        version 0001_0002_0003_0004
        #endhead
        voidname Up, // first
                 Down; // second

        objectname A;
        /* About A,
           on two lines. */
        object A { // opens
        \tint x; /* beside */
        \tconstructor()
        \t{
        \t\tif (x) x = 1; // then
        \t\telse x = 2;

        \t\t// last
        \t}
        }
        /* a /* nested */ end */\
        """;
    assertThat(translate(script))
        .isEqualTo(
            """
            // Before the header.
            // game: Lights Out
            #head {
              version 0001_0002_0003_0004;
              component;
              include "Krkal2_2C74_F0A3_59DE_B861.kc" 6A1F_83C5_D407_29EB;
            }

            #names {
              $A$0001_0002_0003_0004;
              $A$0001_0002_0003_0004.x$0001_0002_0003_0004;
              $Down$0001_0002_0003_0004;
              $Up$0001_0002_0003_0004;
            }

            void name Up;  // first
            void name Down;  // second

            class name A;

            /* About A,
             on two lines. */
            class A {  // opens
              int x; /* beside */

              void @Constructor() {
                if (x) {
                  x = 1;  // then
                } else {
                  x = 2;
                }

                // last
              }
            }

            // a /* nested */ end
            """);
  }

  @Test
  void breaksLongLinesButNeverALiteral() throws IOException {
    String story = "en{{a, b + c}}cs{{žluť, \\\"kůň\\\"}} ".repeat(50);
    String sum = "i + ".repeat(60);
    String text =
        translate(Scripts.inBody("@ShowLevelIntro(\"" + story + "\"); i = " + sum + "1;"));
    assertThat(text.lines().filter(line -> line.length() > 100).map(String::strip).toList())
        .containsExactly("file = \"" + story + "\");");
  }

  @Test
  void keepsTemporariesFromHidingAttributes() throws IOException {
    assertThat(
            translate(
                "objectname A; object A { int index; chara b; constructor() { b[index]++; } }"))
        .contains("b[@chara.Slot(b, index2 = index)] = (b[index2] + 1) & 255;");
  }

  @Test
  void passesTheTagsOfAGroupToItsMembers() throws IOException {
    String text =
        translate(
            """
            objectname A;
            object A {
              point2D at edit {UserName = "At", DefaultValue = 1} { int x, y edit {DefaultValue = 2 NoLevelLoad} }
              int z edit {Auto = A}
            }\
            """);
    assertThat(text)
        .contains(
            """
              point2D group at [UserName = "At", Editable] {
                int x [DefaultValue = 1, Editable, LevelLoad];
                int y [DefaultValue = 2, VarFlag = @VariableFlags.DontSaveToLevel, Editable];
              }

              int z [Auto = $A];
            """);
  }

  @Test
  void leavesTheStartToAnEngine() throws IOException {
    Path script = new Scripts(folder).write("Old.kc", "objectname A; A first; int table[3];");
    Component engine = new Component("SampleSystem_5615_A57B_A943_7EFF.kc", "1D5B_E586_5718_3379");
    String project =
        Migration.forEngine(script, engine).value().orElseThrow().files().get("Old.kcp");

    assertThat(project).contains("include \"" + engine.fileName() + "\" " + engine.version());
    assertThat(project).contains("static void @Krkal2.MakeGlobals() { $table = @inta.New(3); }");
    assertThat(project).contains("depend @Krkal2.Classes << {");
    assertThat(project).doesNotContain("@Main");
    assertThat(project).doesNotContain("$first");
  }

  @Test
  void onlyForAnEngineALevelHasItsOwnConstructorAndEachClassItsStream() throws IOException {
    Path script =
        new Scripts(folder)
            .write(
                "Old.kc",
                """
                objectname A;
                object A {
                  int direct Next() { return @LoadInt(); }
                  lconstructor() { Next(); }
                  uconstructor() { }
                }
                """);
    Component engine = new Component("SampleSystem_5615_A57B_A943_7EFF.kc", "1D5B_E586_5718_3379");
    String plain = String.join("", Scripts.project(script).files().values());
    String forEngine =
        String.join("", Migration.forEngine(script, engine).value().orElseThrow().files().values());

    assertThat(forEngine)
        .containsMatch(
            "void @LevelConstructor\\(\\) \\{\\s+@Krkal2.EnterStream\\(definer = \\$A\\);");
    assertThat(forEngine).contains("void @LevelConstructor() { Initialise(); }");
    assertThat(forEngine).doesNotContain("@LoadConstructor");
    assertThat(plain).contains("void @LoadConstructor() { Next(); }");
  }

  @Test
  void mapsOldKernelNamesToNewOnes() throws IOException {
    String script =
        """
        #head
        version 0001_0002_0003_0004
        #endhead
        objectname class; int g; @ScrollObj eye; class first;
        object class { int x, @ObjPosX; void ::x() {} int direct F() { return x; } }\
        """;
    MigratedProject project = Scripts.project(new Scripts(folder).write("Old.kc", script));
    JsonNode table =
        new JsonMapper()
            .readTree(project.files().get("Old.names.json").replace("0001_0002_0003_0004", "V"));
    Map<String, String> names = new HashMap<>();
    table
        .get("names")
        .properties()
        .forEach(entry -> names.put(entry.getKey(), entry.getValue().asText()));

    assertThat(table.get("version").asInt()).isEqualTo(1);
    assertThat(table.get("constructed").toString())
        .isEqualTo("{\"_KSG_eye_V\":\"_KSID__KN_ScrollObj\",\"_KSG_first_V\":\"_KSID_class_V\"}");
    assertThat(names)
        .containsAtLeast(
            "_KSID__KN_Everything", "_KSID_Everything",
            "_KSID__KN_DefaultAuto", "_KSID_DefaultAuto",
            "_KSID__KN_Object", "_KSID_Param__M_Object",
            "_KSID_Destructor", "_KSID_Destructor");
    assertThat(names).doesNotContainKey("_KSID__KN_Kernel");
    names.keySet().removeIf(old -> old.matches("_KSID_(_KN_.*|.*structor)"));
    assertThat(names)
        .containsExactly(
            "_KSOV_class_V__M__KN_ObjPosX_V", "_KSID_ObjPosX",
            "_KSOV_class_V__M_ObjPosX", "_KSID_ObjPosX",
            "_KSG_eye_V", "_KSId_eye_V",
            "_KSG_first_V", "_KSId_first_V",
            "_KSID_class_V", "_KSId_class__V",
            "_KSID_class_V__M_x_V", "_KSId_class__V__M_x_V",
            "_KSM_class_V__M_x_V", "_KSId_class__V__M_x_V",
            "_KSOV_class_V__M_x_V", "_KSId_class__V__M_x2_V",
            "_KSM_class_V__M_F_V", "_KSId_class__V__M_F_V",
            "_KSG_g_V", "_KSId_g_V",
            "_KSID_Object", "_KSID_Param__M_Object");
  }
}
