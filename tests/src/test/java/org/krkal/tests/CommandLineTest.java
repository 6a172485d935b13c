package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
  private static final String STANDARD_HEAD =
"""
#head { version 1000_0000_0000_0001; include \"System.Standard_6B1E_D47A_90C3_28F5.kc\" 3E92_A5C8_17F0_B46D; }
""";

  @TempDir Path folder;

  @Test
  void runPassesItsOptionsAndArgumentsAndBuildsInTheDefaultFolder() throws IOException {
    Sources.write(
        folder.resolve("My Game_1234_5678_9ABC_DEF0.kcp"),
        STANDARD_HEAD
            + """
            class Game {
              static void @Main() { @Console.WriteLine(@Text.Join(@Process.Arguments(), "|")); Tick() message; }
              static void Tick() { @Console.WriteLine(@Math.Random(9)->ToString()); Tick() nextturn; }
            }
            """);
    Result result =
        Commands.launch(
            folder,
            "run",
            "My Game_1234_5678_9ABC_DEF0.kcp",
            "--fast",
            "--turns",
            3,
            "--",
            "--seed",
            "a b",
            "@x");
    assertThat(result).isEqualTo(new Result(0, "--seed|a b|@x\n5\n8\n9\n", ""));
    assertThat(Files.isExecutable(folder.resolve("build/My Game/My Game"))).isTrue();
  }

  @Test
  void runGivesThreeAfterARunTimeError() throws IOException {
    Sources.game(folder, "int zero; $Say(\"before\"); $Int(1 / zero);");
    Result result = Commands.launch(folder, "run", "Game.kcp", "-I", Commands.CASE_LIBRARY);
    assertThat(result)
        .isEqualTo(
            new Result(
                3,
                "before\n",
                """
                Game.kcp:3: runtime error[division-by-zero]: an integer is divided by zero
                  in @Main, at Game.kcp:3
                """));
  }

  @Test
  void aProgramUsesItsStreamsAndChoosesItsStatus() throws IOException {
    Path project =
        Sources.write(
            folder.resolve("Game.kcp"),
            STANDARD_HEAD
                + """
                class Game {
                  static void @Main() {
                    @Console.Write(@Console.ReadLine() + "/" + @Console.ReadAll());
                    @Console.WriteErrorLine((@Console.ReadLine() == null)->ToString());
                    @Process.Exit(7);
                    @Console.Write("too late");
                  }
                }
                """);
    Path game = Commands.build(project, folder.resolve("out"));
    assertThat(Commands.executeWith(Map.of(), "kůň\r\nb\nc", folder, game))
        .isEqualTo(new Result(7, "kůň/b\nc", "1\n"));
    assertThat(Commands.execute(folder, game, "--fsat").status()).isEqualTo(2);
    assertThat(Commands.execute(folder, game, "--turns", "-1").err())
        .contains("--turns needs a whole number");
  }

  @Test
  void aDataRunWritesVersionedJson() throws IOException {
    Path project =
        Sources.write(
            folder.resolve("Game.kcp"),
            STANDARD_HEAD.replace("}", "generatesdata; engine \"Tiles\"; }")
                + """
                class Room { string title; Room next; double[] sizes; int cache [VarFlag = @VariableFlags.DontSaveToDataObject]; }
                new void name Room Hall { title = "a \\"ž\\""; next = this; sizes = {0.5}; }
                class Export {
                  static void @CreateData() {
                    name made = @DataObjects.CreateName(@NameType.Level, null, "Cellar", "000A_000B_000C_000D");
                    @DataObjects.CreateDependency($Hall, made);
                    string file = @DataObjects.GetDataFileFromCodeFile(@LacalizeDataFileTo.None);
                    @DataObjects.Save(file, @SavingFlags.CreateData | @SavingFlags.SaveGlobalAttributes, null, null, null);
                  }
                }
                """);
    Commands.execute(folder, Commands.build(project, folder.resolve("out"))).succeeded();
    JsonNode data = new JsonMapper().readTree(folder.resolve("out/Game.data").toFile());
    JsonNode hall =
        data.at(
            "/heap/"
                + data.at("/dataObjects/_KSId_Hall_1000_0000_0000_0001/ref").asInt()
                + "/variables");
    Function<String, JsonNode> variable =
        name ->
            data.at(
                "/heap/"
                    + hall.at(
                            "/_KSId_Room_1000_0000_0000_0001__M_"
                                + name
                                + "_1000_0000_0000_0001/ref")
                        .asInt());
    assertThat(data.get("version").asInt()).isEqualTo(1);
    assertThat(data.get("names").toString())
        .isEqualTo("[{\"name\":\"_KSId_Cellar_000A_000B_000C_000D\",\"kind\":15}]");
    assertThat(data.at("/dependencies/0/child").asText())
        .isEqualTo("_KSId_Cellar_000A_000B_000C_000D");
    assertThat(
            data.at(
                    "/heap/"
                        + data.at("/attributes/_KSID_Attribute__M_Engine/ref").asInt()
                        + "/text")
                .asText())
        .isEqualTo("Tiles");
    assertThat(hall.size()).isEqualTo(3);
    assertThat(variable.apply("title").get("text").asText()).isEqualTo("a \"ž\"");
    assertThat(variable.apply("next").get("variables")).isEqualTo(hall);
    assertThat(variable.apply("sizes").at("/elements/0").asDouble()).isEqualTo(0.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "check|there is no project file",
        "check Nowhere.kcp|cannot read Nowhere.kcp: no such file",
        "check .|there is no project file",
        "check Game.kcp -I nowhere|-I nowhere: no such folder",
        "Game.kcp --nonsense|Unknown option",
        "Game.kcp --backend cobol|the back ends are cpp",
        "run Game.kcp --emit-only|needs an executable",
        "run Game.kcp --turns=-1|--turns needs a whole number",
        "run Game.kcp --seed 4294967296|--seed needs a whole number"
      })
  void misuseGivesTwoAndSaysWhy(String line, String message) {
    Result result = Commands.krkalc(Splitter.on(' ').splitToList(line).toArray());
    assertThat(result.err()).contains(message);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
  }

  @Test
  void withoutACompilerItSaysWhatToInstallAndCanStillEmit() throws IOException {
    Path project = Sources.game(folder, "");
    Map<String, String> bare = Map.of("PATH", folder.toString(), "CXX", "");
    Result result =
        Commands.krkalcWith(
            bare, project, "-I", Commands.CASE_LIBRARY, "-o", folder.resolve("out"));
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).containsMatch("no C\\+\\+ compiler was found; install");
    Commands.krkalcWith(
            bare, project, "-I", Commands.CASE_LIBRARY, "-o", folder.resolve("out"), "--emit-only")
        .succeeded();
  }

  @Test
  void anErrorInATemplateOrAtLinkTimeIsStillBlamedOnItsExternBody() throws IOException {
    String start =
        "#head { version 1000_0000_0000_0001; }\nclass Game { int score;\n extern void F() {\n";
    for (String mistake :
        List.of(
            "thisO.get<double>(_KSV_(Game, score)) = 1;",
            "void absent(); absent();",
            "nonsense();")) {
      Path project = Sources.write(folder.resolve("Game.kcp"), start + mistake + "\n} }\n");
      Result result = Commands.krkalc(project, "-o", folder.resolve("out"));
      assertThat(result.err()).containsMatch("Game.kcp:4:\\d+: error\\[extern-error]");
      assertThat(result.status()).isEqualTo(1);
    }
  }
}
