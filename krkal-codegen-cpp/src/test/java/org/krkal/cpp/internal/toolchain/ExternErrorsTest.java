package org.krkal.cpp.internal.toolchain;

import static com.google.common.collect.Iterables.getOnlyElement;
import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.krkal.compiler.KrkalCompiler;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Diagnostic;

/** The messages of each compiler and linker lead to the extern body. */
class ExternErrorsTest {
  private static final String SOURCE =
      """
      #head { version 1000_0000_0000_0001; }
      class Game { static extern void F() {
        int x = sdk::score(1);
      } }
      """;

  private static List<Diagnostic> explain(String printed) throws IOException {
    return ExternErrors.explain(
        printed,
        new KrkalCompiler()
            .compile(Path.of("src/Game.kcp"), List.of(), path -> new SourceFile(path, SOURCE))
            .program()
            .value()
            .orElseThrow());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '§',
      textBlock =
          """
          11 ~ no sdk ~ src/Game.kcp:3:11: error: no sdk
          11 ~ no sdk ~ C:\\Program Files (x86)\\src\\Game.kcp:3:11: error: no sdk
          11 ~ no sdk ~ src/Game.kcp(3,11): error: no sdk
          1  ~ 'sdk': no ~ src\\Game.kcp(3): error C2653: 'sdk': no
          11 ~ 'sdk': no ~ 2>c:\\b (1)\\src\\game.kcp(3,11): error C2653: 'sdk': no [C:\\b\\x.vcxproj]
          11 ~ bad ~ C:\\vc\\vector(90,2): error C2338: bad¶Game.kcp(3,11): note: see reference to it
          16 ~ `sdk::score(int)' ~ code.cpp:(.text+0x9): undefined reference to `sdk::score(int)'
          16 ~ `score' ~ code.cpp:(.text+0x9): undefined reference to `score'
          16 ~ sdk::score(int) ~ mold: error: undefined symbol: sdk::score(int)
          16 ~ (int) ~ lld-link: error: undefined symbol: __declspec(dllimport) int __cdecl sdk::score(int)
          16 ~ (int)" ~ a.obj : error LNK2019: unresolved external symbol "int __cdecl sdk::score(int)" (?score@sdk@@YAHH@Z) referenced in function f
          16 ~ symbol score ~ a.obj : error LNK2019: unresolved external symbol score referenced in function f
          16 ~ referenced from ~ "_score", referenced from:
          """)
  void aMessageIsPlaced(int column, String ending, String printed) throws IOException {
    Diagnostic error = getOnlyElement(explain(printed.replace("¶", "\r\n")));
    assertThat(error.span().line()).isEqualTo(3);
    assertThat(error.span().column()).isEqualTo(column);
    assertThat(error.message()).endsWith(ending);
  }

  @Test
  void otherMessagesBlameNoBody() throws IOException {
    assertThat(
            explain(
                """
                Game.kcp(3,11): warning C4189: unused
                OtherGame.kcp(3,11): error C2653: elsewhere
                Game.kcp(99999999999,1): error C2653: nowhere
                ld.lld: error: undefined symbol: other()
                """))
        .isEmpty();
  }
}
