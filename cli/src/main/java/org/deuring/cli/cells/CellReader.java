package org.deuring.cli.cells;

import java.util.Map;
import org.deuring.cli.input.Row;
import org.deuring.cmtest.Curve;
import org.deuring.schoof.EllipticCurve;

/**
 * Reads curves from cells as the commands do, and remembers their fields. It is safe to share, and
 * serves the spark module alone.
 */
public final class CellReader {
  private final CurveCells curves = new CurveCells();
  private final FiniteCurveCells finiteCurves = new FiniteCurveCells();

  public CellReader() {}

  public Curve curve(Map<String, String> cells) {
    return curves.read(Row.of(cells)).curve();
  }

  public EllipticCurve finiteCurve(Map<String, String> cells) {
    return finiteCurves.read(Row.of(cells)).curve();
  }
}
