package org.armature.xmi.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.armature.io.ReadRequest;
import org.armature.model.bundled.BundledSchemas;
import org.armature.model.exchange.XmiExchangePackage;
import org.armature.model.exchange.XmiFile;
import org.armature.schema.Schema;
import org.armature.schema.data.Envelope;
import org.armature.schema.data.SchemaChoice;
import org.armature.schema.data.Span;
import org.armature.schema.ecore.Metamodel;
import org.armature.validation.InputException;
import org.armature.validation.rules.Findings;
import org.eclipse.emf.ecore.EPackage;
import org.jspecify.annotations.Nullable;

/** Settles which schema an XMI file's objects are of, and which one they are checked under. */
final class XmiSchemas {
  private final ReadRequest request;
  private final Findings findings;
  private final Supplier<Envelope> envelope;
  private @Nullable Metamodel metamodel;
  private @Nullable SchemaChoice choice;

  XmiSchemas(ReadRequest request, Findings findings, Supplier<Envelope> envelope) {
    this.request = request;
    this.findings = findings;
    this.envelope = envelope;
  }

  /** The first namespace of a schema settles it. Throws {@link UncheckedIOException}. */
  @Nullable EPackage find(String namespace, int line) {
    if (namespace.equals(XmiExchangePackage.eNS_URI)) {
      return ValueObjects.FACTORY.getEPackage();
    } else if (metamodel == null) {
      Schema schema = schemaOf(namespace, line);
      if (schema == null) {
        return null;
      }
      metamodel = Metamodel.of(schema);
    }
    return Stream.concat(metamodel.packages().stream(), Stream.of(metamodel.complexPackage()))
        .filter(ePackage -> ePackage.getNsURI().equals(namespace))
        .findFirst()
        .orElse(null);
  }

  private @Nullable Schema schemaOf(String namespace, int line) {
    if (namespace.startsWith(BundledSchemas.NAMESPACE + BundledSchemas.ARM + ":")) {
      return BundledSchemas.arm();
    } else if (namespace.startsWith(BundledSchemas.NAMESPACE + BundledSchemas.MIM + ":")) {
      return BundledSchemas.mim();
    } else if (!namespace.startsWith(Metamodel.COMPILED_NAMESPACE)) {
      return null;
    }
    String name =
        namespace.substring(Metamodel.COMPILED_NAMESPACE.length()).replaceFirst(":.*", "");
    try {
      choice = request.schemas().choose(names(name), new Span(line, 1, 0), findings);
      if (choice.standIn()) {
        throw new InputException(
            request.file(),
            line,
            "XMI cannot be read without its schema, and "
                + name
                + " is not at hand; "
                + choice.advice());
      }
      return choice.schema();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The schema to check under. It differs from the objects' own if the file was written under a
   * stand-in and the real one is available.
   */
  SchemaChoice choose(@Nullable XmiFile file, Span place) throws IOException {
    if (choice == null) {
      String name =
          file == null || file.getSchema() == null ? metamodel().schema().name() : file.getSchema();
      choice = request.schemas().choose(names(name), place, findings);
    }
    return choice;
  }

  /** Editions share a name, and only the header's object identifier tells them apart. */
  private List<String> names(String name) {
    List<String> identified =
        envelope.get().schemaNames().stream()
            .filter(given -> Envelope.bareName(given).equalsIgnoreCase(name))
            .toList();
    return identified.isEmpty() ? List.of(name) : identified;
  }

  Metamodel metamodel() {
    return metamodel != null ? metamodel : Metamodel.of(BundledSchemas.arm());
  }
}
