package org.deuring.schoof.internal.count;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.montgomery.Jacobi;
import org.deuring.montgomery.Montgomery;
import org.deuring.montgomery.internal.Heap;
import org.deuring.montgomery.internal.limbs.Words;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.runtime.internal.Interrupts;
import org.deuring.runtime.internal.Workers;
import org.deuring.schoof.CountMethod;
import org.deuring.schoof.PointCount;
import org.deuring.schoof.internal.group.ShortForm;
import org.deuring.schoof.internal.group.Weierstrass;
import org.deuring.schoof.internal.lanes.WordCounts;
import org.deuring.schoof.internal.sea.TraceSearch;
import org.deuring.schoof.internal.search.CountContext;
import org.deuring.schoof.internal.search.OrderFilter;
import org.deuring.schoof.internal.search.TraceResidues;
import org.deuring.schoof.internal.search.WantedOrder;
import org.jspecify.annotations.Nullable;

/**
 * Finds the least b from a start for which y² = x³ + a·x + b has a wanted order. Batches of curves
 * are sieved by the prime 2. Each survivor then takes SEA's tasks, the cheapest first, until a
 * residue rules it out or its count is done. Threads take the survivors by rising b, and a hit
 * stands once all curves before it are ruled out.
 */
public final class FamilySearch {
  public record Hit(BigInteger b, BigInteger order) {}

  private static final int BATCH = 32;

  /** Over a short prime, so many curves hold a prime order nine times in ten, and fill lanes. */
  private static final int WORD_BATCH = 160;

  /** Halving points finds the power of 2 in an order up to this. */
  private static final int MAX_TWO_PART = 128;

  /** Tasks below this many field products go before the shortcuts, which cost about as much. */
  private static final double SHORTCUT_PRODUCTS = 10_000;

  private final FieldElement a;
  private final FiniteField field;
  private final WantedOrder wanted;
  private final Consumer<BigInteger> progress;

  /** The power of 2 in every wanted order, if it is small enough to be checked, or else 0. */
  private final int twoPart;

  /** The b below this have been taken. Those that are not yet ruled out are open. */
  private BigInteger next;

  private final NavigableSet<BigInteger> open = new TreeSet<>();
  private final NavigableSet<BigInteger> waiting = new TreeSet<>();
  private BigInteger reported;

  /** No b from here on matters: it is that of the best hit, or a whole period from the start. */
  private volatile BigInteger end;

  private @Nullable Hit best;

  private FamilySearch(
      FieldElement a, BigInteger start, WantedOrder wanted, Consumer<BigInteger> progress) {
    this.a = a;
    this.wanted = wanted;
    this.progress = progress;
    field = a.field();
    int twos = wanted.cofactor.getLowestSetBit();
    twoPart = wanted.isTooSmall(2) && twos < Words.ceilLog2(MAX_TWO_PART) ? 1 << twos : 0;
    next = start;
    reported = start;
    end = start.add(field.order());
  }

  /** Takes a over a prime field of odd order. */
  public static Hit first(
      FieldElement a,
      BigInteger start,
      WantedOrder wanted,
      Workers workers,
      Consumer<BigInteger> progress) {
    wanted.requirePossible();
    FamilySearch search = new FamilySearch(a, start, wanted, progress);
    if (search.hasFewCurves()) {
      search.tryEachTwist();
    } else if (WordCounts.takes(a.field(), WordCounts.BITS_TOGETHER)) {
      workers.run(search::workInWords);
    } else {
      search.within(workers).run(search::work);
    }
    return search.result();
  }

  /** These families are a few twists, or lie over F_3, and SEA takes neither. */
  private boolean hasFewCurves() {
    return a.isZero() || field.order().bitLength() == 2;
  }

  /** Checks the limits, and keeps as many threads as the heap holds counts. */
  private Workers within(Workers workers) {

    CountLimits.require(CountMethod.SEA, Weierstrass.of(List.of(a, a)));
    double bytes = TraceSearch.bytes(CountLimits.bits(field), 1, CountMethod.SEA);
    int threads = workers.threads();
    while (threads > 1 && !Heap.fits(threads * bytes)) {
      threads /= 2;
    }
    return new Workers(workers.executor(), threads);
  }

  private synchronized Hit result() {
    if (best == null) {
      throw new InvalidInputException(
          (a.isZero() ? "a = 0 allows at most six orders, and" : "with this a,")
              + " no b gives an "
              + wanted.describe());
    }
    return best;
  }

  /** For a = 0, the order depends only on b modulo sixth powers. F_3 has three b in all. */
  private void tryEachTwist() {
    BigInteger units = field.order().subtract(ONE);
    BigInteger twists = units.gcd(BigInteger.valueOf(6));
    Set<FieldElement> seen = new HashSet<>();
    while ((!a.isZero() || seen.size() < twists.intValue()) && next.compareTo(end) < 0) {
      BigInteger b = next;
      FieldElement element = field.element(b);
      next = b.add(ONE);
      boolean isNew = !element.isZero() && seen.add(element.power(units.divide(twists)));
      close(b, isNew || !a.isZero() ? order(b) : Optional.empty());
    }
  }

