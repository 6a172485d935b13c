package org.krkal.bench;

import org.krkal.filesystem.BundledText;

/** Draws the times of {@code --release} and of tuned C++ as bars. */
final class Chart {
  private static final int TOP = 44;
  private static final int LEFT = 130;
  private static final int LONGEST_BAR = 530;
  private static final int BAR_PITCH = 18;
  private static final int GROUP_PITCH = 46;

  private final StringBuilder bars = new StringBuilder();
  private final double scale;

  private Chart(RunTimes times) {
    scale =
        LONGEST_BAR
            / times.results().stream()
                .mapToDouble(RunTimes.Result::timesTuned)
                .reduce(1, Math::max);
  }

  static String of(RunTimes times) {
    Chart chart = new Chart(times);
    int y = TOP;
    for (RunTimes.Result result : times.results()) {
      chart.label(10, y + BAR_PITCH / 2, result.workload().name());
      chart.bar("krkal", y, result.timesTuned());
      chart.bar("cpp", y + BAR_PITCH, 1);
      y += GROUP_PITCH;
    }
    return BundledText.read(Chart.class, "chart.svg")
        .replace("@HEIGHT@", String.valueOf(y))
        .replace("<!-- bars -->\n", chart.bars);
  }

  private void bar(String style, int y, double ratio) {
    int width = (int) Math.round(ratio * scale);
    bars.append(
        Table.format(
            "<rect class=\"%s\" x=\"%d\" y=\"%d\" width=\"%d\" height=\"16\"/>\n",
            style, LEFT, y, width));
    label(LEFT + width + 6, y, Table.format("%.2f", ratio));
  }

  private void label(int x, int top, String text) {
    bars.append(Table.format("<text x=\"%d\" y=\"%d\">%s</text>\n", x, top + 13, text));
  }
}
