import org.jspecify.annotations.NullMarked;

/** The {@code deuring} command: arguments, file formats and printing. It exports no API. */
@NullMarked
module org.deuring.cli {
  requires com.fasterxml.jackson.databind;
  requires de.siegmar.fastcsv;
  requires info.picocli;
  requires me.tongfei.progressbar;
  requires org.bouncycastle.provider;
  requires org.deuring.cmmethod;
  requires org.deuring.formats;

  opens org.deuring.cli to
      info.picocli;
}
