package org.krkal.classic.internal.files;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.krkal.classic.testing.Containers.FIRST_RECORD;
import static org.krkal.classic.testing.Containers.archive;
import static org.krkal.classic.testing.Containers.entry;
import static org.krkal.classic.testing.Containers.folderRecord;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.krkal.classic.testing.Bytes;
import org.krkal.classic.testing.Containers;
import org.krkal.classic.testing.Installation;

class ArchiveTest {
  private static final byte[] SAMPLE =
      archive(Map.of("a", new byte[] {1}, "Č.txt", new byte[] {2, 2}, "in/deep/c", new byte[0]));

  @TempDir Path top;

  private GameFile open(byte[] stored) throws IOException {
    Path file = new Installation(top).write(Installation.GAME + "x.pkg", stored);
    return GameFolder.around(file.getParent()).game().get("x.pkg");
  }

  private String refusal(byte[] stored) throws IOException {
    GameFile file = open(stored);
    return assertThrows(GameFileException.class, file::list).getMessage();
  }

  @Test
  void actsAsAFolder() throws IOException {
    GameFile archive = open(SAMPLE);
    assertThat(archive.isFolder()).isTrue();
    assertThat(archive.list().stream().map(GameFile::name).toList())
        .containsExactly("a", "in", "Č.txt")
        .inOrder();
    assertThat(archive.get("A").bytes()).isEqualTo(new byte[] {1});
    assertThat(archive.get("č.TXT").bytes()).isEqualTo(new byte[] {2, 2});
    assertThat(archive.get("in").get("deep").get("c").bytes()).isEmpty();
    assertThrows(GameFileException.class, archive.get("in")::bytes);
    assertThrows(GameFileException.class, archive.get("a")::list);
  }

  @Test
  void aDamagedFileSpoilsNoOther() throws IOException {
    byte[] damaged = SAMPLE.clone();
    damaged[FIRST_RECORD + 10]++;
    GameFile archive = open(damaged);
    assertThat(assertThrows(GameFileException.class, archive.get("a")::bytes))
        .hasMessageThat()
        .endsWith("x.pkg/a: the file is damaged: its checksum is wrong");
    assertThat(archive.get("Č.txt").bytes()).hasLength(2);
  }

  @Test
  void refusesWhatIsCutShortOrHasADamagedFolder() throws IOException {
    assertThat(refusal(Arrays.copyOf(SAMPLE, 40))).contains("is it cut short?");
    byte[] damaged = SAMPLE.clone();
    damaged[damaged.length - 1]++;
    assertThat(refusal(damaged)).contains("a folder of the archive is damaged");
  }

  @Test
  void refusesAFolderThatHoldsItself() throws IOException {
    Bytes records = new Bytes().raw(folderRecord(1, entry("again", true, FIRST_RECORD)));
    assertThat(refusal(archive(FIRST_RECORD, records))).contains("holds itself");
  }

  @Test
  void boundsDepthEntriesAndWhatSharedRecordsUnpackTo() throws IOException {
    assertThat(refusal(archive(Map.of("a/".repeat(40) + "b", new byte[0])))).contains("32 deep");
    assertThat(refusal(archive(FIRST_RECORD, new Bytes().raw(folderRecord(-1, new byte[0])))))
        .contains("more than 20000 entries");

    Bytes records = new Bytes().raw(Containers.fileRecord(new byte[1 << 20], true));
    Bytes entries = new Bytes();
    for (int i = 0; i < 300; i++) {
      entries.raw(entry("copy" + i, false, FIRST_RECORD));
    }
    int root = FIRST_RECORD + records.size();
    assertThat(refusal(archive(root, records.raw(folderRecord(300, entries.toArray())))))
        .contains("would unpack to more than 256 MB");
  }
}
