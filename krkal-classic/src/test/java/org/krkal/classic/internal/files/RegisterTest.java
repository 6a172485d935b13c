package org.krkal.classic.internal.files;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.krkal.classic.testing.Bytes;
import org.krkal.classic.testing.Containers;
import org.krkal.classic.testing.Tree;

class RegisterTest {
  private static final byte[] SAMPLE =
      new Tree()
          .ints("twice", 1, -2)
          .tree("inner", new Tree().texts("words", "žluťoučký", "").doubles("half", 0.5))
          .bytes("flag", new Bytes().u8(200))
          .key("long", 2, new Bytes().i32(1, 2))
          .ints("twice")
          .register("TEST");

  private static Register read(byte[] stored) throws GameFileException {
    return Register.read(new ByteReader("f", Compression.unwrap("f", stored)), "TEST");
  }

  private static String refusal(Executable reading) {
    return assertThrows(GameFileException.class, reading).getMessage();
  }

  @Test
  void readsEveryKindWhetherCompressedOrNot() throws GameFileException {
    for (byte[] stored : new byte[][] {SAMPLE, Containers.compressed(SAMPLE)}) {
      Register register = read(stored);
      assertThat(register.keys().stream().map(Key::name).toList())
          .containsExactly("twice", "inner", "flag", "long", "twice")
          .inOrder();
      assertThat(register.get("twice").integers().asList()).containsExactly(1, -2).inOrder();
      assertThat(register.get("flag").integer()).isEqualTo(200);
      Register inner = register.get("inner").tree();
      assertThat(inner.get("words").texts()).containsExactly("žluťoučký", "").inOrder();
      assertThat(inner.get("half").number()).isEqualTo(0.5);
      assertThat(inner.integerOr("absent", 7)).isEqualTo(7);
    }
  }

  @Test
  void namesThePlaceOfAKeyThatIsNotAsWanted() throws GameFileException {
    Register register = read(SAMPLE);
    assertThat(refusal(() -> register.get("twice").text()))
        .isEqualTo("f: byte 42: in the key 'twice', expected texts, but found integers");
    assertThat(refusal(() -> register.get("inner").tree().get("x")))
        .isEqualTo("f: byte 56: in the key 'inner', the key 'x' is missing");
    assertThat(refusal(() -> register.keys().get(4).integer())).endsWith("the value is missing");
    Register odd = read(new Tree().key("a", 1, new Bytes().u8(1, 2, 3)).register("TEST"));
    assertThat(refusal(() -> odd.get("a").integers())).contains("3 bytes are no whole number");
  }

  @Test
  void refusesEveryTruncation() {
    for (byte[] whole : new byte[][] {SAMPLE, Containers.compressed(SAMPLE)}) {
      for (int length = 0; length < whole.length; length++) {
        byte[] cut = Arrays.copyOf(whole, length);
        assertThat(refusal(() -> read(cut))).startsWith("f: ");
      }
    }
  }

  @Test
  void refusesAnotherPurposeOrKindAndPrintsNoControlCharacter() {
    assertThat(refusal(() -> read(new Tree().register("\u001b[2J"))))
        .endsWith("expected a register of 'TEST', not '?[2J'");
    assertThat(refusal(() -> read(new Tree().key("a", 7, new Bytes()).register("TEST"))))
        .endsWith("the key 'a' is of the unknown kind 7");
  }

  @Test
  void boundsNestingAndTheNumberOfKeys() {
    Tree deep = new Tree();
    for (int i = 0; i < Limits.DEPTH; i++) {
      deep = new Tree().tree("a", deep);
    }
    byte[] tooDeep = deep.register("TEST");
    assertThat(refusal(() -> read(tooDeep))).contains("trees nest more than 32 deep");

    // Keys of no name, kind 0 and no length are nothing but zeros.
    Bytes full = new Bytes().u16(0xFFFF).raw(new byte[5 * 0xFFFF]);
    Tree wide = new Tree();
    for (int i = 0; i <= Limits.KEYS / 0xFFFF; i++) {
      wide.key("a", 4, full);
    }
    assertThat(refusal(() -> read(wide.register("TEST")))).contains("more than 1000000 keys");
  }

  @Test
  void unpacksNoMoreThanTheHeaderSaysAndTheLimitAllows() {
    assertThat(refusal(() -> read(Containers.compressed(new byte[100_000], 10))))
        .contains("do not unpack to the 10 bytes");
    assertThat(refusal(() -> read(Containers.compressed(SAMPLE, -1))))
        .contains("would unpack to 4294967295 bytes, and the limit is 32 MB");
  }

  @Test
  void noticesDamageInACompressedFile() {
    byte[] inHeader = Containers.compressed(SAMPLE);
    inHeader[20]++;
    assertThat(refusal(() -> read(inHeader))).contains("header of the compressed file is damaged");
    byte[] inData = Containers.compressed(SAMPLE);
    inData[inData.length - 1]++;
    assertThat(refusal(() -> read(inData))).contains("the compressed data are damaged");
  }
}
