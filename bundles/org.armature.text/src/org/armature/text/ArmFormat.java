package org.armature.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.armature.io.DataFormat;
import org.armature.io.ReadRequest;
import org.armature.schema.data.Population;
import org.armature.text.internal.read.ArmReader;
import org.armature.text.internal.read.ArmText;
import org.armature.text.internal.read.BoundedInput;
import org.armature.text.internal.write.ArmWriter;
import org.armature.validation.rules.Findings;
import org.jspecify.annotations.Nullable;

/** The {@code .arm} text format. */
public final class ArmFormat implements DataFormat {
  @Override
  public Population read(InputStream content, ReadRequest request, Findings findings)
      throws IOException {
    return ArmReader.read(
        ArmText.read(content, request.file(), request.encoding(), findings), request);
  }

  @Override
  public void write(Population population, OutputStream out) throws IOException {
    new ArmWriter(population, out).write();
  }

  /** A file's bytes, with the limits on size enforced as they are read. */
  public static byte[] readBytes(InputStream content, Path file, @Nullable Charset encoding)
      throws IOException {
    return BoundedInput.read(content, file, encoding);
  }
}
