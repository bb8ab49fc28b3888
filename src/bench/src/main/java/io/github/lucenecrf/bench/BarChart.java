package io.github.lucenecrf.bench;

import java.util.Locale;
import java.util.Map;

/** Draws rates as horizontal bars; ours are blue. */
final class BarChart {
  private static final int ROW = 24;
  private static final int LEFT = 370;
  private static final int WIDTH = 400;

  private BarChart() {}

  static String svg(String title, Map<String, Double> rates) {
    double largest = rates.values().stream().mapToDouble(rate -> rate).max().orElse(1);
    StringBuilder svg =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='13'>\n<rect width='100%%' height='100%%' fill='white'/>\n<text x='%d' y='20' font-weight='bold'>%s</text>\n",
                LEFT + WIDTH + 100,
                ROW * (rates.size() + 2),
                LEFT,
                title));
    int y = ROW + 10;
    for (Map.Entry<String, Double> rate : rates.entrySet()) {
      double length = Math.max(1, WIDTH * rate.getValue() / largest);
      svg.append(
          String.format(
              Locale.ROOT,
              "<text x='%d' y='%d' text-anchor='end'>%s</text><rect x='%d' y='%d' width='%.0f' height='17' fill='%s'/><text x='%.0f' y='%d'>%,.0f</text>\n",
              LEFT - 8,
              y + 13,
              rate.getKey(),
              LEFT,
              y,
              length,
              rate.getKey().matches(".*(crf|en-|payloads).*") ? "#1f56c4" : "#9aa4b2",
              LEFT + length + 6,
              y + 13,
              rate.getValue()));
      y += ROW;
    }
    return svg + "</svg>\n";
  }
}
