package org.railsched.formats.importing.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.railsched.formats.importing.ImportRefusal;
import org.railsched.formats.importing.NamePool;

/** Reads a file that may be packed: by gzip, or as the one of its kind in a zip file. */
public final class PackedFile {
  /** What to do with the unpacked bytes. */
  @FunctionalInterface
  public interface Use<T> {
    T apply(InputStream bytes) throws IOException;
  }

  private PackedFile() {}

  /**
   * Hands over the content.
   *
   * @param endings those of the file that is wanted from a zip file, the likeliest first
   * @param mostMegabytes the limit on its size, unpacked
   */
  public static <T> T read(Path file, List<String> endings, int mostMegabytes, Use<T> use)
      throws IOException {
    FileSample sample = FileSample.of(file);
    if (sample.isZip()) {
      try (FileBundle bundle = FileBundle.open(file);
          InputStream bytes = bundle.read(member(bundle.members(), endings), mostMegabytes)) {
        return use.apply(bytes);
      }
    }
    long limit = (long) mostMegabytes << 20;
    ImportRefusal tooLarge =
        new ImportRefusal(
            "too-large",
            0,
            "%sthe file is over the limit of %d MB; cut out a smaller part"
                .formatted(sample.isGzipped() ? "unpacked, " : "", mostMegabytes));
    if (Files.size(file) > limit) {
      throw tooLarge;
    }
    try (InputStream stored = Files.newInputStream(file);
        InputStream bytes = sample.isGzipped() ? new GZIPInputStream(stored, 1 << 16) : stored) {
      return use.apply(new LimitedStream(bytes, limit, () -> tooLarge));
    }
  }

  private static String member(List<String> members, List<String> endings) {
    for (String ending : endings) {
      List<String> found =
          members.stream().filter(name -> name.toLowerCase(Locale.ROOT).endsWith(ending)).toList();
      if (found.size() == 1) {
        return found.get(0);
      }
      if (found.size() > 1) {
        throw new ImportRefusal(
            "bad-zip",
            0,
            "the zip file holds both %s and %s; unpack it and import one of them"
                .formatted(NamePool.shorten(found.get(0)), NamePool.shorten(found.get(1))));
      }
    }
    throw new ImportRefusal(
        "bad-zip", 0, "the zip file holds no file that ends in " + String.join(" or ", endings));
  }
}
