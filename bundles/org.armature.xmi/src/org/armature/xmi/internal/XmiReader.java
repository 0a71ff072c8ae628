package org.armature.xmi.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.armature.io.ReadRequest;
import org.armature.model.bundled.BundledSchemas;
import org.armature.model.exchange.XmiEntry;
import org.armature.model.exchange.XmiFile;
import org.armature.model.exchange.XmiRecord;
import org.armature.model.exchange.XmiRemainder;
import org.armature.schema.InstanceType;
import org.armature.schema.Schema;
import org.armature.schema.Slot;
import org.armature.schema.data.Envelope;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Origin;
import org.armature.schema.data.Population;
import org.armature.schema.data.Referrers;
import org.armature.schema.data.SchemaChoice;
import org.armature.schema.data.Span;
import org.armature.schema.data.Values;
import org.armature.schema.ecore.Metamodel;
import org.armature.validation.Severity;
import org.armature.validation.rules.Findings;
import org.armature.validation.rules.StructuralRule;
import org.armature.validation.rules.StructuralRules;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXParseException;

/** Reads one XMI file, and the local XMI files that its references lead to. */
public final class XmiReader {
  private final ReadRequest request;
  private final Findings findings;
  private final XmiSchemas schemas;
  private final List<XmiDocument> documents = new ArrayList<>();
  private final Map<EObject, Instance> instances = new IdentityHashMap<>();
  private final ValueObjects values = new ValueObjects(this::reference);
  private @Nullable Envelope envelope;
  private boolean incomplete;

  public XmiReader(ReadRequest request, Findings findings) {
    this.request = request;
    this.findings = findings;
    schemas = new XmiSchemas(request, findings, this::envelope);
  }

  public Population read(InputStream content) throws IOException {
    XmiDocument main = new XmiDocument(request.file(), schemas);
    documents.add(main);
    new Neighbours().getResources().add(main);
    if (!load(main, content)) {
      Population nothing = new Population(SchemaChoice.of(BundledSchemas.arm()), new Envelope());
      nothing.markIncomplete();
      return nothing;
    }
    XmiFile file = main.envelope();
    SchemaChoice choice = schemas.choose(file, file == null ? Span.FILE_START : main.span(file));
    Population read = new Population(choice, envelope());
    // Reading a document's values loads those that it refers to, so the list grows.
    for (int i = 0; i < documents.size(); i++) {
      readInstances(documents.get(i), i == 0 ? read::add : read::addImported, choice.schema());
    }
    // The objects' classes may be of another schema than the chosen one.
    Population population = read.moveTo(choice);
    checkNames(population);
    restoreInline(main, population);
    StructuralRules.checkReferences(population, findings);
    if (incomplete || documents.stream().anyMatch(document -> !document.faults.isEmpty())) {
      population.markIncomplete();
    }
    return population;
  }

  /** Decoded on first use, which is in mid-load if the schema's edition depends on it. */
  private Envelope envelope() {
    XmiFile file = documents.get(0).envelope();
    if (envelope == null && file != null) {
      Envelope decoded = new Envelope();
      guarded(documents.get(0), file, () -> EnvelopeObjects.decode(file, decoded));
      decoded.references().forEach(reference -> values.declareExternal(reference.name()));
      envelope = decoded;
    }
    return envelope != null ? envelope : new Envelope();
  }

  private boolean load(XmiDocument document, InputStream content) throws IOException {
    try {
      document.read(content, request.encoding());
      return true;
    } catch (XmiDocument.Unreadable e) {
      return refuse(new Span(e.line, 1, 0), String.valueOf(e.getMessage()));
    } catch (Resource.IOWrappedException e) {
      if (e.getCause() instanceof SAXParseException xml) {
        return refuse(
            new Span(Math.max(1, xml.getLineNumber()), Math.max(1, xml.getColumnNumber()), 0),
            explain(xml));
      }
      return refuse(Span.FILE_START, "this is not well-formed XML: " + e.getMessage());
    } catch (RuntimeException e) {
      // EMF lets many kinds of exception through when a document is XML but not XMI.
      return refuse(Span.FILE_START, "EMF cannot read this as XMI: " + e.getMessage());
    }
  }

  private static String explain(SAXParseException fault) {
    String message = String.valueOf(fault.getMessage());
    if (message.contains("0x" + Integer.toHexString(XmlText.UNDECODABLE))) {
      return "these bytes are not text in the file's encoding; state the right one with --encoding";
    }
    return message.contains("disallow-doctype-decl")
        ? "XMI must have no DOCTYPE"
        : "this is not well-formed XML: " + message;
  }

  private boolean refuse(Span span, String message) {
    findings.at(span, Severity.ERROR, StructuralRule.SYNTAX, null, message);
    return false;
  }

