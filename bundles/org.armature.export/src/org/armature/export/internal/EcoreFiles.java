package org.armature.export.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.armature.export.internal.ocl.OclExport;
import org.armature.schema.Names;
import org.armature.schema.Schema;
import org.armature.schema.ecore.Metamodel;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** The contents of the {@code .ecore} and {@code .genmodel} files. */
public final class EcoreFiles {
  /** From this size on, the generator's usual code passes Java's limit on a method's length. */
  private static final int LARGE = 200;

  private final EPackage ePackage;

  public EcoreFiles(Schema schema) {
    ePackage = Metamodel.documentedPackage(schema);
    ePackage.eAllContents().forEachRemaining(EcoreFiles::escapeDocumentation);
    ePackage.getEClassifiers().add(objectClass());
  }

  private static EClass objectClass() {
    EClass object = EcoreFactory.eINSTANCE.createEClass();
    object.setName(OclExport.OBJECT_CLASS);
    object.setAbstract(true);
    object.setInterface(true);
    object.setInstanceClass(EObject.class);
    object.getESuperTypes().add(EcorePackage.Literals.EOBJECT);
    EcoreUtil.setDocumentation(
        object, "Any object. The OCL document's definitions and global rules have this context.");
    return object;
  }

  /** The name of the package, and of each file. */
  public String name() {
    return ePackage.getName();
  }

  /** EMF takes documentation as HTML, and copies it into Javadoc as it is. */
  private static void escapeDocumentation(EObject object) {
    if (object instanceof EModelElement element && EcoreUtil.getDocumentation(element) != null) {
      StringBuilder html = new StringBuilder();
      for (int c : EcoreUtil.getDocumentation(element).codePoints().toArray()) {
        boolean endsComment =
            c == '/' && (html.isEmpty() || "*\n".indexOf(html.charAt(html.length() - 1)) >= 0);
        if (endsComment || "&<>@\\".indexOf(c) >= 0) {
          html.append("&#").append(c).append(';');
        } else {
          html.appendCodePoint(isAllowedInXml(c) ? c : ' ');
        }
      }
      EcoreUtil.setDocumentation(element, html.toString());
    }
  }

  private static boolean isAllowedInXml(int c) {
    return c == '\n'
        || !Character.isISOControl(c)
            && Character.getType(c) != Character.SURROGATE
            && c != 0xFFFE
            && c != 0xFFFF;
  }

  public void writeEcore(OutputStream out) throws IOException {
    Resource resource =
        new EcoreResourceFactoryImpl().createResource(URI.createURI(name() + ".ecore"));
    resource.getContents().add(ePackage);
    resource.save(
        out, Map.of(XMLResource.OPTION_ENCODING, "UTF-8", Resource.OPTION_LINE_DELIMITER, "\n"));
  }

  /** It lists no classes: EMF adds them from the {@code .ecore} when it loads the file. */
  public String genModel() {
    String prefix =
        Arrays.stream(name().split("_"))
            .filter(word -> !word.isEmpty())
            .map(word -> Names.upper(word.substring(0, 1)) + word.substring(1))
            .collect(Collectors.joining());
    while (clashes(prefix)) {
      prefix += "Schema";
    }
    String large =
        ePackage.getEClassifiers().size() < LARGE
            ? ""
            : "\n      loadInitialization=\"true\" literalsInterface=\"false\" adapterFactory=\"false\"";
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <genmodel:GenModel xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI"
            xmlns:genmodel="http://www.eclipse.org/emf/2002/GenModel"
            modelDirectory="/%1$s/src-gen" modelPluginID="%1$s" modelName="%2$s"
            importerID="org.eclipse.emf.importer.ecore" complianceLevel="17.0" importOrganizing="true"
            rootExtendsClass="org.eclipse.emf.ecore.impl.MinimalEObjectImpl$Container">
          <foreignModel>%1$s.ecore</foreignModel>
          <genPackages prefix="%2$s" ecorePackage="%1$s.ecore#/"%3$s/>
        </genmodel:GenModel>
        """
        .formatted(name(), prefix, large);
  }

  private boolean clashes(String prefix) {
    return ePackage.getEClassifiers().stream()
        .map(EClassifier::getName)
        .anyMatch(
            name ->
                name.equalsIgnoreCase(prefix + "Package")
                    || name.equalsIgnoreCase(prefix + "Factory"));
  }
}
