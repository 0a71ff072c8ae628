package org.armature.text.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.armature.schema.internal.data.Population;
import org.armature.text.internal.read.ArmReader;
import org.armature.text.internal.read.Intake;
import org.armature.text.internal.read.SourceFile;
import org.armature.text.internal.write.ArmWriter;
import org.armature.validation.internal.Findings;
import org.armature.validation.internal.io.DecodedText;
import org.armature.validation.internal.io.Format;
import org.armature.validation.internal.io.ReadRequest;

/** The {@code .arm} text format. */
public final class ArmFormat implements Format {
  @Override
  public Population read(InputStream content, ReadRequest request, Findings findings)
      throws IOException {
    DecodedText text =
        DecodedText.of(
            Intake.read(content, request.file(), request.encoding()), request.encoding());
    return ArmReader.read(new SourceFile(request.file(), text, findings), request);
  }

  @Override
  public void write(Population population, OutputStream out) throws IOException {
    new ArmWriter(population, out).write();
  }
}
