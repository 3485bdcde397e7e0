package org.deuring.cmtest;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.deuring.numberfield.NumberField;
import org.deuring.poly.FiniteField;
import org.deuring.schoof.EllipticCurve;
import org.junit.jupiter.api.Test;

class ConcurrencyTest {
  /** The threads go first, so that they also race to fill every cache. */
  @Test
  void sixteenThreadsOnSharedFieldsGetTheSingleThreadedAnswers() throws Exception {
    NumberField field = NumberField.parse("a^4-2a^3+7a^2-6a+4");
    FiniteField finite = FiniteField.prime(BigInteger.ONE.shiftLeft(107).subtract(BigInteger.ONE));
    Sweep sweep = Sweep.of(Curve.parse(field, "[a,1]"));
    Callable<List<Object>> work =
        () -> {
          List<Object> answers = new ArrayList<>();
          for (int b = 0; b < 200; b++) {
            answers.add(Cm.decide(Curve.parse(field, "[a-" + b + "," + b + "]")));
          }
          answers.add(EllipticCurve.of(finite, 3, 5).order());
          answers.add(sweep.census(5000, 30_000));
          return answers;
        };
    ExecutorService executor = Executors.newFixedThreadPool(16);
    try {
      List<Future<List<Object>>> results = executor.invokeAll(Collections.nCopies(16, work));
      List<Object> expected = work.call();
      for (Future<List<Object>> result : results) {
        assertEquals(expected, result.get());
      }
    } finally {
      executor.shutdown();
    }
  }
}
