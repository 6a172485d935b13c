package org.krkal.lsp;

import static com.google.common.truth.Truth.assertThat;
import static org.krkal.lsp.Sample.DOOR;
import static org.krkal.lsp.Sample.GAME;
import static org.krkal.lsp.Sample.HEAD;
import static org.krkal.lsp.Sample.MOD;
import static org.krkal.lsp.Sample.edited;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class RenameTest {
  /** Each {@code <word>} is one identifier. C++ text that only looks like it has no brackets. */
  private static final String EXTERNS =
      HEAD
          + """
          #names { $<Box>$ED17_0000_0000_0009.<size>$ED17_0000_0000_0009; }
          void name <Mark>;
          depend <Box> << <Crate>;
          class <Crate> {}
          class <Box> {
            int <size>;
            static int <count>;
            static direct int <Twice>(int n) { return 2 * n; }
            extern direct int Sum(int <amount>, int amount2) {
              int amount = _KSL_<amount> + _KSL_amount2, my_KSL_amount = 0;  // _KSL_amount
              const char* text = "_KSL_amount _KSG_(count)";
              #define AMOUNT _KSL_<amount>
              thisO.Cast(_KSC_(<Box>, <Crate>)).Cast(_KSID_(<Crate>));
              NamePtr mark = _KSID_( $<Mark> ), size = _KSID_(_KSId_<Box>_ED17_0000_0000_0009__M_<size>);
              return thisO.get< int >(_KSV_(<Box>, <size>)) + *_KSG_($<Box>.<count>) + _KSDM_(<Twice>)(KerMain, 0, 1);
            }
            static extern direct int Other(int amount) { return _KSL_amount; }
            int Flat() { return _KSId_<Box>_ED17_0000_0000_0009__M_<size>_ED17_0000_0000_0009; }
          }
          """;

  @TempDir Path folder;
  private Editor editor;
  private String door;

  @BeforeEach
  void startServer() throws IOException {
    door = Sample.writeTo(folder);
    editor = Editor.declaring("{}");
  }

  @AfterEach
  void stopServer() throws IOException {
    editor.close();
  }

  private static String plain(String marked) {
    return marked.replaceAll("<(\\w+)>", "$1");
  }

  private String refusal(String marker, String name) throws IOException {
    return editor.rename(door, marker, name).at("/error/message").asText("not refused");
  }

  private JsonNode changes(String uri, String marker, String name) throws IOException {
    JsonNode response = editor.rename(uri, marker, name);
    assertThat(response.path("error").path("message").asText()).isEmpty();
    return response.at("/result/changes");
  }

  @ParameterizedTest
  @CsvSource({
    "amount,Sum(int am",
    "amount,= _KSL_am",
    "amount,= _KS",
    "size,int si",
    "size,__M_si",
    "count,$Box.co",
    "Twice,_KSDM_(Tw",
    "Box,_KSV_(Bo",
    "Crate,class Cr",
    "Mark,name Ma"
  })
  void coversExternSpellings(String old, String marker) throws IOException {
    String uri = folder.resolve("Externs.kcp").toUri().toString();
    editor.open(uri, plain(EXTERNS));
    assertThat(editor.diagnostics(uri)).isEmpty();
    JsonNode edits = changes(uri, marker, "fresh").path(uri);
    assertThat(edited(plain(EXTERNS), edits))
        .isEqualTo(plain(EXTERNS.replace("<" + old + ">", "fresh")));
    for (String feature : List.of("references", "documentHighlight")) {
      assertThat(editor.ask("textDocument/" + feature, editor.at(uri, marker)).findValues("range"))
          .containsExactlyElementsIn(edits.findValues("range"));
    }
  }

  @Test
  void followsAnEditToAnExternBodyAndCapturesNothingInIt() throws IOException {
    editor.open(door, DOOR + "class Door { extern direct void F(int a) { int _KSL_b; } }");
    assertThat(editor.diagnostics(door)).isEmpty();
    editor.type(door, "_KSL_b;", " _KSL_a++;");
    assertThat(edited(editor.text(door), changes(door, "F(int a", "c").path(door)))
        .endsWith("F(int c) { int _KSL_b; _KSL_c++; } }");
    assertThat(refusal("F(int a", "b")).contains("change their meaning");
  }

  @Test
  void reachesEveryProjectThatSharesTheNameAsItIsOnDiskNow() throws IOException {
    editor.open(door, DOOR);
    assertThat(changes(door, "$Push(for", "power").findValues("range")).hasSize(6);
    String mod = Sample.write(folder.resolve("Mod.kcp"), "\n" + MOD);
    assertThat(edited("\n" + MOD, changes(door, "$Push(for", "power").path(mod)))
        .isEqualTo("\n" + MOD.replace("force", "power"));
  }

  @ParameterizedTest
  @CsvSource({
    "$Push(for,angle,change their meaning",
    "$Push(for,class,cause an error",
    "$Push(for,two words,not an identifier",
    "@Math.Ran,Dice,standard library",
    "/* ,name,no name here"
  })
  void refusesWhatWouldBreakTheProgram(String marker, String name, String reason)
      throws IOException {
    editor.open(door, DOOR);
    assertThat(refusal(marker, name)).contains(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          Game.kcp ~ weight -= force;  ~ weight -= $Door.angle +;                ~ a syntax error at Game.kcp:10
          Game.kcp ~ int weight;       ~ int weight = = $Door.angle;             ~ a syntax error at Game.kcp:9
          Game.kcp ~ force; }          ~ force; } /* angle                       ~ a syntax error at Game.kcp
          Game.kcp ~ force; }          ~ force; } extern void F() { _KSV_(angle); } ~ a syntax error at Game.kcp:10
          Game.kcp ~ 0001;             ~ 0001                                    ~ a syntax error at Game.kcp
          Game.kcp ~ include "Door.kc" ~ includ "Door.kc"                        ~ a syntax error at Game.kcp:4
          Game.kcp ~ 0002;             ~ 0007; } class C { name n = &Door.angle; ~ an error at Game.kcp:4
          Mod.kcp  ~ force = 1         ~ force = door->angle 1                   ~ a syntax error at Mod.kcp:6
          Mod.kcp  ~ force = 1         ~ force = 1 _KSId_Door__M_angle_ED17_0000_0000_0002 ~ a syntax error at Mod.kcp:6
          Mod.kcp  ~ "Game.kcp" ED17   ~ "Game.kcp" ED1                          ~ a syntax error at Mod.kcp:3
          Mod.kcp  ~ Door door) {      ~ Dor door) { door->angle++;              ~ an error at Mod.kcp:6
          """)
  void isRefusedWhileAnErrorCouldHideAUse(String file, String sound, String broken, String cause)
      throws IOException {
    Path path = folder.resolve(file);
    Files.writeString(path, Files.readString(path).replace(sound, broken));
    editor.open(door, DOOR);
    assertThat(refusal("int ang", "turn")).contains(cause);
  }

  @Test
  void aDeclarationThatIsLostInOneFileHidesUsesInAnother() throws IOException {
    Sample.write(folder.resolve("Game.kcp"), GAME + "class Thing { Door next = = null; }");
    editor.open(door, DOOR + "class Door { int Peek() { return $Thing.next->angle; } }");
    assertThat(refusal("int ang", "turn")).contains("a syntax error at Game.kcp:12");
  }

  @Test
  void errorsThatCanHideNothingDoNotStandInTheWay() throws IOException {
    Sample.write(folder.resolve("Game.kcp"), GAME.replace("-= force", "-= triangle +"));
    editor.open(door, DOOR + "// angle\nclass Door { void F() { missing++; } }");
    assertThat(changes(door, "int ang", "turn").findValues("range")).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"n = n + ;", "} n++;", "if (n n) {}", "string s = \"; n++;"})
  void aLocalIsHiddenOnlyByItsOwnMethod(String broken) throws IOException {
    editor.open(
        door,
        DOOR
            + "class Door { direct void Sound(int n) { n++; }\ndirect void Broken(int n) { "
            + broken
            + "\n} }");
    assertThat(refusal("Broken(int n", "m")).contains("a syntax error at Door.kc");
    assertThat(changes(door, "Sound(int n", "m").findValues("range")).hasSize(2);
  }
}
