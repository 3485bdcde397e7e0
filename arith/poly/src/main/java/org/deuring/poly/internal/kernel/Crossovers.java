package org.deuring.poly.internal.kernel;

/**
 * The lengths from which each faster algorithm wins, as {@code benchmark crossovers} measures them.
 *
 * @param karatsuba shorter operand of a product, against schoolbook
 * @param transform shorter operand of a product, against Karatsuba
 * @param preparedFast degree of a prepared modulus, against schoolbook reduction in the field
 * @param preparedTransform the same against {@code BlockReducer}; without that, the two are equal
 * @param preparedProduct degree of the shorter factor of a modular product, against a division
 * @param newtonDivision divisor and quotient of a single division
 * @param invertingEuclid degree of a step of Euclid's algorithm, against scaling the dividend
 * @param halfGcd degree of an extended gcd, against Euclid's algorithm
 * @param halfGcdAlone the same for a gcd without cofactors
 */
public record Crossovers(
    int karatsuba,
    int transform,
    int preparedFast,
    int preparedTransform,
    int preparedProduct,
    int newtonDivision,
    int invertingEuclid,
    int halfGcd,
    int halfGcdAlone) {
  /** Below this, products of words add up without overflow. */
  public static final long SMALL_PRIME_LIMIT = 1 << 20;

  /**
   * Small primes, words below 2^62 and the full ones above, whose sums of products have no spare
   * bits. After a slash stand the lanes of the Vector API; AVX2's four have no product of words.
   * Where long products start as schoolbook ones, Karatsuba's never win.
   */
  private static final String SHORT_FIELDS =
      """
      from               small  word  full  small/8  word/8  word/4  extension  binary      F_2
      karatsuba              8    56    12       12      12      12          6      12        6
      transform              8    56    48       12      12      12         21      12        6
      preparedFast         129    96    42      100     170      40         18      16        2
      preparedTransform    129    96    42      100     170      40         18      16        2
      preparedProduct       66    70    25       40      55      30         14       8        1
      newtonDivision       340   400   150      130     100     130         70      60   100000
      invertingEuclid       80   110   105       80     110     100         20      20        0
      halfGcd              300   350   260     1000    1500     400        115     115      150
      halfGcdAlone         600   900  1400     1500    4000     800        480     480  1000000
      """;

  /** Long primes, from so many limbs on. No block basis holds 26 limbs. */
  private static final String LONG_PRIMES =
      """
      from                 2    3    5   14   26  2/8  3/8  5/8  8/8  14/8  26/8
      karatsuba           24   24   15   15   15   24   20   15   10     7     7
      transform           60   50   34   28   28   42   23   19   11     7     7
      preparedFast        22   14    9    8   28    7    4    4    3     2     2
      preparedTransform  100  120  120  140   28  384  384  384  384   448     2
      preparedProduct     24   20   15   12   17   21   11    9    4     3     3
      newtonDivision     160  160  120  120  120  165  110   85   52    36    36
      invertingEuclid     32   32   30   30   30   52   28   30   22    20    20
      halfGcd            180  180  155  155  155  200  112  105   70    50    50
      halfGcdAlone       440  440  380  380  380  740  290  290  190   150   150
      """;

  public static final Crossovers EXTENSION = column(SHORT_FIELDS, "extension");
  public static final Crossovers TWO_ELEMENTS = column(SHORT_FIELDS, "F_2");
  public static final Crossovers BINARY = column(SHORT_FIELDS, "binary");
  private static final Crossovers SMALL_PRIME = column(SHORT_FIELDS, "small");
  private static final Crossovers WORD = column(SHORT_FIELDS, "word");
  private static final Crossovers FULL_WORD = column(SHORT_FIELDS, "full");
  private static final Crossovers SMALL_IN_VECTORS = column(SHORT_FIELDS, "small/8");
  private static final Crossovers WORD_IN_VECTORS = column(SHORT_FIELDS, "word/8");
  private static final Crossovers WORD_IN_NARROW_VECTORS = column(SHORT_FIELDS, "word/4");

  /** Blocks pay from so much higher a degree in narrow vectors. */
  private static final int NARROW_BLOCK_DELAY = 2;

  private static final int THRESHOLDS = 9;
  private static final int WIDE_LANES = 8;

  /** Schoolbook products of words lose to transforms this much sooner in narrow vectors. */
  private static final int NARROW_SLOWDOWN = 4;

  /** For an unsigned word p, with this many lanes in explicit vectors, or 1. */
  public static Crossovers ofWord(long p, int lanes) {
    boolean vectors = lanes > 1;
    if (vectors && lanes < WIDE_LANES) {
      return WORD_IN_NARROW_VECTORS;
    }
    if (p > 0 && p < SMALL_PRIME_LIMIT) {
      return vectors ? SMALL_IN_VECTORS : SMALL_PRIME;
    }
    if (vectors) {
      return WORD_IN_VECTORS;
    }
    return p >>> 62 == 0 ? WORD : FULL_WORD;
  }

  /** For a multi-limb field, with this many primes in each vector. */
  public static Crossovers ofLimbs(int limbs, int lanes) {
    String suffix = lanes == 1 ? "" : "/" + WIDE_LANES;
    int from = limbs;
    while (indexOf(LONG_PRIMES, from + suffix) < 0) {
      from--;
    }
    Crossovers wide = column(LONG_PRIMES, from + suffix);
    if (lanes == 1 || lanes == WIDE_LANES) {
      return wide;
    }
    // Blocks gain more from wide vectors than transforms do. The rest differs little by width.
    int fast = wide.preparedFast + (lanes < WIDE_LANES ? NARROW_BLOCK_DELAY : 0);
    return new Crossovers(
        wide.karatsuba,
        wide.transform,
        fast,
        Math.max(fast, wide.preparedTransform * lanes / WIDE_LANES),
        wide.preparedProduct,
        wide.newtonDivision,
        wide.invertingEuclid,
        wide.halfGcd,
        wide.halfGcdAlone);
  }

  /**
   * Below this, a long product takes blocks in vectors. Warm, transforms are up to a third faster,
   * but a count of 256 bits then needs none, and is spared their compilation.
   */
  public static final int BLOCK_PRODUCT = 160;

  /** Below this, a long product of words in vectors is a schoolbook one. */
  public static final int TILED_PRODUCT = 160;

  /** The same for a small prime, with vectors or without. */
  public static final int SMALL_PRIME_PRODUCT = 100;

  /** From this length, a matrix of words shares its transforms. */
  public static final int SHARED_TRANSFORMS = 32;

  /** From this degree, a short modulus of words takes vectors. */
  public static final int TILED_MODULUS = 12;

  /** From this degree, its squares then beat Graeffe's steps. */
  public static final int TILED_POWER = 20;

  /**
   * From this degree, Euclid's steps take vectors. So small questions never wait for their
   * compilation.
   */
  public static final int VECTOR_STEPS = 12;

  /** Returns what becomes of one of those limits on schoolbook products, with this many lanes. */
  public static int inLanes(int limit, int lanes) {
    return lanes < WIDE_LANES ? limit / NARROW_SLOWDOWN : limit;
  }

  /** Below this degree, Graeffe's steps beat modular squares, which take transforms well before. */
  public int squaresForPowers() {
    return hasBlocks() ? Math.min(5 * preparedTransform / 2, 990) : 3 * preparedTransform / 2;
  }

  public boolean hasBlocks() {
    return preparedFast < preparedTransform;
  }

  /** Returns the place after a heading, or −1. */
  private static int indexOf(String table, String heading) {
    int at = (table.substring(0, table.indexOf('\n')) + ' ').indexOf(' ' + heading + ' ');
    return at < 0 ? at : at + 1 + heading.length();
  }

  /** The lines have one length, and the numbers end where their heading does. */
  private static Crossovers column(String table, String heading) {
    int end = indexOf(table, heading);
    int[] at = new int[THRESHOLDS];
    for (int row = 0; row < at.length; row++) {
      end += table.indexOf('\n') + 1;
      at[row] = Integer.parseInt(table, table.lastIndexOf(' ', end - 1) + 1, end, 10);
    }
    return new Crossovers(at[0], at[1], at[2], at[3], at[4], at[5], at[6], at[7], at[8]);
  }
}
