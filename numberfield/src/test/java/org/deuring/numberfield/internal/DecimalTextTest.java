package org.deuring.numberfield.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalTextTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 359, 360, 361, 362, 719, 720, 721, 1441, 5000, 30_000})
  void agreesWithTheJdk(int digits) {
    BigInteger power = BigInteger.TEN.pow(digits);
    for (BigInteger x :
        List.of(
            power,
            power.subtract(BigInteger.ONE),
            power.add(new BigInteger(digits, new Random(digits))),
            new BigInteger(power.bitLength(), new Random(digits)))) {
      StringBuilder text = new StringBuilder();
      DecimalText.append(text, x);
      assertEquals(x.toString(), text.toString());
    }
  }
}
