package org.railsched.formats.railml.xml;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.railsched.formats.importing.input.PackedFile;

/** Opens a railML file, which may be packed, as a .railmlx is. */
public final class RailmlFile {
  private static final List<String> ENDINGS = List.of(".railml", ".xml");
  private static final int MOST_MEGABYTES = 4096;

  private RailmlFile() {}

  public static <T> T read(Path file, PackedFile.Use<T> use) throws IOException {
    return PackedFile.read(file, ENDINGS, MOST_MEGABYTES, use);
  }
}
