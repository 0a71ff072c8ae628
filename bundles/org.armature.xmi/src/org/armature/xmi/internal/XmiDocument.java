package org.armature.xmi.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.armature.io.Limits;
import org.armature.model.exchange.XmiFile;
import org.armature.schema.data.Span;
import org.armature.schema.data.ValueText;
import org.armature.validation.InputException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.UnresolvedReferenceException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** An XMI file as EMF loads it, with each object's line. It fetches no DTD, entity or package. */
final class XmiDocument extends XMIResourceImpl {
  /** A value takes one element for each level; the rest are the document's own. */
  private static final int MOST_LEVELS = Limits.NESTING_DEPTH + 8;

  /**
   * From Java 24 on, these refuse sound files, since each {@code &amp;} counts as an entity. No
   * other entity can be declared here, and the depth has a limit of ours.
   */
  private static final List<String> LIFTED_LIMITS =
      List.of("maxElementDepth", "maxGeneralEntitySizeLimit", "totalEntitySizeLimit");

  final Path file;
  final List<XMIException> faults = new ArrayList<>();
  private final XmiSchemas schemas;
  private final Map<EObject, Integer> lines = new IdentityHashMap<>();
  private final Map<EObject, String> ids = new IdentityHashMap<>();
  private final Set<String> declaredIds = new HashSet<>();
  private @Nullable XmiFile envelope;

  XmiDocument(Path file, XmiSchemas schemas) {
    super(URI.createFileURI(file.toAbsolutePath().normalize().toString()));
    this.file = file;
    this.schemas = schemas;
  }

  void read(InputStream content, @Nullable Charset stated) throws IOException {
    try {
      load(
          new InputSource(XmlText.of(content, stated, file)),
          Map.of(
              XMLResource.OPTION_DEFER_IDREF_RESOLUTION,
              true,
              XMLResource.OPTION_PARSER_FEATURES,
              Map.of("http://apache.org/xml/features/disallow-doctype-decl", true)));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** It stands first, so it is known before the first instance is. */
  @Nullable XmiFile envelope() {
    return envelope;
  }

  Span span(EObject object) {
    return new Span(lines.getOrDefault(object, 1), 1, 0);
  }

  /** The object's id, even if an earlier object has the same. */
  @Nullable String id(EObject object) {
    return ids.get(object);
  }

  /** Whether an element has this id, even one from which no object could be made. */
  boolean declares(String id) {
    return declaredIds.contains(id);
  }

  @Override
  public void setID(EObject object, @Nullable String id) {
    if (id != null) {
      ids.put(object, id);
    }
    if (id == null || !getIDToEObjectMap().containsKey(id)) {
      super.setID(object, id);
    }
  }

  /** EMF would search the whole document for each id that is not there. */
  @Override
  protected @Nullable EObject getEObjectByID(String id) {
    return getIDToEObjectMap().get(id);
  }

  @Override
  protected XMLLoad createXMLLoad() {
    return new XMILoadImpl(createXMLHelper()) {
      @Override
      protected SAXParser makeParser() throws ParserConfigurationException, SAXException {
        SAXParser parser = SAXParserFactory.newDefaultInstance().newSAXParser();
        for (String limit : LIFTED_LIMITS) {
          parser.setProperty("jdk.xml." + limit, "0");
        }
        return parser;
      }

      @Override
      protected DefaultHandler makeDefaultHandler() {
        return new Handler(helper, options);
      }
    };
  }

  private record Link(EObject source, EReference feature, String ids, int line) {}

  private final class Handler extends SAXXMIHandler {
    private final List<Link> links = new ArrayList<>();
    private int depth;

    Handler(XMLHelper helper, Map<?, ?> options) {
      super(XmiDocument.this, helper, options);
    }

    @Override
    public void startElement(String namespace, String localName, String name, Attributes attributes)
        throws SAXException {
      if (++depth > MOST_LEVELS) {
        String cause = "elements are nested more than " + MOST_LEVELS + " deep, which is the limit";
        throw new UncheckedIOException(new InputException(file, getLineNumber(), cause));
      }

      if (depth > 1 && name.endsWith(":XMI")) {
        // EMF would skip it without a word.
        faults.add(new XMIException("misplaced", null, getLineNumber(), 1));
      }
      String id = attributes.getValue("xmi:id");
      if (id != null) {
        declaredIds.add(id);
      }
      super.startElement(namespace, localName, name, attributes);
    }

    @Override
    public void endElement(String namespace, String localName, String name) {
      depth--;
      super.endElement(namespace, localName, name);
    }

    @Override
    protected void handleObjectAttribs(@Nullable EObject object) {
      if (object != null) {
        lines.put(object, getLineNumber());
        if (envelope == null && object instanceof XmiFile first) {
          envelope = first;
        }
      }
      super.handleObjectAttribs(object);
    }

    @Override
    protected @Nullable EPackage getPackageForURI(@Nullable String namespace) {
      EPackage found = namespace == null ? null : schemas.find(namespace, getLineNumber());
      if (found == null) {
        String cause =
            namespace == null
                ? "an element has no namespace, so this is not XMI of product data"
                : "the namespace " + ValueText.of(namespace) + " is not one of this file's schema";
        throw new UncheckedIOException(new Unreadable(getLineNumber(), cause));
      }
      return found;
    }

    /** EMF's own late linking drops the repeats in a list, and forgets the line. */
    @Override
    protected void setValueFromId(EObject source, EReference feature, String targets) {
      if (targets.contains("#")
          || targets.isBlank()
          || feature.isContainment()
          || !feature.isChangeable()) {
        super.setValueFromId(source, feature, targets);
      } else {
        links.add(new Link(source, feature, targets, getLineNumber()));
      }
    }

    @Override
    public void endDocument() {
      super.endDocument();
      for (Link link : links) {
        for (StringTokenizer each = new StringTokenizer(link.ids); each.hasMoreTokens(); ) {
          resolve(link, each.nextToken());
        }
      }
    }

    private void resolve(Link link, String id) {
      EObject target;
      try {
        target = getEObject(id);
      } catch (RuntimeException malformedPath) {
        target = null;
      }
      if (target == null) {
        faults.add(
            new UnresolvedReferenceException(link.source, link.feature, id, null, link.line, 1));
      } else if (!link.feature.getEType().isInstance(target)
          || !link.feature.isMany() && link.source.eIsSet(link.feature)) {
        faults.add(
            new IllegalValueException(link.source, link.feature, target, null, null, link.line, 1));
      } else if (link.feature.isMany()) {
        @SuppressWarnings("unchecked")
        InternalEList<EObject> list = (InternalEList<EObject>) link.source.eGet(link.feature);
        list.addUnique(target);
      } else {
        link.source.eSet(link.feature, target);
      }
    }

    @Override
    protected void handleSchemaLocation() {
      // Packages come from the known schemas, never from a location that the file names.
    }

    @Override
    public void error(XMIException fault) {
      faults.add(fault);
    }
  }

  /** The file is not XMI of a known schema; the reader reports this as a syntax error. */
  static final class Unreadable extends IOException {
    private static final long serialVersionUID = 1L;

    final int line;

    Unreadable(int line, String message) {
      super(message);
      this.line = line;
    }
  }
}
