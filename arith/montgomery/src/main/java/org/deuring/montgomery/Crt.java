package org.deuring.montgomery;

import java.math.BigInteger;
import org.deuring.montgomery.internal.limbs.Words;

/**
 * The Chinese remainder theorem for a fixed set of coprime word moduli, prepared once and applied
 * to many residue vectors. Both directions walk a product tree.
 */
public final class Crt {
  private final long[] moduli;

  /** Node i has the children 2i and 2i + 1, and modulus k is the leaf count + k. */
  private final BigInteger[] tree;

  /** The inverse of the other moduli's product, modulo each. */
  private final BigInteger[] cofactorInverses;

  private Crt(long[] moduli) {
    int count = moduli.length;
    this.moduli = moduli;
    tree = new BigInteger[2 * count];
    for (int k = 0; k < count; k++) {
      tree[count + k] = Words.toBigInteger(moduli[k]);
    }
    for (int i = count - 1; i >= 1; i--) {
      tree[i] = tree[2 * i].multiply(tree[2 * i + 1]);
    }
    BigInteger[] cofactors = new BigInteger[2 * count];
    cofactors[1] = BigInteger.ONE;
    for (int i = 2; i < 2 * count; i++) {
      cofactors[i] = cofactors[i / 2].mod(tree[i]).multiply(tree[i ^ 1]).mod(tree[i]);
    }
    cofactorInverses = new BigInteger[count];
    for (int k = 0; k < count; k++) {
      try {
        cofactorInverses[k] =
            Words.toBigInteger(Words.inverse(cofactors[count + k].longValue(), moduli[k]));
      } catch (ArithmeticException e) {
        throw new InvalidInputException(
            "the modulus " + tree[count + k] + " shares a factor with another");
      }
    }
  }

  /** Prepares one or more pairwise coprime unsigned moduli, each at least 2. */
  public static Crt of(long... moduli) {
    if (moduli.length == 0) {
      throw new InvalidInputException("the CRT needs at least one modulus");
    }
    for (long modulus : moduli) {
      if (modulus == 0 || modulus == 1) {
        throw new InvalidInputException("a CRT modulus must be at least 2, not " + modulus);
      }
    }
    return new Crt(moduli.clone());
  }

  /** Returns M, the product of the moduli. */
  public BigInteger modulus() {
    return tree[1];
  }

  /** Returns the x with −M/2 &lt; x ≤ M/2 that has these unsigned residues. */
  public BigInteger combine(long... residues) {
    int count = moduli.length;
    if (residues.length != count) {
      throw new InvalidInputException(residues.length + " residues for " + count + " moduli");
    }
    BigInteger[] sums = new BigInteger[2 * count];
    for (int k = 0; k < count; k++) {
      sums[count + k] =
          Words.toBigInteger(residues[k]).multiply(cofactorInverses[k]).mod(tree[count + k]);
    }
    for (int i = count - 1; i >= 1; i--) {
      sums[i] = sums[2 * i].multiply(tree[2 * i + 1]).add(sums[2 * i + 1].multiply(tree[2 * i]));
    }
    BigInteger x = sums[1].mod(modulus());
    return x.shiftLeft(1).compareTo(modulus()) > 0 ? x.subtract(modulus()) : x;
  }

  /** Returns x modulo each modulus, unsigned. */
  public long[] residues(BigInteger x) {
    int count = moduli.length;
    BigInteger[] remainders = new BigInteger[2 * count];
    remainders[0] = x;
    for (int i = 1; i < 2 * count; i++) {
      remainders[i] = remainders[i / 2].remainder(tree[i]);
    }
    long[] residues = new long[count];
    for (int k = 0; k < count; k++) {
      residues[k] = remainders[count + k].mod(tree[count + k]).longValue();
    }
    return residues;
  }
}
