package org.railsched.formats.importing.csv;

import org.railsched.formats.importing.NamePool;
import org.railsched.formats.importing.Origin;

/** What a row of a table describes, such as a stop. */
public record RowOrigin(String tag, String key, String givenName, String member, int line)
    implements Origin {
  public RowOrigin {
    key = NamePool.clean(key);
    givenName = NamePool.clean(givenName);
  }

  @Override
  public String toString() {
    return tag + " \"" + NamePool.shorten(key) + "\"";
  }
}
