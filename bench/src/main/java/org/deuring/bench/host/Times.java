package org.deuring.bench.host;

import java.util.List;
import java.util.Locale;

/** Prints times. */
public final class Times {
  private static final List<String> UNITS = List.of("ns", "us", "ms", "s");

  private Times() {}

  /** Returns three digits and a unit. */
  public static String format(double nanoseconds) {
    double value = nanoseconds;
    int unit = 0;
    for (; value >= 999.5 && unit < UNITS.size() - 1; unit++) {
      value /= 1000;
    }
    String digits = value < 9.995 ? "%.2f " : value < 99.95 ? "%.1f " : "%.0f ";
    return String.format(Locale.ROOT, digits, value) + UNITS.get(unit);
  }
}
