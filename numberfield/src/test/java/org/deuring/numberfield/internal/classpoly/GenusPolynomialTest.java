package org.deuring.numberfield.internal.classpoly;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.deuring.montgomery.Jacobi;
import org.deuring.montgomery.Primes;
import org.deuring.numberfield.ClassPolynomials;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GenusPolynomialTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "-7",
        "-8",
        "-23",
        "-3 5",
        "-4 5",
        "-3 8",
        "-8 13",
        "-4 17",
        "-3 -7 -11",
        "-4 -3 -7",
        "8 5 -7",
        "-8 -3 -19",
        "-4 -3 5 -7 13",
        "-3 5 17 29",
        "-4 1009",
        "-10007"
      })
  void dividesTheClassPolynomialForEveryChoiceOfRoots(String text) {
    int[] primes = Arrays.stream(text.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
    long d = Arrays.stream(primes).asLongStream().reduce(1, (x, y) -> x * y);
    long p = 1L << 40;
    for (boolean fits = false; !fits; ) {
      p = Primes.next(p);
      long candidate = p;
      fits = Arrays.stream(primes).allMatch(prime -> Jacobi.symbol(prime, candidate) > 0);
    }
    FiniteField field = FiniteField.prime(p);
    Poly whole = ClassPolynomials.hilbert(d).over(field);
    GenusPolynomial genus = new GenusPolynomial(primes);
    Set<Poly> factors = new HashSet<>();
    for (int signs = 0; signs < 1 << primes.length; signs++) {
      List<BigInteger> roots = new ArrayList<>();
      for (int i = 0; i < primes.length; i++) {
        roots.add(
            field
                .element(primes[i])
                .squareRoot()
                .orElseThrow()
                .times(1 - 2 * (signs >> i & 1))
                .toBigInteger());
      }
      factors.add(genus.modulo(field.order(), roots).over(field).monic());
    }
    assertEquals(1 << (primes.length - 1), factors.size());
    assertEquals(whole, factors.stream().reduce(Poly::times).orElseThrow());
  }
}
