package org.deuring.cli.input.parameters;

import java.util.Map;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.x9.ECNamedCurveTable;
import org.bouncycastle.asn1.x9.X9ECParameters;
import org.bouncycastle.crypto.ec.CustomNamedCurves;
import org.deuring.montgomery.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The standard curves, from Bouncy Castle's tables. Nothing else loads that library's classes. */
public final class NamedCurves {
  private static final Map<String, String> OPENSSL_NAMES =
      Map.of("SM2", "sm2p256v1", "c2pnb176v1", "c2pnb176w1");

  private NamedCurves() {}

  public static CurveParameters byName(String name) {
    if (name.matches("(?i)c2onb.*")) {
      throw CurveParameters.normalBasis();
    }
    X9ECParameters found = ECNamedCurveTable.getByName(OPENSSL_NAMES.getOrDefault(name, name));
    return of(found == null ? CustomNamedCurves.getByName(name) : found, name);
  }

  static CurveParameters byIdentifier(ASN1ObjectIdentifier identifier) {
    String name = ECNamedCurveTable.getName(identifier);
    return of(ECNamedCurveTable.getByOID(identifier), name == null ? identifier.getId() : name);
  }

  private static CurveParameters of(@Nullable X9ECParameters found, String name) {
    if (found == null) {
      throw new InvalidInputException(
          "no standard curve is known as "
              + name
              + ": give p and its equation, or a file from 'openssl ecparam -param_enc explicit'");
    }
    return Asn1Parameters.explicit(found.toASN1Primitive()).named(name);
  }
}
