package org.deuring.bench.tool;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.deuring.bench.host.Times;

/** A static page with a section per machine, and in it a chart per case. */
final class HistoryPage {
  private static final int LEFT = 62;
  private static final int WIDTH = 280;
  private static final int TOP = 8;
  private static final int HEIGHT = 90;

  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en"><head><meta charset="utf-8"><title>Deuring benchmarks</title>
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <style>
      body { font: 14px sans-serif; margin: 24px; color: #222 }
      section { display: flex; flex-wrap: wrap; gap: 12px }
      figure { margin: 0; padding: 8px; width: 360px; border: 1px solid #ddd; border-radius: 4px }
      text { font-size: 11px; fill: #555 }
      .SLOWER { color: #b2182b; font-weight: bold } .faster { color: #1b7837; font-weight: bold }
      </style></head><body><h1>Deuring benchmarks</h1>
      <p>Time per operation, oldest run first; lower is better. A bar spans the forks of a run. The
      ratio is the last run over the one before, with its 99% interval. A + marks a modified tree.</p>
      """;

  private record Sample(StoredRun run, Measurement measured) {}

  private final StringBuilder html = new StringBuilder(HEAD);

  private HistoryPage() {}

  static String html(List<StoredRun> runs) {
    Map<String, Map<String, List<Sample>>> byMachine = new LinkedHashMap<>();
    for (StoredRun run : runs.stream().sorted(Comparator.comparing(StoredRun::time)).toList()) {
      for (Measurement measured : run.measurements()) {
        byMachine
            .computeIfAbsent(run.machine().toString(), machine -> new TreeMap<>())
            .computeIfAbsent(measured.name(), name -> new ArrayList<>())
            .add(new Sample(run, measured));
      }
    }
    HistoryPage page = new HistoryPage();
    byMachine.forEach(
        (machine, cases) -> {
          page.add("<h2>%s</h2><section>", escaped(machine));
          cases.forEach(page::figure);
          page.add("</section>");
        });
    return page.html + "</body></html>\n";
  }

  private void figure(String name, List<Sample> samples) {
    Measurement last = samples.get(samples.size() - 1).measured;
    add(
        "<figure><figcaption><b>%s</b><br>%s, %s",
        escaped(name), Times.format(last.nanoseconds()), last.allocation());
    if (samples.size() > 1) {
      Ratio ratio = Ratio.ofRuns(samples.get(samples.size() - 2).measured.forks(), last.forks());
      add("&middot; <span class=\"%s\">%s</span>", ratio.verdict(1.05), ratio);
    }
    add("</figcaption><svg width=\"360\" height=\"120\" role=\"img\">");
    chart(samples);
    add("</svg></figure>");
  }

  /** The axis starts at 0, so that noise looks small. */
  private void chart(List<Sample> samples) {
    double top =
        1.1
            * samples.stream()
                .flatMapToDouble(s -> Arrays.stream(s.measured.forks()))
                .max()
                .orElseThrow();
    for (int i = 0; i <= 2; i++) {
      add("<path d=\"M%d %.1f h%d\" stroke=\"#e4e4e4\"/>", LEFT, y(i / 2.0), WIDTH);
      add(
          "<text x=\"%d\" y=\"%.1f\" text-anchor=\"end\">%s</text>",
          LEFT - 6, y(i / 2.0) + 4, i == 0 ? "0" : Times.format(top * i / 2));
    }
    StringBuilder line = new StringBuilder();
    int labelStep = (samples.size() + 3) / 4;
    for (int i = 0; i < samples.size(); i++) {
      Sample sample = samples.get(i);
      double x = LEFT + WIDTH * (i + 0.5) / samples.size();
      double y = y(sample.measured.nanoseconds() / top);
      DoubleSummaryStatistics forks = Arrays.stream(sample.measured.forks()).summaryStatistics();
      String revision = escaped(sample.run.revision());
      line.append(String.format(Locale.ROOT, "%.1f,%.1f ", x, y));
      add(
          "<path d=\"M%.1f %.1f V%.1f\" stroke=\"#9ecae1\" stroke-width=\"5\"/>",
          x, y(forks.getMin() / top), y(forks.getMax() / top));
      add(
          "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"3\" fill=\"#08519c\"><title>%s at %s: %s, %s</title></circle>",
          x,
          y,
          revision,
          sample.run.time(),
          Times.format(sample.measured.nanoseconds()),
          sample.measured.allocation());
      if ((samples.size() - 1 - i) % labelStep == 0) {
        add(
            "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"middle\">%s</text>",
            Math.min(x, LEFT + WIDTH - 14), y(0) + 16, revision);
      }
    }
    add("<polyline points=\"%s\" fill=\"none\" stroke=\"#08519c\" pointer-events=\"none\"/>", line);
  }

  private static double y(double share) {
    return TOP + HEIGHT * (1 - share);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void add(String format, Object... values) {
    html.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