  private void readInstances(XmiDocument document, Consumer<Instance> add, Schema schema) {
    Metamodel metamodel = schemas.metamodel();
    for (EObject root : document.getContents()) {
      InstanceType type = metamodel.instanceType(root.eClass());
      if (type != null && reference(root) instanceof Instance instance) {
        instance.define(type, metamodel.values(root, type, this::reference));
        add.accept(instance);
      } else if (root instanceof XmiRecord record && reference(root) instanceof Instance instance) {
        guarded(document, root, () -> add.accept(define(instance, record, schema)));
      }
    }
    for (EObject root : document.getContents()) {
      if (root instanceof XmiRemainder remainder) {
        guarded(document, root, () -> apply(remainder));
      }
    }
    LoadFaults faults =
        new LoadFaults(
            document,
            metamodel,
            instances,
            document == documents.get(0) ? findings : new Findings());
    document.faults.forEach(faults::report);
  }

  private Object reference(@Nullable EObject target) {
    if (target == null) {
      return new Values.Unresolved("nothing");
    }
    if (target.eIsProxy()
        || !(target.eResource() instanceof XmiDocument document)
        || target.eContainer() != null
        || schemas.metamodel().instanceType(target.eClass()) == null
            && !(target instanceof XmiRecord)) {
      return new Values.Unresolved(
          EcoreUtil.getURI(target).deresolve(documents.get(0).getURI()).toString());
    }
    return instances.computeIfAbsent(
        target,
        key -> {
          Instance instance = InstanceIds.newInstance(document.id(target));
          instance.setPosition(document.span(target).line(), 1);
          if (document != documents.get(0)) {
            instance.setOrigin(new Origin(instance.label(), document.file, null, 0, Map.of()));
          }
          return instance;
        });
  }

  private Instance define(Instance instance, XmiRecord record, Schema schema) {
    List<XmiEntry> parts = record.getParts();
    if (parts.isEmpty() || parts.size() > 1 && !record.isComplex()) {
      throw new IllegalArgumentException("a record has one part, or several if it is complex");
    }
    Object[] all = parts.stream().flatMap(part -> values.all(part.getValues()).stream()).toArray();
    List<String> names = parts.stream().map(part -> ValueObjects.name(part.getName())).toList();
    int[] counts = parts.stream().mapToInt(part -> part.getValues().size()).toArray();
    instance.define(schema.instanceType(names, counts, record.isComplex()), all);
    return instance;
  }

  private void apply(XmiRemainder remainder) {
    Instance instance = instances.get(remainder.getInstance());
    String attribute = Objects.toString(remainder.getAttribute(), "");
    Slot slot = instance == null ? null : instance.type().slot(attribute);
    if (instance != null
        && slot != null
        && Values.identical(instance.values()[slot.index()], values.decode(remainder.getSeen()))) {
      instance.values()[slot.index()] = values.decode(remainder.getExact());
    }
  }

  private void guarded(XmiDocument document, EObject element, Runnable decoding) {
    try {
      decoding.run();
    } catch (IllegalArgumentException e) {
      incomplete = true;
      refuse(
          document == documents.get(0) ? document.span(element) : Span.FILE_START,
          "this " + element.eClass().getName() + " cannot be read: " + e.getMessage());
    }
  }

  private void checkNames(Population population) {
    Map<String, Instance> byName = new HashMap<>();
    for (Instance instance : population.ownInstances()) {
      Instance first =
          instance.name() == null ? null : byName.putIfAbsent(instance.name(), instance);
      if (first != null) {
        findings.error(
            StructuralRule.DUPLICATE_NAME,
            instance,
            null,
            "the name " + instance.name() + " is already taken, on line " + first.span().line());
      }
    }
  }

  /** An instance that was inline is so again, if it still has just one user. */
  private void restoreInline(XmiDocument main, Population population) {
    Referrers referrers = null;
    for (EObject root : main.getContents()) {
      Instance instance = instances.get(root);
      if (instance != null && InstanceIds.isInline(main.id(root))) {
        referrers = referrers != null ? referrers : new Referrers(population);
        int first = referrers.start(instance);
        if (referrers.end(instance) == first + 1) {
          instance.setOrigin(new Origin(null, null, referrers.source(first), 0, Map.of()));
        }
      }
    }
  }

  /** Resolves references to other documents, if those are XMI files on this machine. */
  private final class Neighbours extends ResourceSetImpl {
    private final Map<URI, Optional<Resource>> known = new HashMap<>();

    @Override
    public @Nullable Resource getResource(URI uri, boolean load) {
      return uri.equals(documents.get(0).getURI())
          ? documents.get(0)
          : known.computeIfAbsent(uri, this::open).orElse(null);
    }

    private Optional<Resource> open(URI uri) {
      if (!uri.isFile()
          || uri.hasAuthority() && !uri.authority().isEmpty()
          || !"xmi".equalsIgnoreCase(uri.fileExtension())) {
        return Optional.empty();
      }
      XmiDocument document = new XmiDocument(Path.of(uri.toFileString()), schemas);
      try (InputStream content = request.opener().open(document.file)) {
        document.read(content, request.encoding());
      } catch (IOException unreadable) {
        return Optional.empty();
      }
      documents.add(document);
      getResources().add(document);
      return Optional.of(document);
    }
  }
}
