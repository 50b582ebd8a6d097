package org.railsched.api;

import java.nio.file.Path;
import org.railsched.formats.importing.ImportResult;
import org.railsched.formats.stock.StockImporter;

/** The rolling stock of a railtoolkit or OSRD file, as types of train. */
public final class RollingStockImport extends FileImport {
  private final Path file;

  private RollingStockImport(Path file) {
    this.file = file;
  }

  public static RollingStockImport of(Path file) {
    return new RollingStockImport(file);
  }

  @Override
  ImportResult attempt() {
    return StockImporter.convert(file);
  }
}
