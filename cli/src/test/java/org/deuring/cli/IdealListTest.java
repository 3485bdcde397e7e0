package org.deuring.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.deuring.montgomery.PrimeSieve;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists of ideals are written past the JSON generator. */
class IdealListTest {
  @Test
  void anEmptyListIsValid() {
    assertEquals("[]", Run.of("ideal", "1", "--json").rows().get(0).get("ideals").toString());
  }

  @Test
  void aListMayOutgrowEveryBuffer() {
    BigInteger product = BigInteger.ONE;
    List<String> expected = new ArrayList<>();
    for (long p : PrimeSieve.toArray(2, 2000)) {
      product = product.multiply(BigInteger.valueOf(p));
      expected.add(Long.toString(p));
    }
    BigInteger large = BigInteger.TEN.pow(150).nextProbablePrime();
    expected.add(large.toString());
    JsonNode ideals = Run.of("ideal", product + "/" + large, "--json").rows().get(0).get("ideals");
    assertEquals(expected, ideals.findValuesAsText("p"));
    assertEquals(-1, ideals.get(ideals.size() - 1).get("exponent").asInt());
  }

  @Test
  void aGeneratorKeepsItsName() {
    JsonNode ideals =
        Run.of("decompose", "--field", "θ^2+1", "2", "--json").rows().get(0).get("ideals");
    assertEquals(
        "[{\"p\":\"2\",\"e\":2,\"f\":1,\"generators\":[\"2\",\"θ + 1\"]}]", ideals.toString());
  }

  /** The second has more than the nodes whose text is kept. */
  @ParameterizedTest
  @ValueSource(ints = {5, 70})
  void aNodeHasItsOwnValuation(int n) {
    JsonNode first =
        Run.of("conductor", "[1,0,0,0,2^" + n + "]", "--json").rows().get(0).get("primes").get(0);
    assertEquals("I" + n, first.get("kodaira").asText());
    assertEquals(n, first.get("tamagawa").asInt());
    assertEquals(n, first.get("discriminantValuation").asInt());
  }
}
