package org.deuring.bench.peers;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Supplier;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.deuring.poly.PolyModulus;

/**
 * Times one polynomial operation in a JVM of its own. It reads the operation, p and a monic f, and
 * prints the result's value at 3, the time of the first call, and the best time, in nanoseconds.
 */
public final class KernelTimer {
  private static final long WARM_UP_NANOS = 3_000_000_000L;

  private KernelTimer() {}

  public static void main(String[] args) throws IOException {
    List<String> words =
        List.of(new String(System.in.readAllBytes(), StandardCharsets.UTF_8).split("[\\s\\[\\]]+"));
    FiniteField field = FiniteField.prime(new BigInteger(words.get(1)));
    Poly f = field.polynomials().ofIntegers(words.stream().skip(2).map(BigInteger::new).toList());
    Poly derivative = f.derivative();
    PolyModulus modulus = field.polynomials().prepare(f);
    Supplier<Poly> operation =
        switch (words.get(0)) {
          case "product" -> () -> f.times(derivative);
          case "power" -> () -> modulus.powerOfX(field.order());
          default ->
              () ->
                  f.factor().factors().stream()
                      .map(Poly.Factor::factor)
                      .reduce(Poly::plus)
                      .orElseThrow();
        };
    Poly result = f;
    long first = 0;
    long best = Long.MAX_VALUE;
    long start = System.nanoTime();
    for (int runs = 0; runs < 3 || System.nanoTime() - start < WARM_UP_NANOS; runs++) {
      long before = System.nanoTime();
      result = operation.get();
      long time = System.nanoTime() - before;
      first = runs == 0 ? time : first;
      best = Math.min(best, time);
    }
    System.out.println(result.evaluate(field.element(3)) + " " + first + " " + best);
  }
}
