package org.deuring.bench.peers;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.deuring.bench.Inputs;
import org.deuring.montgomery.PrimeSieve;
import org.deuring.numberfield.ClassPolynomials;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.deuring.schoof.EllipticCurve;

/** The work on which the commands meet PARI/GP. Rows are seeded, and separated by tabs. */
final class CommandRaces {
  private static final String CURVE = "[0,0,1,3,7]";
  private static final int CURVES_PER_FIELD = 1000;

  static final CommandRace PROOF =
      new CommandRace(
          "Proving CM: class number",
          50,
          "cm",
          "minpoly",
          "discriminant",
          "classDiscriminant",
          h -> List.of(ClassPolynomials.hilbert(Inputs.discriminant(h)).toString("x")));

  private CommandRaces() {}

  static List<Race> all() {
    return List.of(
        database("CM test, fields of degree 2 to 6: curves", 20_000),
        database("CM test, a few curves", 1),
        PROOF,
        counting(20, 20_000),
        counting(40, 2000),
        counting(62, 400),
        counting(128, 25),
        counting(256, 2),
        primes(256, 20),
        primes(1024, 1),
        conductors(39, 20_000),
        conductors(101, 500),
        new CommandRace(
            "Searches at 28 bits: primes",
            400,
            "search",
            "p\ta\tfrom",
            "b",
            "firstPrimeOrder",
            n ->
                PrimeSieve.stream(1 << 27, 1 << 28).limit(n).mapToObj(p -> p + "\t-3\t3").toList()),
        new CommandRace(
            "Traces with CM from 2^50: width",
            4_000_000,
            "census",
            "ainvs\tfrom\tbound",
            "traceSum",
            "traceSum",
            n -> List.of("[-35,98]\t" + (1L << 50) + "\t" + ((1L << 50) + n))),
        decompositions("a^3-a-1", 3, 20_000),
        overExtension(2, 8, 2000),
        overExtension(2, 57, 10),
        overExtension(3, 26, 10),
        overExtension(13, 11, 10),
        overExtension(31, 10, 1),
        overExtension(65537, 2, 1),
        sweep("Traces over Q: bound", 2, 2_000_000),
        sweep("Traces over Q from 2^32: width", 1L << 32, 400_000),
        new CommandRace(
            "Traces over a quintic field: bound",
            500_000,
            "census",
            "minpoly\tbound",
            "traceSum",
            "fieldTraceSum",
            bound -> List.of("x^5-12*x^4-65*x^3-33*x^2-22*x-51\t" + bound)),
        decompositions("a^8-3*a^5+a-7", 8, 2000));
  }

  private static Race primes(int bits, int count) {
    return new CommandRace(
        "Proving primes of " + bits + " bits: primes",
        count,
        "prime",
        "n",
        "prime",
        "provenPrime",
        n -> {
          Random random = new Random(bits);
          return Stream.generate(() -> BigInteger.probablePrime(bits, random).toString())
              .limit(n)
              .toList();
        });
  }

  private static Race decompositions(String field, int degree, int primes) {
    return new CommandRace(
        "Prime decomposition in degree " + degree + ": primes",
        primes,
        "decompose",
        "field\tprime",
        "ideals",
        "idealCount",
        n ->
            PrimeSieve.stream(1 << 30, 1L << 31).limit(n).mapToObj(p -> field + "\t" + p).toList());
  }

  /** With a3 = 1 the discriminant is odd, so no curve is singular. */
  private static Race conductors(int bits, int curves) {
    return new CommandRace(
        "Conductors over Q at " + bits + " bits: curves",
        curves,
        "conductor",
        "ainvs",
        "conductorNorm",
        "conductorOverQ",
        n -> {
          SplittableRandom random = new SplittableRandom(bits);
          return Stream.generate(
                  () ->
                      "[0,0,1,"
                          + random.nextLong(1L << (bits / 3 - 2))
                          + ","
                          + random.nextLong(1L << (bits / 2 - 4))
                          + "]")
              .limit(n)
              .toList();
        });
  }

  private static Race sweep(String title, long from, int width) {
    return new CommandRace(
        title,
        width,
        "census",
        "ainvs\tfrom\tbound",
        "traceSum",
        "traceSum",
        n -> List.of(CURVE + "\t" + from + "\t" + (from + n)));
  }

  private static Race counting(int bits, int curves) {
    return new CommandRace(
        "Point counts at " + bits + " bits: curves",
        curves,
        "count",
        "p\tainvs",
        "order",
        "groupOrder",
        n -> {
          Random random = new Random(bits);
          Supplier<BigInteger> number = () -> new BigInteger(bits - 1, random);
          return Stream.generate(
                  () -> FiniteField.prime(number.get().setBit(bits - 1).nextProbablePrime()))
              .flatMap(
                  field ->
                      EllipticCurve.ifSmooth(
                          List.of(field.element(number.get()), field.element(number.get())))
                          .stream())
              .map(curve -> curve.field().order() + "\t" + curve.coefficients().subList(3, 5))
              .limit(n)
              .toList();
        });
  }

  private static Race overExtension(int p, int degree, int curves) {
    return new CommandRace(
        (curves == 1 ? "One count" : curves + " counts") + " over F_" + p + "^n: degree",
        degree,
        "count",
        "p\tmodulus\tainvs",
        "order",
        "extensionOrder",
        n -> {
          Poly modulus = FiniteField.of(BigInteger.valueOf(p), n).modulus();
          SplittableRandom random = new SplittableRandom(p);
          Supplier<Poly> element = () -> modulus.ring().random(n, random);
          FiniteField field = FiniteField.extension(modulus);
          return Stream.generate(() -> List.of(element.get(), element.get()))
              .filter(
                  a ->
                      EllipticCurve.ifSmooth(
                              List.of(
                                  field.one(),
                                  field.zero(),
                                  field.zero(),
                                  field.element(a.get(0)),
                                  field.element(a.get(1))))
                          .isPresent())
              .map(a -> p + "\t" + modulus + "\t[1,0,0," + a.get(0) + "," + a.get(1) + "]")
              .limit(curves)
              .toList();
        });
  }

  private static Race database(String title, int curves) {
    return new CommandRace(
        title,
        curves,
        "cm",
        "field\tainvs",
        "discriminant",
        "curveDiscriminant",
        n -> {
          SplittableRandom random = new SplittableRandom(1);
          List<String> rows = new ArrayList<>();
          while (rows.size() < n) {
            int degree = 2 + rows.size() / CURVES_PER_FIELD % 5;
            IntegerPolynomial field =
                polynomial(degree, 5, random).plus(IntegerPolynomial.of(1).shift(degree));
            for (int i = field.isIrreducible() ? 0 : CURVES_PER_FIELD;
                i < CURVES_PER_FIELD && rows.size() < n;
                i++) {
              rows.add(
                  field.toString("a")
                      + "\t["
                      + polynomial(degree, 1000, random).toString("a")
                      + ","
                      + polynomial(degree, 1_000_000, random).toString("a")
                      + "]");
            }
          }
          return rows;
        });
  }

  private static IntegerPolynomial polynomial(int length, long bound, SplittableRandom random) {
    return IntegerPolynomial.of(random.longs(length, -bound, bound).toArray());
  }
}
