package org.deuring.schoof.internal.modular;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.deuring.montgomery.PrimeSieve;
import org.deuring.poly.FiniteField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModularPolynomialsTest {
  @ParameterizedTest
  @ValueSource(ints = {3, 5, 7, 11, 13, 47, 53, 67, 109})
  void shippedFilesAreTheGeneratorsOutput(int level) {
    assertArrayEquals(
        ModularPolynomials.shipped(level), ModularPolynomialGenerator.generate(level));
  }

  /** The constant term is ℓ^s, and at j = 0 the roots come in threes. */
  @Test
  void everyShippedFileOpensAndTheyStayUnderTwelveMegabytes() {
    FiniteField field = FiniteField.prime(1_000_003);
    long bytes = 0;
    for (long prime : PrimeSieve.stream(3, 1200).toArray()) {
      int l = (int) prime;
      if (ModularPolynomials.isShipped(l)) {
        bytes += ModularPolynomials.shipped(l).length;
        var atZero = ModularPolynomials.get(l).over(field).at(field.zero(), 0);
        assertEquals(field.element(l).power(ModularPolynomial.exponent(l)), atZero.coefficient(0));
        assertTrue(atZero.gcd(atZero.derivative()).degree() >= (l + 1) / 3 * 2);
      }
    }
    assertTrue(bytes > 0 && bytes <= 12_000_000);
  }

  @Test
  void theCacheHealsItself(@TempDir Path folder) throws IOException {
    Path file = folder.resolve(ModularPolynomials.fileName(11));
    byte[] good = ModularPolynomials.shipped(11);
    byte[] damaged = good.clone();
    damaged[50] ^= 1;
    for (byte[] found : new byte[][] {{}, damaged, ModularPolynomials.shipped(13)}) {
      Files.write(file, found);
      ModularPolynomials.cached(11, folder);
      assertArrayEquals(good, Files.readAllBytes(file));
    }
    FiniteField field = FiniteField.prime(101);
    assertEquals(
        6,
        ModularPolynomials.cached(5, file.resolve("not-a-folder"))
            .over(field)
            .at(field.one(), 0)
            .degree());
  }

  @Test
  void theCacheFollowsTheEnvironmentAndIsNeverNamedQuestionMark(@TempDir Path home) {
    Map<String, String> noAccount = Map.of("user.home", "?");
    Map<String, String> environment = new HashMap<>();
    assertEquals(
        Optional.empty(), ModularPolynomials.cacheFolder(noAccount::get, environment::get));
    environment.put("HOME", home.toString());
    environment.put("XDG_CACHE_HOME", "relative");
    Map<String, String> account = Map.of("user.home", home.resolve("other").toString());
    assertEquals(
        Optional.of(home.resolve(".cache/deuring")),
        ModularPolynomials.cacheFolder(account::get, environment::get));
    environment.put("DEURING_CACHE", "chosen");
    assertEquals(
        Optional.of(Path.of("chosen")),
        ModularPolynomials.cacheFolder(account::get, environment::get));
  }
}
