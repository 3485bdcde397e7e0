package org.deuring.cli.input.parameters;

import java.io.IOException;
import java.math.BigInteger;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.ASN1OctetString;
import org.bouncycastle.asn1.ASN1Primitive;
import org.bouncycastle.asn1.ASN1Sequence;
import org.bouncycastle.asn1.x9.X9FieldID;
import org.bouncycastle.asn1.x9.X9ObjectIdentifiers;
import org.deuring.montgomery.InvalidInputException;

/**
 * The ECParameters of X9.62 and SEC 1: an object identifier, or the sequence of version, field,
 * curve, generator, order and perhaps cofactor. The generator is not looked at.
 */
public final class Asn1Parameters {
  /** Far more than parameters need. It bounds how deep the decoder can be made to recurse. */
  public static final int MAX_BYTES = 1 << 13;

  private static final int MAX_DEGREE = 10_000;

  private Asn1Parameters() {}

  public static CurveParameters read(byte[] der) {
    if (der.length > MAX_BYTES) {
      throw malformed();
    }
    try {
      ASN1Primitive value = ASN1Primitive.fromByteArray(der);
      return value instanceof ASN1ObjectIdentifier identifier
          ? NamedCurves.byIdentifier(identifier)
          : explicit(value);
    } catch (InvalidInputException e) {
      throw e;
    } catch (IOException | RuntimeException | StackOverflowError e) {
      throw malformed(); // The decoder's way to say that a part is missing or of another type.
    }
  }

  private static InvalidInputException malformed() {
    return new InvalidInputException(
        "these bytes are not the parameters of an elliptic curve in DER");
  }

  static CurveParameters explicit(ASN1Encodable value) {
    ASN1Sequence parameters = ASN1Sequence.getInstance(value);
    X9FieldID field = X9FieldID.getInstance(parameters.getObjectAt(1));
    ASN1Sequence curve = ASN1Sequence.getInstance(parameters.getObjectAt(2));
    BigInteger a = element(curve.getObjectAt(0));
    BigInteger b = element(curve.getObjectAt(1));
    BigInteger order =
        CurveParameters.product(
            integer(parameters.getObjectAt(4)),
            parameters.size() > 5 && parameters.getObjectAt(5) instanceof ASN1Integer h
                ? h.getValue()
                : null);
    if (field.getIdentifier().equals(X9ObjectIdentifiers.prime_field)) {
      return CurveParameters.prime(integer(field.getParameters()), a, b, order);
    }
    if (!field.getIdentifier().equals(X9ObjectIdentifiers.characteristic_two_field)) {
      throw malformed();
    }
    return CurveParameters.binary(
        modulus(ASN1Sequence.getInstance(field.getParameters())), a, b, order);
  }

  /** Takes m, the kind of basis, and the one or three exponents between 0 and m. */
  private static BigInteger modulus(ASN1Sequence field) {
    ASN1Encodable basis = field.getObjectAt(1);
    if (basis.equals(X9ObjectIdentifiers.gnBasis)) {
      throw CurveParameters.normalBasis();
    }
    BigInteger modulus = BigInteger.ONE.setBit(exponent(field.getObjectAt(0)));
    if (basis.equals(X9ObjectIdentifiers.tpBasis)) {
      return modulus.setBit(exponent(field.getObjectAt(2)));
    }
    if (!basis.equals(X9ObjectIdentifiers.ppBasis)) {
      throw malformed();
    }
    for (ASN1Encodable middle : ASN1Sequence.getInstance(field.getObjectAt(2))) {
      modulus = modulus.setBit(exponent(middle));
    }
    return modulus;
  }

  private static int exponent(ASN1Encodable value) {
    int exponent = integer(value).intValueExact();
    if (exponent > MAX_DEGREE) {
      throw malformed();
    }
    return exponent;
  }

  private static BigInteger integer(ASN1Encodable value) {
    return ASN1Integer.getInstance(value).getValue();
  }

  private static BigInteger element(ASN1Encodable value) {
    return new BigInteger(1, ASN1OctetString.getInstance(value).getOctets());
  }
}
