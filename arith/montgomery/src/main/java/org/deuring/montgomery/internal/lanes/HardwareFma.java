package org.deuring.montgomery.internal.lanes;

/**
 * Tells whether {@link Math#fma} runs in hardware. Without that the JDK emulates it with {@code
 * BigDecimal}, hundreds of times slower, which a short timing shows on any JVM. A wrong guess would
 * cost speed, never correctness. The system property {@code deuring.fma} overrides it.
 */
public final class HardwareFma {
  private static final int ROUNDS = 8;
  private static final int CALLS = 64;

  /** In hardware the ratio to a square root is near 1; emulated, it is above 50. */
  private static final int EMULATED_RATIO = 8;

  public static final boolean PRESENT = detect();

  private HardwareFma() {}

  private static boolean detect() {
    String chosen = System.getProperty("deuring.fma");
    if (chosen != null) {
      return Boolean.parseBoolean(chosen);
    }
    // The best of several rounds ignores pauses.
    long fused = Long.MAX_VALUE;
    long baseline = Long.MAX_VALUE;
    double x = Math.PI;
    for (int round = 0; round < ROUNDS; round++) {
      long start = System.nanoTime();
      for (int i = 0; i < CALLS; i++) {
        x = Math.fma(x, 0.7, 0.1);
      }
      long middle = System.nanoTime();
      for (int i = 0; i < CALLS; i++) {
        x = Math.sqrt(x + 0.1);
      }
      fused = Math.min(fused, middle - start);
      baseline = Math.min(baseline, System.nanoTime() - middle);
    }
    // Using x keeps the loops alive, and the floor covers a coarse clock.
    return x > 0 && fused < EMULATED_RATIO * Math.max(baseline, 500);
  }
}
