package org.deuring.schoof.internal.count;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.montgomery.internal.Interrupts;
import org.deuring.montgomery.internal.Workers;
import org.deuring.poly.FieldElement;
import org.deuring.schoof.CountMethod;
import org.deuring.schoof.PointCount;
import org.deuring.schoof.internal.group.Weierstrass;
import org.deuring.schoof.internal.search.CountContext;
import org.deuring.schoof.internal.search.WantedOrder;

/** Finds the least b from a start for which y² = x³ + a·x + b has a wanted order. */
public final class FamilySearch {
  public record Hit(BigInteger b, BigInteger order) {}

  private FamilySearch() {}

  public static Hit first(
      FieldElement a,
      BigInteger start,
      WantedOrder wanted,
      Workers workers,
      Consumer<BigInteger> progress) {
    wanted.requirePossible();
    BigInteger end = start.add(a.field().order());
    for (BigInteger b = start; b.compareTo(end) < 0; b = b.add(ONE)) {
      Interrupts.check();
      Weierstrass curve = Weierstrass.of(List.of(a, a.field().element(b)));
      if (!curve.discriminant().isZero()) {
        Optional<BigInteger> order =
            CountRun.count(
                    curve,
                    new CountContext(CountMethod.AUTO, workers, share -> {}, 0, wanted::excludes))
                .map(PointCount::order)
                .filter(wanted::fits);
        if (order.isPresent()) {
          return new Hit(b, order.get());
        }
      }
      progress.accept(b.add(ONE));
    }
    throw new InvalidInputException("with this a, no b gives an " + wanted.describe());
  }
}
