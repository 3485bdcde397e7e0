package org.deuring.montgomery.internal.lanes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.math.BigInteger;
import java.util.SplittableRandom;
import org.deuring.montgomery.internal.limbs.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LanesTest {
  /** The build runs these tests twice, so this sees both answers. */
  @Test
  void detectsWhetherTheJvmHasFma() {
    String flag =
        ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
            .getVMOption("UseFMA")
            .getValue();
    assertEquals(Boolean.parseBoolean(flag), HardwareFma.PRESENT);
  }

  @ParameterizedTest
  @ValueSource(longs = {3, 65537, (1L << 31) - 1, (1L << 49) - 81, (1L << 50) - 27})
  void bothKernelsAreExactUpToTheirBounds(long modulus) {
    SplittableRandom random = new SplittableRandom(modulus);
    double p = (double) modulus;
    long limit = (long) Math.min(Math.sqrt(0x1p51 * p) - 1, 0x1p52);
    for (int i = 0; i < 5000; i++) {
      long x = i < 4 ? limit - i : random.nextLong(-limit, limit);
      long y = i < 8 ? i - limit : random.nextLong(-limit, limit);
      double bound = p / 2 + Math.abs((double) x * (double) y) / 0x1p51;
      double fused = LaneMath.multiplyFused((double) x, (double) y, p, 1 / p);
      double integers = LaneMath.multiplyIntegers((double) x, (double) y, p, 1 / p);
      assertEquals(product(x, y, modulus), Math.floorMod((long) fused, modulus));
      assertEquals(product(x, y, modulus), Math.floorMod((long) integers, modulus));
      assertTrue(Math.abs(fused) <= bound && Math.abs(integers) <= bound);
    }
  }

  /** Enough rounds that the compiled, vectorised loop is checked too. */
  @Test
  void loopsAgreeWithBigInteger() {
    long modulus = (1L << 50) - 27;
    Lanes lanes = new Lanes(modulus);
    SplittableRandom random = new SplittableRandom(1);
    double[] x = random.longs(333, -modulus, modulus).asDoubleStream().toArray();
    double[] y = random.longs(333, -modulus, modulus).asDoubleStream().toArray();
    double[] out = new double[333];
    for (int round = 0; round < 20_000; round++) {
      lanes.multiplyTightlyInto(out, x, y, out.length);
    }
    for (int i = 0; i < out.length; i++) {
      assertEquals(
          product((long) x[i], (long) y[i], modulus), Math.floorMod((long) out[i], modulus));
      assertTrue(Math.abs(out[i]) <= modulus / 2.0 + 1);
    }
  }

  private static long product(long x, long y, long modulus) {
    return Words.remainder(BigInteger.valueOf(x).multiply(BigInteger.valueOf(y)), modulus);
  }
}
