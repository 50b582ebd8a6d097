package org.railsched.dsl.scoping;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.railsched.dsl.text.DecodedText;
import org.railsched.dsl.text.Limits;
import org.railsched.dsl.text.UnreadableException;

/** Takes imports from the disk, except where there is unsaved text for them. */
public final class DiskImporter implements Importer {
  private final Map<Path, SourceFile> opened = new HashMap<>();
  private final Map<Path, String> unsaved = new HashMap<>();

  public DiskImporter(SourceFile root, Map<Path, String> unsaved) {
    opened.put(ImportPaths.identity(Path.of(root.name())), root);
    unsaved.forEach((path, text) -> this.unsaved.put(ImportPaths.identity(path), text));
  }

  @Override
  public SourceFile open(SourceFile importing, String written) throws UnreadableException {
    Path path = ImportPaths.resolve(Path.of(importing.name()), written);
    Path identity = ImportPaths.identity(path);
    if (!opened.containsKey(identity)) {
      opened.put(identity, SourceFile.parse(path, read(path, unsaved.get(identity))));
    }
    return opened.get(identity);
  }

  private static DecodedText read(Path path, String unsavedText) throws UnreadableException {
    if (unsavedText == null) {
      ImportPaths.requireRegular(path);
      return DecodedText.read(path);
    } else if (unsavedText.length() > Limits.FILE_SIZE) {
      throw UnreadableException.tooLarge();
    }
    return DecodedText.of(unsavedText);
  }
}
