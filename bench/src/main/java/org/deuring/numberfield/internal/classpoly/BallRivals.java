package org.deuring.numberfield.internal.classpoly;

import java.math.BigInteger;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.deuring.bench.Rivals;

/** Measures the threshold of {@link ComplexBall}. */
public final class BallRivals {
  private BallRivals() {}

  public static void main(String[] args) {
    Rivals.report(
        new Rivals(
            "three products, bits",
            ComplexBall.THREE_PRODUCT_BITS,
            product(Integer.MAX_VALUE),
            product(0)));
  }

  private static IntFunction<Supplier<?>> product(int threeProductBits) {
    return bits -> {
      Random random = new Random(bits);
      ComplexBall x =
          new ComplexBall(new BigInteger(bits, random), new BigInteger(bits, random), 0, 1);
      ComplexBall y =
          new ComplexBall(
              new BigInteger(bits, random), new BigInteger(bits, random).negate(), 0, 1);
      return () -> x.times(y, bits, threeProductBits);
    };
  }
}
