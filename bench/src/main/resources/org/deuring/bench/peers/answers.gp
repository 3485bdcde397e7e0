\\ Each function takes the cells of one row, and returns the number that our answer must equal.
x; a;

classDiscriminant(H) = {
  my(h = poldegree(H), D);
  if (denominator(Vec(H) / pollead(H)) > 1, return(0));
  if (H == 'x, return(-3));
  if (H == 'x - 1728, return(-4));
  D = -round((log(abs(polcoef(H, h - 1) + 744)) / Pi)^2);
  if (D < -4 && D % 4 < 2 && qfbclassno(D) == h && polclass(D) == H, D, 0);
}

curveDiscriminant(T, v) = {
  my(c = 4 * Mod(v[1], T)^3);
  classDiscriminant(minpoly(1728 * c / (c + 27 * Mod(v[2], T)^2)));
}

groupOrder(p, v) = ellcard(ellinit(v, p));

extensionOrder(p, T, v) = {
  my(g = ffgen(T * Mod(1, p)));
  ellcard(ellinit(apply(c -> subst(c, 'x, g) * g^0, v)));
}

traceSum(v, from, bound) = {
  my(E = ellinit(v), sum = 0);
  forprime(p = from, bound, if (E.disc % p, sum += ellap(E, p)));
  sum;
}

traceAtJ(j) = if (j == 0 || j == 1728, 0, ellap(ellinit([3 * j * (1728 - j), 2 * j * (1728 - j)^2])));

fieldTraceSum(T, bound) = {
  my(K = nfinit(T), sum = 0);
  forprime(p = 5, bound,
    my(js = if (K.index % p && p^2 > bound, polrootsmod(T, p),
      [nfmodpr(K, Mod('x, T), P) | P <- idealprimedec(K, p, logint(bound, p))]));
    for (i = 1, #js, sum += traceAtJ(js[i])));
  sum;
}

lastPolynomial = 0;
idealCount(T, p) = {
  if (T != lastPolynomial, lastField = nfinit(T); lastPolynomial = T);
  #idealprimedec(lastField, p);
}
conductorOverQ(v) = ellglobalred(ellinit(v))[1];
firstPrimeOrder(p, A, b) = while(!ispseudoprime(ellsea(ellinit([A, b], p), 1)), b++); b;
provenPrime(n) = if (primecert(n), "true", "false");
