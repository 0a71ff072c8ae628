package org.armature.text.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.armature.io.DataFormat;
import org.armature.io.DecodedText;
import org.armature.io.ReadRequest;
import org.armature.schema.data.Population;
import org.armature.text.internal.read.ArmReader;
import org.armature.text.internal.read.Intake;
import org.armature.text.internal.read.SourceFile;
import org.armature.text.internal.write.ArmWriter;
import org.armature.validation.rules.Findings;

/** The {@code .arm} text format. */
public final class ArmFormat implements DataFormat {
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
