package org.deuring.cmmethod.internal.verify;

import java.math.BigInteger;
import org.deuring.runtime.internal.Interrupts;

/** The Lucas sequence V_k = γ^k + γ^−k. */
public final class Lucas {
  private Lucas() {}

  /** Returns V_k modulo n, from V_1, for k ≥ 0. */
  public static BigInteger term(BigInteger first, BigInteger k, BigInteger n) {
    BigInteger low = BigInteger.TWO;
    BigInteger high = first;
    for (int bit = k.bitLength() - 1; bit >= 0; bit--) {
      Interrupts.check();
      BigInteger between = low.multiply(high).subtract(first).mod(n);
      BigInteger doubled = (k.testBit(bit) ? high : low).pow(2).subtract(BigInteger.TWO).mod(n);
      low = k.testBit(bit) ? between : doubled;
      high = k.testBit(bit) ? doubled : between;
    }
    return low;
  }
}
