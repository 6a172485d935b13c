package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Building again must give what building afresh gives, and do little more than it must. */
class IncrementalBuildTest {
  private static final int FILES = 3;
  private static final int CLASSES_PER_FILE = 24;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void equalsACleanBuildByteForByteAfterRandomEdits(long seed) throws IOException {
    Random random = new Random(seed);
    Path project = writeProject();
    Path incremental = folder.resolve("incremental");
    for (int step = 0; step < 8; step++) {
      editAtRandom(random, step);
      boolean links = step % 4 == 3;
      String[] options = links ? new String[0] : new String[] {"--emit-only"};
      Commands.build(project, incremental, options);
      Path clean = Commands.build(project, folder.resolve("clean" + step), options).getParent();
      assertThat(contents(incremental, links)).isEqualTo(contents(clean, links));
    }
  }

  @Test
  void editingABodyChangesOneUnit() throws IOException {
    assertThat(
            unitsChangedBy(
                writeProject(),
                part(1),
                text -> text.replaceFirst("/\\*body\\*/", "\n\nn = n * 3 + 1;")))
        .containsExactly("file_part1.cpp");
  }

  /** Each of these shifts offsets, sizes, or the numbers of the later classes and sets. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "class Root { double added = 5; string more = \"more\"; }",
        "class Added { int n; } depend Root << Added;",
        "void name Set, Member; depend Set << Member;",
        "class Heir {} depend C30 << Heir;",
        "class Root { static int counter = 1; }"
      })
  void aDeclarationLeavesTheUnitsOfOtherFilesAlone(String declaration) throws IOException {
    Set<String> changed =
        unitsChangedBy(writeProject(), part(0), text -> text.replace("/*first*/", declaration));
    assertThat(Sets.difference(changed, Set.of("code.cpp")))
        .containsExactly("file_part0.cpp", "tables.cpp");
  }

  @Test
  void addingAFileLeavesTheUnitsOfOtherFilesAlone() throws IOException {
    Path project = writeProject();
    Sources.write(
        folder.resolve("Extra.kc"), "#head { version 3000_0000_0000_0001; } class Extra {}");
    String include = "include \"Extra.kc\" 3000_0000_0000_0001; include \"Part0";
    assertThat(unitsChangedBy(project, project, text -> text.replace("include \"Part0", include)))
        .containsExactly("code.cpp", "tables.cpp");
  }

  @Test
  void anUnchangedProjectIsNotCompiledAgainUnlessItsOutputWasTouched() throws IOException {
    Object[] command = {
      writeProject(),
      "-I",
      Commands.CASE_LIBRARY,
      "-o",
      folder.resolve("out"),
      "--emit-only",
      "--timings"
    };
    assertThat(Commands.krkalc(command).succeeded().err()).containsMatch("generate +\\d+ ms");
    assertThat(Commands.krkalc(command).succeeded().err()).doesNotContain("generate");
    Path unit = folder.resolve("out/krkal-generated/file_part0.cpp");
    String generated = Files.readString(unit);
    Files.writeString(unit, "spoilt");
    Commands.krkalc(command).succeeded();
    assertThat(Files.readString(unit)).isEqualTo(generated);
  }

  private Set<String> unitsChangedBy(Path project, Path source, UnaryOperator<String> edit)
      throws IOException {
    Path out =
        Commands.build(project, folder.resolve("out"), "--emit-only")
            .resolveSibling("krkal-generated");
    Map<String, String> before = contents(out, false);
    Files.writeString(source, edit.apply(Files.readString(source)));
    Commands.build(project, folder.resolve("out"), "--emit-only");
    return Maps.filterEntries(
            contents(out, false), entry -> !entry.getValue().equals(before.get(entry.getKey())))
        .keySet();
  }

  private void editAtRandom(Random random, int step) throws IOException {
    int file = random.nextInt(FILES);
    String someClass = "C" + random.nextInt(FILES * CLASSES_PER_FILE);
    List<UnaryOperator<String>> edits =
        List.of(
            text -> text.replaceFirst("/\\*body\\*/", "n += " + step + ";\n"),
            text -> text.replaceFirst("/\\*body\\*/", "if (sender) sender->Kill();"),
            text -> text.replaceFirst("/\\*items\\*/", "double added" + step + " = 1;"),
            text ->
                text
                    + "class Trait"
                    + step
                    + " { string label; retadd int $Rate() { return 1; } } depend Trait"
                    + step
                    + " << "
                    + someClass
                    + ";\n",
            text -> partText(file, 1));
    Files.writeString(
        part(file), edits.get(random.nextInt(edits.size())).apply(Files.readString(part(file))));
  }

  private Path writeProject() throws IOException {
    StringBuilder includes = new StringBuilder();
    for (int file = 0; file < FILES; file++) {
      Files.writeString(part(file), partText(file, CLASSES_PER_FILE));
      includes
          .append("include \"Part")
          .append(file)
          .append(".kc\" 2000_0000_0000_000")
          .append(file)
          .append("; ");
    }
    return Sources.write(
        folder.resolve("Game.kcp"),
        Sources.HEAD.replace("}", includes + "}")
            + "class Game { static void @Main() { $Int(new C0()->$Rate()); } }");
  }

  private Path part(int file) {
    return folder.resolve("Part" + file + ".kc");
  }

  /** A file in which only the first {@code withCode} classes have any, so that it can shrink. */
  private static String partText(int file, int withCode) {
    StringBuilder text = new StringBuilder("#head { version 2000_0000_0000_000" + file + "; }\n");
    text.append(file == 0 ? "/*first*/ class Root { int age; }\n" : "");
    for (int i = 0; i < CLASSES_PER_FILE; i++) {
      String items =
          """
          int n; int[] seen; /*items*/
          retadd int $Rate() {
            /*body*/
            for (int i = 0; i < 3; i++) seen->AddLast(n * i + seen->GetCount());
            if (n > 9) $Rate() timed seen[0] + seen[1] / n;
            C30 other = sender;
            if (other && sender <= $C50) $Root.age += new C50()->$Root.age;
            return seen[2];
          }
          """;
      text.append("class C")
          .append(file * CLASSES_PER_FILE + i)
          .append(" {\n")
          .append(i < withCode ? items : "")
          .append("} depend Root << C")
          .append(file * CLASSES_PER_FILE + i)
          .append(";\n");
    }
    return text.toString();
  }

  /** A digest of each generated file, and if asked of the executable and the library too. */
  private static Map<String, String> contents(Path root, boolean withBinaries) throws IOException {
    Map<String, String> digests = new TreeMap<>();
    for (Path file : Sources.below(root, "")) {
      String name = root.relativize(file).toString();
      if (!name.startsWith("krkal-objects") && (withBinaries || !name.matches("(lib)?Game.*"))) {
        digests.put(name, MoreFiles.asByteSource(file).hash(Hashing.sha256()).toString());
      }
    }
    return digests;
  }
}
