package org.krkal.inspect;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.krkal.compiler.KrkalCompiler;

/** Each change here stops the mod beside it, and gets exactly one report. */
class BrokenModsTest {
  private static final String PART = "2000_0000_0000_0002";
  private static final String ROOT =
      "include \"System.Root_C8BE_EA99_2682_83E2.kc\" D4AF_B264_72B6_1BB5;";

  private final KrkalCompiler compiler = new KrkalCompiler();

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          class A { void $F() {} } ~ class A { override void $F() {} } ~ class A { void $F() {} } ~ changed-override
          class A { override void $F() {} } ~ class A { void $F() {} } ~ class M { override void $F() {} } depend M << A; ~ changed-override
          class A { void $F() {} } ~ class A {} class B { override void $F() {} } depend B << A; ~ class A { void $F() {} } ~ changed-override
          class A {} void F(); ~ class A { override void $F() {} } ~ class A { void $F() {} } ~ added-item
          class A {} int x; ~ class A { int $x; } ~ class A { int $x; } ~ added-item
          static int x; ~ class A { static int $x; } ~ class M { static int $x; } ~ added-item
          direct void F(); ~ class A { direct void $F() {} } ~ class M { direct void $F() {} } ~ added-item
          class name A, B; ~ class A { int $x; } class B { int $x; } ~ class M {} depend {A, B} << M; ~ added-item
          class A {} void name D; ~ class A {} new void name A D {} ~ class M {} new M D {} ~ added-item
          enum E { X } constv int E.Y; ~ enum E { X, Y } ~ enum E { Y } ~ added-item
          void name A, B; ~ void name A, B; depend A << B; ~ depend B << A; ~ added-dependency
          void name A, B; ~ void name A, B, C; depend A << C << B; ~ depend B << A; ~ added-dependency
          void name A; ~ void name A, A$2000_0000_0000_0002; ~ void name M; depend A << M; ~ added-version
          void name A.B; ~ void name A.B, A$2000_0000_0000_0002.C; ~ void name M; depend A.B << M; ~ added-version
          class A { constv int K = 1; } ~ class A { constv int K = 2; } ~ class M { void F() { switch (0) { case $A.K: case 2: break; } } } ~ changed-value
          class A { constv const1 int[] K = {1, 2}; } ~ class A { constv const1 int[] K = {1}; } ~ class M { constv int N = $A.K[1]; } ~ changed-value
          enum E { X, Y } ~ enum E { X } class A { constv int $E.Y = 1; } ~ class M { E e = 1; } ~ removed-item
          void name S, T; name enum R = S; ~ void name S, T; name enum R = T; ~ class M { R r = $M; } depend S << M; ~ changed-type
          class name A, B; depend A << B; new void name A D {} ~ class name A, B; depend A << B; new void name B D {} ~ class M {} depend A << M; new M D {} ~ changed-type
          class A { constm void $F() {} } ~ class A { void $F() {} } ~ class M { void G(consto A a) { a->$F(); } } ~ changed-type
          class A { void $F() {} } ~ class A { direct void $F() {} } ~ class M { void $F() {} } ~ changed-kind
          class A { static direct void F(int p = 1) {} } ~ class A { static direct void F(int p) {} } ~ class M { void G() { $A.F(); } } ~ changed-parameters
          class A { static direct void F(int p) {} } ~ class A { static direct void F(ret int p) {} } ~ class M { void G() { $A.F(1); } } ~ changed-parameters
          class A {} ~ class A [UserName = "a"] {} ~ class A [UserName = "m"] {} ~ changed-attribute
          class A [UserName = "a"] {} ~ class A [UserName = "b"] {} ~ class A [UserName = "a"] {} ~ changed-attribute
          class A {} void F(); ~ class A { void $F() {} } ~ class A { override void $F() {} } ~ warning added-item
          class A { int $x; } ~ class A {} class B { int $x; } depend B << A; ~ class M { int $x; } depend M << A; ~ warning moved-item
          enum name E; ~ enum E { X } ~ flags enum E { Y } ~ warning added-item
          class A { void F() {} } ~ class A { void F() { break; } } ~ class M {} ~ warning broken-body
          """)
  void aChangedDeclaration(String before, String after, String mod, String code)
      throws IOException {
    assertStops(game("", before), game("", after), mod("", mod), code);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          Location = 0;  ~ Filter = {@NameType.Void}; ~ class M [Cost = 1] {}
          Location = 0;  ~ Location = 2;              ~ class M [Cost = 1] {}
          Location = 2;  ~ Location = 0;              ~ #attributes [Cost = 1]
          Location = 1;  ~ Location = 0;              ~ class M { int $x [Cost = 1]; } class N { int $x [Cost = 2]; }
          Location = 17; Filter = {0}; ~ Location = 1; Filter = {0}; ~ class M [Cost = 1] {}
          """)
  void aRestrictedAttribute(String before, String after, String mod) throws IOException {
    String attribute = "int @Attribute.Cost; new @Attribute @Attribute.Cost { ";
    assertStops(
        game(ROOT, attribute + before + " }"),
        game(ROOT, attribute + after + " }"),
        mod("", mod),
        "changed-attribute");
  }

  @Test
  void aPinAloneMakesANameAmbiguous() throws IOException {
    assertStops(
        withPart("Part.kc", PART, ""),
        withPart("Part.kc", PART, "#names { $A$" + PART + "; }"),
        mod("", "class M { A a; }"),
        "added-version");
  }

  @Test
  void theProjectBecomesAnotherComponentOrFile() throws IOException {
    Map<String, String> before = game("", "");
    String other = "#head { version " + PART + "; }";
    assertStops(before, Map.of("Game.kcp", other), mod("", ""), "changed-component");
    assertStops(before, Map.of("New.kcp", other), mod("", ""), "changed-component");
    assertStops(before, Map.of("New.kcp", head("")), mod("", ""), "removed-file");
  }

  @Test
  void aPartBecomesAnotherComponentOrFile() throws IOException {
    Map<String, String> before = withPart("Part.kc", PART, "");
    String mod = mod("include \"Part.kc\" " + PART + ";", "");
    assertStops(before, withPart("Part.kc", "2000_0000_0000_0003", ""), mod, "changed-component");
    assertStops(before, withPart("New.kc", PART, ""), mod, "removed-file");
    assertStops(before, game("", "class A {}"), mod, "removed-file");
    assertThat(codes(release(before), release(withPart("PART.kc", PART, "")))).isEmpty();
  }

  @Test
  void aPartIsReplacedWhileAnotherModIncludesIt() throws IOException {
    Map<String, String> before = new HashMap<>(withPart("Part.kc", PART, ""));
    before.put(
        "Other.kc", "#head { version 3000_0000_0000_0003; include \"Part.kc\" " + PART + "; }");
    Map<String, String> after = new HashMap<>(before);
    after.putAll(withPart("New.kc", PART, ""));
    String mod = mod("include \"Other.kc\" 3000_0000_0000_0003;", "");
    assertStops(before, after, mod, "warning replaced-file");
  }

  @Test
  void anItemLeavesAFileThatAModReplaces() throws IOException {
    String items = "class A { int $x$" + PART + "; }";
    Map<String, String> before = new HashMap<>(withPart("Part.kc", PART, items));
    before.put("Mine.kc", "#head { version " + PART + "; } " + items);
    Map<String, String> after = new HashMap<>(before);
    after.putAll(withPart("Part.kc", PART, "class A {}"));
    after.merge("Game.kcp", items, String::concat);
    assertStops(before, after, mod("include \"Mine.kc\" " + PART + ";", ""), "warning moved-item");
  }

  @Test
  void theLibraryIsNoLongerIncluded() throws IOException {
    assertStops(
        game(ROOT, ""), game("", ""), mod("", "class M { @NameType t; }"), "removed-include");
  }

  @Test
  void includingMoreOfTheLibraryIsSafe() throws IOException {
    String more =
        "include \"SampleSystem_5615_A57B_A943_7EFF.kc\" 1D5B_E586_5718_3379;"
            + "include \"System.Standard_6B1E_D47A_90C3_28F5.kc\" 3E92_A5C8_17F0_B46D;";
    Release after = release(game(more, "class A {}"));
    assertThat(codes(release(game("", "class A {}")), after)).isEmpty();
    assertThat(codes(release(game(ROOT, "class A {}")), after)).isEmpty();
  }

  @Test
  void anEmbeddedFileChangesOrGoes() throws IOException {
    String game = head("embed \"a.txt\";");
    Map<String, String> before = Map.of("Game.kcp", game, "a.txt", "long");
    String mod = mod("", "class M { constv char C = @Embedded.a_txt[3]; }");
    assertStops(before, Map.of("Game.kcp", game, "a.txt", "no"), mod, "warning changed-value");
    assertStops(before, game("", ""), mod, "removed-name");
  }

  @Test
  void theFirstExternBodyDrawsAWarning() throws IOException {
    Release plain = release(game("", "class A { void F() {} }"));
    Release extern = release(game("", "class A { extern void F() {} }"));
    assertThat(codes(plain, extern)).containsExactly("warning added-extern");
    assertThat(codes(extern, extern)).isEmpty();
  }

  private void assertStops(
      Map<String, String> before, Map<String, String> after, String mod, String code)
      throws IOException {
    Release published = release(before);
    Release current = release(after);
    assertThat(published.errorsOfMod(mod)).isEmpty();
    assertThat(current.errorsOfMod(mod)).isNotEmpty();
    assertThat(codes(published, current)).containsExactly(code);
  }

  private static List<String> codes(Release published, Release current) {
    Compatibility report = published.changesTo(current);
    return Stream.concat(
            report.breaches().stream().map(Compatibility.Breach::code),
            report.warnings().stream().map(warning -> "warning " + warning.code()))
        .toList();
  }

  private Release release(Map<String, String> files) throws IOException {
    return Release.write(compiler, folder, files);
  }

  private static Map<String, String> withPart(String file, String version, String content) {
    String pin = "#names { $A$" + Release.VERSION + "; } ";
    return Map.of(
        "Game.kcp",
        head("include \"" + file + "\" " + version + ";") + pin + "class A {}",
        file,
        "#head { version " + version + "; } " + content);
  }

  private static Map<String, String> game(String includes, String declarations) {
    return Map.of("Game.kcp", head(includes) + declarations);
  }

  private static String head(String includes) {
    return "#head { version " + Release.VERSION + "; " + includes + " }\n";
  }

  private static String mod(String includes, String declarations) {
    return "#head { version %s; %s %s }\n%s"
        .formatted(Release.MOD_VERSION, Release.INCLUDE, includes, declarations);
  }
}
