package org.deuring.schoof.internal.modular;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds modular polynomials: in memory, among those that ship with the library, in the user's cache
 * folder, or else by computing them into that folder. A damaged file is computed again, and a
 * folder that cannot be written only costs time.
 */
public final class ModularPolynomials {
  /** A polynomial's size grows like s²ℓ³. Those up to this take 11.7 MB in all. */
  private static final double SHIPPED_WEIGHT = 8.5e7;

  private static final Map<Integer, SoftReference<ModularPolynomial>> LOADED =
      new ConcurrentHashMap<>();

  private ModularPolynomials() {}

  public static boolean isShipped(int level) {
    int s = ModularPolynomial.exponent(level);
    return (double) s * s * level * level * level <= SHIPPED_WEIGHT;
  }

  /** Takes an odd prime. */
  public static ModularPolynomial get(int level) {
    SoftReference<ModularPolynomial> held = LOADED.get(level);
    ModularPolynomial polynomial = held == null ? null : held.get();
    if (polynomial == null) {
      polynomial =
          isShipped(level)
              ? ModularPolynomial.decode(level, shipped(level)).orElseThrow()
              : cacheFolder()
                  .map(folder -> cached(level, folder))
                  .orElseGet(() -> generated(level));
      LOADED.put(level, new SoftReference<>(polynomial));
    }
    return polynomial;
  }

  static String fileName(int level) {
    return "phi" + level + ".v" + StoredIntegers.FORMAT_VERSION;
  }

  static byte[] shipped(int level) {
    return StoredIntegers.shipped(fileName(level));
  }

  /** Tells whether {@link #get} will probably not have to compute. */
  public static boolean isAtHand(int level) {
    return isShipped(level)
        || cacheFolder()
            .filter(folder -> Files.exists(folder.resolve(fileName(level))))
            .isPresent();
  }

  private static ModularPolynomial generated(int level) {
    return ModularPolynomial.decode(level, ModularPolynomialGenerator.generate(level))
        .orElseThrow();
  }

  static ModularPolynomial cached(int level, Path folder) {
    Path file = folder.resolve(fileName(level));
    return read(level, file)
        .orElseGet(
            () -> {
              byte[] bytes = ModularPolynomialGenerator.generate(level);
              store(bytes, folder, file);
              return ModularPolynomial.decode(level, bytes).orElseThrow();
            });
  }

  private static Optional<ModularPolynomial> read(int level, Path file) {
    try {
      return ModularPolynomial.decode(level, Files.readAllBytes(file));
    } catch (IOException absent) {
      return Optional.empty();
    }
  }

  private static void store(byte[] bytes, Path folder, Path file) {
    try {
      Path partial = Files.createTempFile(Files.createDirectories(folder), "phi", ".part");
      try {
        Files.move(Files.write(partial, bytes), file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException unwritable) {
      // The polynomial is still used; the next process computes it again.
    }
  }

  private static Optional<Path> cacheFolder() {
    return cacheFolder(System::getProperty, System::getenv);
  }

  /**
   * Returns nothing where no home is known: the JVM calls that of a user without an account "?".
   */
  static Optional<Path> cacheFolder(
      Function<String, @Nullable String> properties,
      Function<String, @Nullable String> environment) {
    return path(properties.apply("deuring.cache"))
        .or(() -> path(environment.apply("DEURING_CACHE")))
        .or(() -> under(environment.apply("XDG_CACHE_HOME"), "deuring"))
        .or(() -> under(environment.apply("HOME"), ".cache/deuring"))
        .or(() -> under(properties.apply("user.home"), ".cache/deuring"));
  }

  private static Optional<Path> under(@Nullable String base, String folder) {
    return path(base).filter(Path::isAbsolute).map(path -> path.resolve(folder));
  }

  private static Optional<Path> path(@Nullable String name) {
    try {
      return name == null || name.isEmpty() ? Optional.empty() : Optional.of(Path.of(name));
    } catch (InvalidPathException unusable) {
      return Optional.empty();
    }
  }
}
