package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A large project must not spend its time collecting a heap that keeps its first size. */
class LauncherHeapTest {
  private static final int KEPT_MEBIBYTES = 160;

  /** Keeps ever more objects, and prints how many full collections that took. */
  public static final class Hoarder {
    private Hoarder() {}

    public static void main(String[] arguments) {
      List<byte[]> kept = new ArrayList<>();
      for (int i = 0; i < KEPT_MEBIBYTES * 1024 * 8; i++) {
        kept.add(new byte[1024]);
        if (i % 8 != 0) {
          kept.remove(kept.size() - 1);
        }
      }
      System.out.println(
          ManagementFactory.getGarbageCollectorMXBeans().stream()
              .filter(collector -> collector.getName().contains("MarkSweep"))
              .mapToLong(collector -> collector.getCollectionCount())
              .findFirst()
              .orElseThrow());
    }
  }

  @Test
  void theHeapGrowsWithWhatIsKept() throws Exception {
    Path classes = Path.of(getClass().getProtectionDomain().getCodeSource().getLocation().toURI());
    Result result =
        Commands.execute(
            Commands.ROOT,
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "@dist/src/lib/jvm.options",
            "-Xms64m",
            "-Xmx1g",
            "-cp",
            classes,
            Hoarder.class.getName());
    assertThat(Integer.parseInt(result.succeeded().out().strip())).isLessThan(100);
  }
}
