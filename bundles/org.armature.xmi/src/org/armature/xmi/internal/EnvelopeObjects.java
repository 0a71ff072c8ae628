package org.armature.xmi.internal;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.armature.schema.data.Envelope;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Population;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** An {@link Envelope} as an object of the class {@code exchange:File}, and back. */
final class EnvelopeObjects {
  private static final Pattern OUTSIDE_NAME = Pattern.compile("[#@]\\d{1,18}");

  private EnvelopeObjects() {}

  /** Null if the objects' namespaces say all that there is to say. */
  static @Nullable EObject encode(Population population) {
    Function<Instance, EObject> none =
        instance -> {
          throw new IllegalStateException("an envelope refers to " + instance);
        };
    Envelope envelope = population.envelope();
    EObject file =
        Exchange.set(
            Exchange.create("File"), "schema", ValueObjects.storable(population.choice().name()));
    envelope
        .header()
        .forEach(
            entry -> Exchange.list(file, "header").add(entry(entry.name(), entry.values(), none)));
    envelope
        .anchors()
        .forEach(
            anchor -> Exchange.list(file, "anchors").addUnique(ValueObjects.encode(anchor, none)));
    for (Envelope.Reference reference : envelope.references()) {
      Exchange.list(file, "references")
          .addUnique(entry(reference.name(), Collections.singletonList(reference.uri()), none));
    }
    for (Envelope.DataSection section : envelope.dataSections()) {
      EObject start = Exchange.set(Exchange.create("Section"), "first", section.first());
      Exchange.list(file, "sections")
          .addUnique(ValueObjects.withValues(start, section.parameters(), none));
    }
    envelope
        .signatures()
        .forEach(
            signature ->
                Exchange.list(file, "signatures").add(ValueObjects.encode(signature, none)));
    return file.eContents().isEmpty() && !population.choice().standIn() ? null : file;
  }

  static EObject entry(
      String name, List<@Nullable Object> values, Function<Instance, EObject> objects) {
    return ValueObjects.withValues(
        Exchange.set(Exchange.create("Entry"), "name", name), values, objects);
  }

  /**
   * @throws IllegalArgumentException if a part of it is not well formed
   */
  static void decode(EObject file, Envelope envelope, ValueObjects values) {
    Function<EObject, Object> none =
        target -> {
          throw new IllegalArgumentException("the header cannot refer to an instance");
        };
    for (EObject entry : Exchange.list(file, "header")) {
      envelope
          .header()
          .add(
              new Envelope.HeaderEntry(
                  ValueObjects.name(Exchange.text(entry, "name")), values.values(entry, none)));
    }
    Exchange.list(file, "anchors")
        .forEach(anchor -> envelope.anchors().add(String.valueOf(values.decode(anchor, none))));
    for (EObject entry : Exchange.list(file, "references")) {
      String name = ValueObjects.matching(OUTSIDE_NAME, Exchange.text(entry, "name"));
      values.declareExternal(name);
      envelope
          .references()
          .add(
              new Envelope.Reference(
                  name, String.valueOf(ValueObjects.only(values.values(entry, none)))));
    }
    for (EObject section : Exchange.list(file, "sections")) {
      envelope
          .dataSections()
          .add(
              new Envelope.DataSection(
                  values.values(section, none), Integer.parseInt(Exchange.text(section, "first"))));
    }
    Exchange.list(file, "signatures")
        .forEach(
            signature -> envelope.signatures().add(String.valueOf(values.decode(signature, none))));
  }
}
