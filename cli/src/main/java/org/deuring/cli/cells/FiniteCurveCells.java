package org.deuring.cli.cells;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.deuring.cli.input.Row;
import org.deuring.cli.input.parameters.CurveParameters;
import org.deuring.cli.input.parameters.NamedCurves;
import org.deuring.cmtest.FiniteCurveParser;
import org.deuring.cmtest.FiniteCurveParser.Reading;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.numberfield.Integers;
import org.deuring.poly.FiniteField;
import org.deuring.runtime.internal.BoundedCache;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** The options and columns that give a curve over a finite field. */
public final class FiniteCurveCells {
  private static final String AINVS = "ainvs";
  private static final String P = "p";
  private static final String MODULUS = "modulus";
  public static final List<String> COLUMNS = List.of(AINVS, P, MODULUS);

  private static final int MAX_CACHED_FIELDS = 64;

  /** The digits of 2^48, and room for five coefficients. */
  private static final int MAX_SHORT_DIGITS = 15;

  private static final int MAX_SHORT_LIST = 200;

  /** By p and the modulus. A curve search has few fields, and each costs a primality test. */
  private final BoundedCache<String, FiniteCurveParser> known =
      new BoundedCache<>(MAX_CACHED_FIELDS);

  public FiniteCurveCells() {}

  public static void addOptions(CommandSpec spec) {
    Options.addArgument(
        spec,
        "--ainvs",
        "AINVS",
        "[a1,a2,a3,a4,a6], [A,B], an equation, code, or a name such as secp256k1.");
    spec.addOption(Options.value("--p", "P", "The characteristic, or the order of the field."));
    spec.addOption(Options.value("--modulus", "POLY", "An irreducible polynomial, for F_{p^d}."));
  }

  public GivenFiniteCurve read(Row row) {
    FiniteCurveParser parser = parser(row);
    String text = row.require(AINVS);
    List<Map<String, String>> stated = row.stated();
    Map<String, String> beside = stated.isEmpty() ? Map.of() : stated.get(0);
    boolean spelledOut =
        row.get(P) != null && text.startsWith("[") && !beside.containsKey("degree");
    Reading reading;
    try {
      if (CurveParameters.mayBeName(text)) {
        CurveParameters named = NamedCurves.byName(text);
        text = named.withField();
        stated = Stream.concat(Stream.of(named.keys()), stated.stream()).toList();
      }
      reading = parser.parse(text);
    } catch (InvalidInputException e) {
      throw Row.inColumn(AINVS, e);
    }
    if (!beside.isEmpty()) {
      requireStatedField(reading, beside);
    }
    return new GivenFiniteCurve(reading, spelledOut, stated, null).withStatedOrder();
  }

  /** Returns null unless the row is a plain list over a prime field of word size, and is valid. */
  public @Nullable GivenFiniteCurve readIfShort(Row row) {
    String p = row.get(P);
    String ainvs = row.get(AINVS);
    if (p == null
        || ainvs == null
        || row.get(MODULUS) != null
        || !hasOnly(p, MAX_SHORT_DIGITS, "")
        || !hasOnly(ainvs, MAX_SHORT_LIST, "[], -")) {
      return null;
    }
    try {
      row.requireReadable();
      GivenFiniteCurve given = read(row);
      return given.curve().field().degree() == 1 ? given : null;
    } catch (InvalidInputException reportedLater) {
      return null;
    }
  }

  private static boolean hasOnly(String text, int longest, String besideDigits) {
    boolean only = text.length() <= longest;
    for (int i = 0; only && i < text.length(); i++) {
      char c = text.charAt(i);
      only = (c >= '0' && c <= '9') || besideDigits.indexOf(c) >= 0;
    }
    return only;
  }

  /** Every column that speaks of the field must agree with the one that was made. */
  private static void requireStatedField(Reading reading, Map<String, String> stated) {
    FiniteField field = reading.curve().field();
    Map<String, List<BigInteger>> allowed =
        Map.of(
            "degree", List.of(BigInteger.valueOf(field.degree())),
            "characteristic", List.of(field.characteristic()),
            "p", List.of(field.characteristic(), field.order()));
    for (String key : List.of("degree", "characteristic", "p")) {
      String text = stated.get(key);
      if (text != null && !allowed.getOrDefault(key, List.of()).contains(Integers.parse(text))) {
        throw new InvalidInputException(
            "the field is "
                + Echo.abridge(reading.field())
                + ", but its "
                + key
                + " is given as "
                + Echo.abridge(text));
      }
    }
  }

  /**
   * Tells, without making the field, whether it may be a prime field of more bits than this, or an
   * extension of one that is longer than a word.
   */
  public static boolean isLarge(Row row, int bits) {
    String p = row.get(P);
    if (p == null) {
      return row.require(AINVS).length() > bits / 4 || row.require(AINVS).contains("^");
    }
    try {
      BigInteger value = Integers.parse(p);
      return value.testBit(0) && value.bitLength() > (row.get(MODULUS) == null ? bits : Long.SIZE);
    } catch (InvalidInputException reportedLater) {
      return false;
    }
  }

  private FiniteCurveParser parser(Row row) {
    String modulus = row.get(MODULUS);
    if (row.get(P) == null && modulus == null) {
      return FiniteCurveParser.withoutField();
    }
    String key = row.require(P) + '\0' + (modulus == null ? "" : modulus);
    FiniteCurveParser parser = known.get(key);
    if (parser == null) {
      parser = row.parse(P, FiniteCurveParser::ofOrder);
      parser = known.keep(key, modulus == null ? parser : row.parse(MODULUS, parser::withModulus));
    }
    return parser;
  }
}
