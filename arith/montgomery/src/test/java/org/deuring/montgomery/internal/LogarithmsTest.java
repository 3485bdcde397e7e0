package org.deuring.montgomery.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class LogarithmsTest {
  @Test
  void takesIntegersPastTheRangeOfDoubles() {
    assertEquals(-3, Logarithms.log2(0.125), 1e-15);
    assertEquals(1584.962500721156, Logarithms.log2(BigInteger.valueOf(3).pow(1000)), 1e-11);
    assertEquals(5000, Logarithms.log2(BigInteger.ONE.shiftLeft(5000).negate()), 1e-11);
    assertEquals(Double.NEGATIVE_INFINITY, Logarithms.log2(BigInteger.ZERO));
  }
}
