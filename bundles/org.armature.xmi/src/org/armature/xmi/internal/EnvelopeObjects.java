package org.armature.xmi.internal;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.armature.model.exchange.XmiEntry;
import org.armature.model.exchange.XmiFile;
import org.armature.model.exchange.XmiSection;
import org.armature.schema.data.Envelope;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** An {@link Envelope} as an {@link XmiFile}, and back. */
final class EnvelopeObjects {
  private static final Pattern OUTSIDE_NAME = Pattern.compile("[#@]\\d{1,18}");

  private EnvelopeObjects() {}

  static XmiFile encode(Population population, Function<Instance, EObject> objects) {
    Envelope envelope = population.envelope();
    XmiFile file = ValueObjects.FACTORY.createFile();
    file.setSchema(ValueObjects.storable(population.choice().name()));
    for (Envelope.HeaderEntry entry : envelope.header()) {
      file.getHeader().add(ValueObjects.entry(entry.name(), entry.values(), objects));
    }
    ValueObjects.addAll(file.getAnchors(), envelope.anchors(), objects);
    for (Envelope.Reference reference : envelope.references()) {
      file.getReferences()
          .add(ValueObjects.entry(reference.name(), List.of(reference.uri()), objects));
    }
    for (Envelope.DataSection section : envelope.dataSections()) {
      XmiSection start = ValueObjects.FACTORY.createSection();
      start.setFirst(section.first());
      ValueObjects.addAll(start.getValues(), section.parameters(), objects);
      file.getSections().add(start);
    }
    ValueObjects.addAll(file.getSignatures(), envelope.signatures(), objects);
    return file;
  }

  /**
   * @throws IllegalArgumentException if a part of it is not well formed
   */
  static void decode(XmiFile file, Envelope envelope) {
    ValueObjects values =
        new ValueObjects(
            target -> {
              throw new IllegalArgumentException("the header cannot refer to an instance");
            });
    for (XmiEntry entry : file.getHeader()) {
      String name = ValueObjects.name(entry.getName());
      if (Envelope.HeaderEntry.marksSection(name)) {
        throw new IllegalArgumentException(name + Envelope.HeaderEntry.RESERVED);
      }
      envelope.header().add(new Envelope.HeaderEntry(name, values.all(entry.getValues())));
    }
    values.all(file.getAnchors()).forEach(anchor -> envelope.anchors().add(String.valueOf(anchor)));
    for (XmiEntry entry : file.getReferences()) {
      String name = ValueObjects.matching(OUTSIDE_NAME, entry.getName());
      String uri = String.valueOf(values.only(entry.getValues()));
      envelope.references().add(new Envelope.Reference(name, uri));
    }
    for (XmiSection section : file.getSections()) {
      List<@Nullable Object> parameters = values.all(section.getValues());
      envelope.dataSections().add(new Envelope.DataSection(parameters, section.getFirst()));
    }
    for (Object signature : values.all(file.getSignatures())) {
      envelope.signatures().add(String.valueOf(signature));
    }
  }
}
