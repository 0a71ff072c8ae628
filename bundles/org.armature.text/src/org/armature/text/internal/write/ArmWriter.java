package org.armature.text.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.armature.schema.data.Envelope;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.armature.text.ArmLiterals;
import org.armature.text.internal.read.ArmText;
import org.armature.text.internal.write.WrappableText.Bracketing;

/** Writes a population's own instances and its envelope as UTF-8 text, statement by statement. */
public final class ArmWriter {
  private static final int BUFFER_SIZE = 1 << 16;

  private final Population population;
  private final OutputStream out;
  private final InstancePrinter spelling;
  private final StringBuilder buffer = new StringBuilder();
  private boolean started;
  private boolean blankLineDue;

  public ArmWriter(Population population, OutputStream out) {
    this.population = population;
    this.out = out;
    spelling = new InstancePrinter(population);
  }

  public void write() throws IOException {
    writePreamble();
    List<Envelope.DataSection> sections = population.envelope().dataSections();
    int section = 0;
    for (Instance instance : population.ownInstances()) {
      while (section < sections.size() && sections.get(section).first() <= instance.index()) {
        write(sections.get(section++));
      }
      WrappableText statement = spelling.statement(instance);
      if (statement != null) {
        write(statement);
      }
    }
    while (section < sections.size()) {
      write(sections.get(section++));
    }
    blankLineDue = true;
    for (String signature : population.envelope().signatures()) {
      write(WrappableText.text("signature " + ArmLiterals.string(signature)));
    }
    flush();
    out.flush();
  }

  private void writePreamble() throws IOException {
    String schema = population.choice().name();
    // An empty file would not be read back.
    if (!schema.equals(ArmText.DEFAULT_SCHEMA) || population.ownInstances().isEmpty()) {
      write(
          WrappableText.text(
              "schema " + (ArmLiterals.isWord(schema) ? schema : ArmLiterals.string(schema))));
    }
    for (String path : population.imports()) {
      write(WrappableText.text("import " + ArmLiterals.string(path)));
    }
    blankLineDue = true;
    Envelope envelope = population.envelope();
    for (Envelope.HeaderEntry entry : envelope.header()) {
      write(
          WrappableText.of(
              "header ", Bracketing.PREFIX, List.of(spelling.call(entry.name(), entry.values()))));
    }
    for (String anchor : envelope.anchors()) {
      write(WrappableText.text("anchor " + ArmLiterals.string(anchor)));
    }
    for (Envelope.Reference reference : envelope.references()) {
      String name = reference.name();
      boolean number = name.equals("#" + ArmLiterals.instanceNumber(name));
      write(
          WrappableText.text(
              "reference "
                  + (number ? name : ArmLiterals.string(name))
                  + " "
                  + ArmLiterals.string(reference.uri())));
    }
    blankLineDue = true;
  }

  private void write(Envelope.DataSection section) throws IOException {
    blankLineDue = true;
    write(
        WrappableText.of(
            "data [", Bracketing.AGGREGATE, spelling.values(section.parameters(), null)));
  }

  /** A statement of several lines stands between blank ones. */
  private void write(WrappableText statement) throws IOException {
    if (started && (blankLineDue || !statement.fitsOneLine())) {
      buffer.append('\n');
    }
    statement.layOut(buffer);
    buffer.append('\n');
    started = true;
    blankLineDue = !statement.fitsOneLine();
    if (buffer.length() > BUFFER_SIZE) {
      flush();
    }
  }

  private void flush() throws IOException {
    out.write(buffer.toString().getBytes(StandardCharsets.UTF_8));
    buffer.setLength(0);
  }
}
