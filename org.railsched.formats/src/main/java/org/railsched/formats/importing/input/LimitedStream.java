package org.railsched.formats.importing.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Supplier;
import org.railsched.formats.importing.ImportRefusal;

/** Refuses a stream once it has given too much, as the size that a packed file states may lie. */
public final class LimitedStream extends InputStream {
  private final InputStream bytes;
  private final Supplier<ImportRefusal> refusal;
  private long left;

  public LimitedStream(InputStream bytes, long limit, Supplier<ImportRefusal> refusal) {
    this.bytes = bytes;
    this.left = limit;
    this.refusal = refusal;
  }

  @Override
  public int read() throws IOException {
    int next = bytes.read();
    spend(next < 0 ? 0 : 1);
    return next;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int count = bytes.read(buffer, offset, length);
    spend(Math.max(0, count));
    return count;
  }

  private void spend(int count) {
    left -= count;
    if (left < 0) {
      throw refusal.get();
    }
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }
}
