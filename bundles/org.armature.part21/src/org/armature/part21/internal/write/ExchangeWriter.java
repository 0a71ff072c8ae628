package org.armature.part21.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.armature.part21.internal.EditionLimits;
import org.armature.part21.internal.Notes;
import org.armature.part21.internal.read.Anchors;
import org.armature.schema.InstanceType;
import org.armature.schema.Names;
import org.armature.schema.data.Envelope;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Origin;
import org.armature.schema.data.Population;
import org.armature.schema.data.Values;
import org.armature.validation.InputException;

/** Writes a population as an exchange structure, one statement a line. */
public final class ExchangeWriter {
  private static final String AP242 =
      "AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF { 1 0 10303 442 1 1 4 }";

  /** Fixed, so that saving twice gives the same bytes. */
  private static final String TIME_STAMP = "1970-01-01T00:00:00";

  private final Population population;
  private final Envelope envelope;
  private final OutputBuffer out;
  private final Numbering numbering;
  private final ParameterWriter values;
  private final Map<InstanceType, Part[]> parts = new IdentityHashMap<>();

  private record Part(byte[] keyword, int first, int count) {}

  private ExchangeWriter(Population population, OutputStream stream) {
    this.population = population;
    envelope = population.envelope();
    out = new OutputBuffer(stream, 1 << 16);
    numbering = new Numbering(population);
    values = new ParameterWriter(out, numbering);
  }

  public static void write(Population population, OutputStream stream) throws IOException {
    new ExchangeWriter(population, stream).writeAll();
    stream.flush();
  }

  private void writeAll() throws IOException {
    out.put("ISO-10303-21;\nHEADER;\n");
    for (Envelope.HeaderEntry entry :
        envelope.header().isEmpty() ? newHeader() : envelope.header()) {
      out.put(VerbatimText.KEYWORD.upper(entry.name()));
      values.value(entry.values().toArray());
      out.put(";\n");
    }
    out.put("ENDSEC;\n");
    Anchors.check(envelope.anchors());
    section("ANCHOR", envelope.anchors());
    List<String> references = new ArrayList<>();
    for (Envelope.Reference entry : envelope.references()) {
      references.add(
          VerbatimText.NUMBERED.checked(entry.name())
              + "="
              + VerbatimText.URI.checked("<" + entry.uri() + ">"));
    }
    section("REFERENCE", references);
    dataSections();
    if (values.constant() != null && !EditionLimits.allowsConstants(envelope)) {
      throw new InputException(
          "the constant "
              + values.constant()
              + " needs a header with the implementation level 4;3");
    }
    out.put("END-ISO-10303-21;\n");
    for (String signature : envelope.signatures()) {
      out.put("SIGNATURE\n" + VerbatimText.SIGNATURE.checked(signature) + "\nENDSEC;\n");
    }
    out.drain();
  }

  private List<Envelope.HeaderEntry> newHeader() {
    String name = population.choice().name();
    String schema =
        name.equals("arm") ? "ARMATURE_ARM" : name.equals("mim") ? AP242 : Names.upper(name);
    String level = envelope.dataSections().isEmpty() ? "2;1" : "3;1";
    if (!envelope.references().isEmpty()) {
      level = "4;2";
    } else if (!envelope.anchors().isEmpty() || !envelope.signatures().isEmpty()) {
      level = "4;1";
    }
    Object[] blank = {""};
    return List.of(
        entry("FILE_DESCRIPTION", blank, level),
        entry("FILE_NAME", "", TIME_STAMP, blank, blank, "Armature", "", ""),
        entry("FILE_SCHEMA", (Object) new Object[] {schema}));
  }

  private static Envelope.HeaderEntry entry(String name, Object... parameters) {
    return new Envelope.HeaderEntry(name, Values.elements(parameters));
  }

  private void section(String keyword, List<String> statements) throws IOException {
    if (!statements.isEmpty()) {
      out.put(keyword + ";\n" + String.join(";\n", statements) + ";\nENDSEC;\n");
    }
  }

  private void dataSections() throws IOException {
    List<Instance> instances = population.instances();
    List<Envelope.DataSection> sections = envelope.dataSections();
    int written = 0;
    for (int i = 0; i < Math.max(1, sections.size()); i++) {
      out.put("DATA");
      values.setInData(false);
      if (i < sections.size() && !sections.get(i).parameters().isEmpty()) {
        values.value(sections.get(i).parameters().toArray());
      }
      out.put(";\n");
      int end =
          i + 1 < sections.size()
              ? Math.min(sections.get(i + 1).first(), instances.size())
              : instances.size();
      values.setInData(true);
      while (written < end) {
        instance(instances.get(written++));
      }
      out.put("ENDSEC;\n");
    }
  }

  private void instance(Instance instance) throws IOException {
    InstanceType type = instance.type();
    Part[] ordered = parts(type);
    boolean complex = type.isExternal() || ordered.length > 1;
    out.put('#');
    out.putInteger(numbering.applyAsLong(instance));
    out.put('=');
    if (complex) {
      out.put('(');
    }
    for (Part part : ordered) {
      out.put(part.keyword());
      values.list(instance.values(), part.first(), part.count());
    }
    if (complex) {
      out.put(')');
    }
    out.put(';');
    Origin origin = instance.origin();
    if (origin != null && origin.label() != null) {
      out.put(" /* " + Notes.ofLabel(origin.label()) + " */");
    } else if (origin != null && origin.holder() != null) {
      out.put(" /* " + Notes.INLINE + " */");
    }
    out.put('\n');
  }

  /** In the order of their keywords, as Part 21 demands, whatever order they were read in. */
  private Part[] parts(InstanceType type) throws InputException {
    Part[] ordered = parts.get(type);
    if (ordered == null) {
      ordered = new Part[type.parts().size()];
      for (int i = 0; i < ordered.length; i++) {
        InstanceType.Part part = type.parts().get(i);
        byte[] keyword = VerbatimText.KEYWORD.upper(part.name()).getBytes(StandardCharsets.UTF_8);
        ordered[i] = new Part(keyword, part.first(), part.count());
      }
      Arrays.sort(ordered, Comparator.comparing(Part::keyword, Arrays::compare));
      parts.put(type, ordered);
    }
    return ordered;
  }
}
