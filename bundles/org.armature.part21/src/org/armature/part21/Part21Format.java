package org.armature.part21;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.armature.io.DataFormat;
import org.armature.io.ReadRequest;
import org.armature.part21.internal.read.ExchangeReader;
import org.armature.part21.internal.write.ExchangeWriter;
import org.armature.schema.data.Population;
import org.armature.validation.rules.Findings;

/** Reads and writes ISO 10303-21 exchange structures, of any edition. */
public final class Part21Format implements DataFormat {
  @Override
  public Population read(InputStream content, ReadRequest request, Findings findings)
      throws IOException {
    return ExchangeReader.read(content, request, findings);
  }

  @Override
  public void write(Population population, OutputStream out) throws IOException {
    ExchangeWriter.write(population, out);
  }
}
