package org.deuring.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.deuring.cmtest.Curve;
import org.deuring.cmtest.Sweep;
import org.junit.jupiter.api.Test;

class RangesTest {
  @Property(seed = "1")
  void partsTileTheRange(
      @ForAll @LongRange(max = Sweep.MAX_NORM) long a,
      @ForAll @LongRange(max = Sweep.MAX_NORM) long width,
      @ForAll @IntRange(min = 1, max = 500) int parts) {
    NormRange whole = new NormRange(a, Math.min(Sweep.MAX_NORM, a + width));
    long next = whole.from();
    for (NormRange part : whole.split(parts)) {
      assertEquals(next, part.from());
      assertTrue(part.from() <= part.bound());
      next = part.bound() + 1;
    }
    assertEquals(whole.bound() + 1, next);
  }

  @Test
  void partsCostAlike() {
    NormRange whole = new NormRange(0, 1L << 40);
    whole.split(100).forEach(part -> assertEquals(0.01, part.seconds() / whole.seconds(), 1e-6));
  }

  @Property(seed = "1", tries = 30)
  void overlapsAndStraysNeverCountTwice(@ForAll long seed) {
    Sweep sweep = Sweep.of(Curve.parse("[1,1]"));
    SplittableRandom random = new SplittableRandom(seed);
    Coverage coverage = new Coverage(new NormRange(10, 60));
    for (int i = 0; i < 12; i++) {
      long from = random.nextLong(70);
      coverage.add(sweep.census(from, from + random.nextLong(9)));
    }
    coverage.gaps().forEach(gap -> coverage.add(sweep.census(gap.from(), gap.bound())));
    assertEquals(sweep.census(10, 60), coverage.total());
  }
}
