package org.deuring.bench;

import java.math.BigInteger;
import java.util.List;
import org.deuring.numberfield.NumberField;
import org.deuring.numberfield.NumberFieldElement;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The expression parser. */
@SuppressWarnings("NullAway.Init")
public class ParsingBenchmark extends Suite {
  /** The digits of the longest coefficient. */
  @Param({"6", "10000", "1000000"})
  public int digits;

  private final NumberField field = NumberField.parse("a^4-a^3+2*a-3");
  private String list;
  private String equation;

  @Setup
  public void prepare() {
    String nines = "9".repeat(digits);
    list = "[a,0,1,-311*a^3+74*a^2-908*a+12," + nines + "*a^3-5*a]";
    equation = "y^2 + axy + y = x^3 + (12 - 908a + 74a² - 311a³)x + a(" + nines + "a^2 - 5)";
    check(list().equals(equation()));
    BigInteger top = list().get(4).polynomial().numerator().leadingCoefficient();
    check(top.add(BigInteger.ONE).equals(BigInteger.TEN.pow(digits)));
  }

  @Benchmark
  public List<NumberFieldElement> list() {
    return field.parseCoefficients(list);
  }

  @Benchmark
  public List<NumberFieldElement> equation() {
    return field.parseCoefficients(equation);
  }
}