  private void work() {
    while (true) {
      Interrupts.check();
      BigInteger b = takeSurvivor();
      if (b != null) {
        close(b, order(b));
        continue;
      }
      List<BigInteger> batch = takeBatch();
      if (batch.isEmpty()) {
        return;
      }
      sieve(batch);
    }
  }

  /** Where a count costs less than SEA's first steps do, each curve is counted. */
  private void workInWords() {
    for (BigInteger first = takeWordBatch(); first != null; first = takeWordBatch()) {
      Hit hit = firstHit(first);
      if (hit != null) {
        close(hit.b, Optional.of(hit.order));
      }
      close(first, Optional.empty());
    }
  }

  private synchronized @Nullable BigInteger takeWordBatch() {
    BigInteger first = next;
    if (first.compareTo(end) >= 0) {
      return null;
    }
    open.add(first);
    next = first.add(BigInteger.valueOf(WORD_BATCH));
    return first;
  }

  /** A discriminant that is no square shows a point of order 2. */
  private @Nullable Hit firstHit(BigInteger first) {
    long p = field.order().longValue();
    Montgomery ring = Montgomery.of(p);
    boolean odd = wanted.cofactor.testBit(0) && wanted.isTooSmall(2);
    long[] primes = new long[WORD_BATCH];
    long[] as = new long[WORD_BATCH];
    Arrays.fill(primes, p);
    Arrays.fill(as, WordCounts.value(a));
    long[] bs = new long[WORD_BATCH];
    int[] offsets = new int[WORD_BATCH];
    long start = Words.remainder(first, p);
    int count = 0;
    for (int k = 0; k < WORD_BATCH; k++) {
      bs[count] = (start + k) % p;
      offsets[count] = k;
      int symbol = Jacobi.symbol(WordCounts.discriminant(ring, as[0], bs[count]), p);
      count += symbol > 0 || (symbol < 0 && !odd) ? 1 : 0;
    }
    int[] traces = WordCounts.traces(primes, as, bs, count);
    for (int k = 0; k < count; k++) {
      BigInteger order = BigInteger.valueOf(p + 1 - traces[k]);
      if (wanted.fits(order)) {
        return new Hit(first.add(BigInteger.valueOf(offsets[k])), order);
      }
    }
    return null;
  }

  private synchronized @Nullable BigInteger takeSurvivor() {
    BigInteger b = waiting.pollFirst();
    return b != null && b.compareTo(end) < 0 ? b : null;
  }

  private synchronized List<BigInteger> takeBatch() {
    List<BigInteger> batch = new ArrayList<>();
    for (; batch.size() < BATCH && next.compareTo(end) < 0; next = next.add(ONE)) {
      batch.add(next);
    }
    open.addAll(batch);
    return batch;
  }

  private void sieve(List<BigInteger> batch) {
    boolean[] odd =
        twoPart == 0
            ? null
            : TwoTorsion.haveOddOrder(a, batch.stream().map(field::element).toList());
    synchronized (this) {
      for (int i = 0; i < batch.size(); i++) {
        if (odd == null || odd[i] == (twoPart == 1)) {
          waiting.add(batch.get(i));
        } else {
          close(batch.get(i), Optional.empty());
        }
      }
    }
  }

  /** Takes the order if it is a wanted one. */
  private synchronized void close(BigInteger b, Optional<BigInteger> order) {
    open.remove(b);
    if (b.compareTo(end) < 0 && order.isPresent()) {
      best = new Hit(b, order.get());
      end = b;
    }
    BigInteger least = end.min(open.isEmpty() ? next : open.first());
    if (least.compareTo(reported) > 0) {
      reported = least;
      progress.accept(least);
    }
  }

  /** Returns the order if it is wanted. A count is dropped once a lesser b has fitted. */
  private Optional<BigInteger> order(BigInteger b) {
    Weierstrass curve = Weierstrass.of(List.of(a, field.element(b)));
    if (curve.discriminant().isZero()) {
      return Optional.empty();
    }
    OrderFilter filter =
        new OrderFilter() {
          @Override
          public boolean admits(int prime, int modulus, int residue) {
            return b.compareTo(end) < 0 && wanted.admits(prime, modulus, residue);
          }

          @Override
          public List<Integer> neededPrimes() {
            return wanted.neededPrimes();
          }
        };
    CountContext run = new CountContext(CountMethod.AUTO, Workers.CALLER, share -> {}, 0, filter);
    return (hasFewCurves() ? CountRun.count(curve, run) : bySea(curve, run))
        .map(PointCount::order)
        .filter(wanted::fits);
  }

  private Optional<PointCount> bySea(Weierstrass curve, CountContext run) {
    if (twoPart > 1 && TwoTorsion.part(new ShortForm(a, curve.a6), 2 * twoPart) != twoPart) {
      return Optional.empty();
    }
    TraceResidues atTwo =
        twoPart == 0
            ? null
            : TraceResidues.exactly(2, 2 * twoPart, field.order().longValue() + 1 - twoPart);
    TraceSearch search = new TraceSearch(curve, CountMethod.SEA, run, atTwo);
    if (!search.survivesTasksBelow(SHORTCUT_PRODUCTS)) {
      return Optional.empty();
    }
    return Shortcuts.count(curve, run)
        .or(() -> search.finish().map(t -> CountRun.result(curve, t, CountMethod.SEA)));
  }
}
