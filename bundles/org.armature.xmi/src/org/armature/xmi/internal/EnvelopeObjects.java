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
        ExchangeModel.set(
            ExchangeModel.create("File"),
            "schema",
            ValueObjects.storable(population.choice().name()));
    envelope
        .header()
        .forEach(
            entry ->
                ExchangeModel.list(file, "header").add(entry(entry.name(), entry.values(), none)));
    envelope
        .anchors()
        .forEach(
            anchor ->
                ExchangeModel.list(file, "anchors").addUnique(ValueObjects.encode(anchor, none)));
    for (Envelope.Reference reference : envelope.references()) {
      ExchangeModel.list(file, "references")
          .addUnique(entry(reference.name(), Collections.singletonList(reference.uri()), none));
    }
    for (Envelope.DataSection section : envelope.dataSections()) {
      EObject start = ExchangeModel.set(ExchangeModel.create("Section"), "first", section.first());
      ExchangeModel.list(file, "sections")
          .addUnique(ValueObjects.withValues(start, section.parameters(), none));
    }
    envelope
        .signatures()
        .forEach(
            signature ->
                ExchangeModel.list(file, "signatures").add(ValueObjects.encode(signature, none)));
    return file.eContents().isEmpty() && !population.choice().standIn() ? null : file;
  }

  static EObject entry(
      String name, List<@Nullable Object> values, Function<Instance, EObject> objects) {
    return ValueObjects.withValues(
        ExchangeModel.set(ExchangeModel.create("Entry"), "name", name), values, objects);
  }

  /**
   * @throws IllegalArgumentException if a part of it is not well formed
   */
  static void decode(EObject file, Envelope envelope, ValueObjects values) {
    Function<@Nullable EObject, Object> none =
        target -> {
          throw new IllegalArgumentException("the header cannot refer to an instance");
        };
    for (EObject entry : ExchangeModel.list(file, "header")) {
      envelope
          .header()
          .add(
              new Envelope.HeaderEntry(
                  ValueObjects.name(ExchangeModel.text(entry, "name")),
                  values.values(entry, none)));
    }
    ExchangeModel.list(file, "anchors")
        .forEach(anchor -> envelope.anchors().add(String.valueOf(values.decode(anchor, none))));
    for (EObject entry : ExchangeModel.list(file, "references")) {
      String name = ValueObjects.matching(OUTSIDE_NAME, ExchangeModel.text(entry, "name"));
      values.declareExternal(name);
      envelope
          .references()
          .add(
              new Envelope.Reference(
                  name, String.valueOf(ValueObjects.only(values.values(entry, none)))));
    }
    for (EObject section : ExchangeModel.list(file, "sections")) {
      envelope
          .dataSections()
          .add(
              new Envelope.DataSection(
                  values.values(section, none),
                  Integer.parseInt(ExchangeModel.text(section, "first"))));
    }
    ExchangeModel.list(file, "signatures")
        .forEach(
            signature -> envelope.signatures().add(String.valueOf(values.decode(signature, none))));
  }
}
