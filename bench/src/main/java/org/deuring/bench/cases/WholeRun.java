package org.deuring.bench.cases;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deuring.bench.host.Refusal;

/**
 * Runs of the program from its start, on one thread. They belong to the tool and not to a revision,
 * so they serve any revision that has the command. Their rows are seeded, and made by the JDK
 * alone.
 */
public enum WholeRun {
  README("discriminant -15.", "cm", "--field", "a^2-a-1", "[1,-1,a,-2*a,a]"),
  CM(
      "\"cm\":false",
      "cm",
      "field\tainvs",
      2000,
      r -> "a^3-a-1\t[" + cubic(r, 10) + "," + cubic(r, 20) + "]"),
  GALOIS("\"solvable\":false", "galois", "ell\tainvs", 200, r -> "7\t" + curve(r, 20)),
  CONDUCTOR("\"conductorNorm\"", "conductor", "ainvs", 1000, r -> curve(r, 12)),
  COUNT("\"order\"", "count", "p\tainvs", 30, r -> prime(r, 62) + "\t" + curve(r, 60)),
  INSPECT("\"structure\"", "inspect", "p\tainvs", 30, r -> prime(r, 48) + "\t" + curve(r, 40)),
  CONSTRUCT("\"ainvs\"", "construct", "p\tdiscriminant", 10, r -> splitPrime(r) + "\t-20351"),
  SEARCH("\"order\"", "search", "p\ta\tfrom", 10, r -> prime(r, 28) + "\t-3\t1"),
  PRIME("\"prime\":true", "prime", "n", 5, r -> prime(r, 160).toString()),
  CENSUS("\"traceSum\"", "census", "bound\tainvs", 2, r -> "200000\t" + curve(r, 10)),
  TRACES("\"p\":99991,", "traces", "--json", "--bound", "100000", "[0,0,1,3,7]"),
  DECOMPOSE("\"ideals\"", "decompose", "field\tprime", 500, r -> "a^8-3*a^5+a-7\t" + prime(r, 31)),
  IDEAL("\"ideals\"", "ideal", "field\tgenerators", 500, r -> "a^3-a-1\t" + cubic(r, 16)),
  CLASSPOLY("\"coefficients\"", "classpoly", "discriminant", 20, r -> "-" + 4 * r.nextInt(1, 9999));

  /** Stands for a suite's class in the method of a {@link Case}. */
  static final String SUITE = "deuring.Whole.";

  private static final int QUOTED_CHARS = 300;

  private final String answer;
  private final int answers;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<String> arguments;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Function<Random, String> input;

  /** One job, whose output holds the answer once. */
  WholeRun(String answer, String... arguments) {
    this.answer = answer;
    this.arguments = List.of(arguments);
    answers = 1;
    input = random -> "";
  }

  /** A batch, whose output holds the answer for each row. */
  WholeRun(String answer, String command, String header, int rows, Function<Random, String> row) {
    this.answer = answer;
    arguments = List.of(command, "--input", "-", "--json");
    answers = rows;
    input =
        random ->
            Stream.generate(() -> row.apply(random))
                .limit(rows)
                .collect(Collectors.joining("\n", header + "\n", "\n"));
  }

  public static WholeRun of(Case benchmark) {
    return valueOf(benchmark.method().substring(SUITE.length()).toUpperCase(Locale.ROOT));
  }

  Case asCase() {
    return new Case(SUITE + name().toLowerCase(Locale.ROOT), new TreeMap<>());
  }

  /** Returns the name of the command. */
  String command() {
    return arguments.get(0);
  }

  public List<String> arguments() {
    List<String> all = new ArrayList<>(arguments);
    all.addAll(List.of("--threads", "1"));
    return all;
  }

  public String input() {
    return input.apply(new Random(1));
  }

  /** Refuses a run that did not answer every row. */
  public void check(int status, String output) {
    if (status != 0 || output.lines().filter(line -> line.contains(answer)).count() != answers) {
      String wrong = output.lines().filter(line -> !line.contains(answer)).findFirst().orElse("");
      throw new Refusal(
          ("deuring " + command() + " did not give " + answers + " lines with " + answer + ": ")
              + wrong.substring(0, Math.min(wrong.length(), QUOTED_CHARS)));
    }
  }

  private static BigInteger number(Random random, int bits) {
    return new BigInteger(bits - 1, random).setBit(bits - 1);
  }

  private static BigInteger prime(Random random, int bits) {
    return number(random, bits).nextProbablePrime();
  }

  /** Returns a prime x² + 20351·y², at which that discriminant has a curve. */
  private static BigInteger splitPrime(Random random) {
    BigInteger p;
    do {
      p =
          number(random, 64)
              .pow(2)
              .add(number(random, 56).pow(2).multiply(BigInteger.valueOf(20351)));
    } while (!p.isProbablePrime(100));
    return p;
  }

  private static String curve(Random random, int bits) {
    return "[" + number(random, bits) + "," + number(random, bits) + "]";
  }

  private static String cubic(Random random, int bits) {
    return number(random, bits) + "*a^2-" + number(random, bits) + "*a+" + number(random, bits);
  }
}
