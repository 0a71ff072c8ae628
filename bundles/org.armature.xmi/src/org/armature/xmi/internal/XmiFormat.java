package org.armature.xmi.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.armature.schema.internal.data.Population;
import org.armature.validation.internal.Findings;
import org.armature.validation.internal.io.Format;
import org.armature.validation.internal.io.ReadRequest;

/** XMI: objects of the schema's classes, and of {@link Exchange} for what those cannot hold. */
public final class XmiFormat implements Format {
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
