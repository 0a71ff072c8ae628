package org.armature.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.armature.schema.data.Population;
import org.armature.validation.rules.Findings;

/** A file format for instance data. It is safe to share between threads. */
public interface DataFormat {
  /**
   * Reads all that can be read. It reports what only a reader can see: syntax, encoding, header,
   * unknown attributes, duplicate names and unresolved references. It leaves the rest (unknown
   * entities, counts, types) to the structural checks, and keeps such data as it is written.
   *
   * @param content the bytes, already unpacked; the caller closes it
   * @throws InputException if a limit is passed
   */
  Population read(InputStream content, ReadRequest request, Findings findings) throws IOException;

  /** Writes a population that is not incomplete. Equal populations give equal bytes. */
  void write(Population population, OutputStream out) throws IOException;
}
