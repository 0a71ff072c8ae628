package org.armature.xmi;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.armature.io.DataFormat;
import org.armature.io.ReadRequest;
import org.armature.schema.data.Population;
import org.armature.validation.rules.Findings;
import org.armature.xmi.internal.XmiReader;
import org.armature.xmi.internal.XmiWriter;

/** XMI: objects of the schema's classes, and of {@code exchange.ecore} for all else. */
public final class XmiFormat implements DataFormat {
  @Override
  public Population read(InputStream content, ReadRequest request, Findings findings)
      throws IOException {
    return new XmiReader(request, findings).read(content);
  }

  @Override
  public void write(Population population, OutputStream out) throws IOException {
    new XmiWriter(population).write(out);
  }
}
