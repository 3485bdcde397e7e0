package org.deuring.bench;

import java.math.BigInteger;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.deuring.numberfield.internal.BigIntegers;
import org.deuring.poly.internal.KroneckerProduct;

/** Measures the thresholds on long integers. Their sizes are bits. */
public final class IntegerRivals {
  private IntegerRivals() {}

  public static void main(String[] args) {
    BinaryOperator<BigInteger> transform =
        (x, y) -> KroneckerProduct.multiply(new BigInteger[] {x}, new BigInteger[] {y})[0];
    System.out.println(
        new Rivals("product", BigIntegers.TRANSFORM_BITS, on(BigInteger::multiply), on(transform))
            .measure());
  }

  private static IntFunction<Supplier<?>> on(BinaryOperator<BigInteger> operation) {
    return bits -> {
      Random random = new Random(bits);
      BigInteger x = new BigInteger(bits, random);
      BigInteger y = new BigInteger(bits, random);
      return () -> operation.apply(x, y);
    };
  }
}
