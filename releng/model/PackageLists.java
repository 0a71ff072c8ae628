import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * Writes every list of the bundled packages from the one in the Ecore files: the generator models,
 * {@code plugin.xml}, the manifest's exports, and the class through which the schemas load them.
 * Its argument is the folder of the bundle {@code org.armature.model}.
 */
public final class PackageLists {
  private static final List<String> SCHEMAS = List.of("arm", "mim");

  /**
   * A generated package registers those that its model uses, so each registers {@code exchange}.
   */
  private static final String GEN_MODEL =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <!-- Written by releng/model/PackageLists.java. EMF adds the classes when it loads this file. -->
      <genmodel:GenModel xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:genmodel="http://www.eclipse.org/emf/2002/GenModel"
          modelDirectory="/org.armature.model/src-gen" modelName="%2$s" complianceLevel="17.0" updateClasspath="false" bundleManifest="false"
          rootExtendsClass="org.armature.model.internal.ModelObject" suppressGenModelAnnotations="false" operationReflection="true" importOrganizing="true"
          usedGenPackages="exchange.genmodel#//exchange">
        <genPackages prefix="%2$s" basePackage="org.armature.model" ecorePackage="%1$s.ecore#/">
      %3$s  </genPackages>
      </genmodel:GenModel>
      """;

  private static final String EXCHANGE_GEN_MODEL =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <!-- Written by releng/model/PackageLists.java. EMF adds the classes when it loads this file. -->
      <genmodel:GenModel xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:genmodel="http://www.eclipse.org/emf/2002/GenModel"
          modelDirectory="/org.armature.model/src-gen" modelName="Exchange" complianceLevel="17.0" updateClasspath="false" bundleManifest="false"
          interfaceNamePattern="Xmi{0}" importOrganizing="true">
        <genPackages prefix="Exchange" basePackage="org.armature.model" adapterFactory="false" ecorePackage="exchange.ecore#/"/>
      </genmodel:GenModel>
      """;

  private static final String PLUGIN =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <!-- Written by releng/model/PackageLists.java. -->
      <plugin>
        <extension point="org.eclipse.emf.ecore.generated_package">
          <package uri="urn:armature:exchange" class="org.armature.model.exchange.XmiExchangePackage" genModel="model/exchange.genmodel"/>
      %s  </extension>
      </plugin>
      """;

  private static final String LOADER =
      """
      package org.armature.model.internal;

      import java.util.ArrayList;
      import java.util.List;
      import org.armature.model.bundled.BundledSchemas;
      import org.armature.schema.ecore.Metamodel;
      import org.eclipse.emf.ecore.EPackage;

      /** Written by releng/model/PackageLists.java. */
      public final class GeneratedPackages {
        private GeneratedPackages() {}

        public static List<EPackage> of(String schema) {
          List<EPackage> packages = new ArrayList<>();
      %s    return packages;
        }
      %s}
      """;

  /** Lets stock XMI read complex instances before any other has been made. */
  private static final String COMPLEX_EXTENSION =
      """
          <package uri="urn:armature:%s:complex" class="org.armature.model.internal.GeneratedPackages$Complex%s"/>
      """;

  /** EMF's extension point looks for a field of this name. */
  private static final String COMPLEX_HOLDER =
      """

        public interface Complex%2$s {
          EPackage eINSTANCE = Metamodel.of(BundledSchemas.%1$s()).complexPackage();
        }
      """;

  /** A subpackage of a schema. The prefix starts the names of its factory and package classes. */
  private record Subpackage(String schema, String name, String prefix, String namespace) {
    String javaPackage() {
      return "org.armature.model." + schema + "." + name;
    }

    String genPackage() {
      return "    <nestedGenPackages prefix=\"%s\" adapterFactory=\"false\" ecorePackage=\"%s.ecore#//%s\"/>\n"
          .formatted(prefix, schema, name);
    }

    String extension() {
      return "    <package uri=\"%s\" class=\"%s.%sPackage\" genModel=\"model/%s.genmodel\"/>\n"
          .formatted(namespace, javaPackage(), prefix, schema);
    }

    String statement() {
      return "    if (schema.equals(\"%s\")) packages.add(%s.%sPackage.eINSTANCE);\n"
          .formatted(schema, javaPackage(), prefix);
    }
  }

  private PackageLists() {}

  public static void main(String[] arguments) throws Exception {
    Path bundle = Path.of(arguments[0]);
    List<Subpackage> all = new ArrayList<>();
    for (String schema : SCHEMAS) {
      List<Subpackage> packages = read(schema, bundle.resolve("model/" + schema + ".ecore"));
      write(
          bundle.resolve("model/" + schema + ".genmodel"),
          GEN_MODEL.formatted(schema, capitalised(schema), join(packages, Subpackage::genPackage)));
      all.addAll(packages);
    }
    write(bundle.resolve("model/exchange.genmodel"), EXCHANGE_GEN_MODEL);
    write(
        bundle.resolve("plugin.xml"),
        PLUGIN.formatted(join(all, Subpackage::extension) + perSchema(COMPLEX_EXTENSION)));
    write(
        bundle.resolve("src-gen/org/armature/model/internal/GeneratedPackages.java"),
        LOADER.formatted(join(all, Subpackage::statement), perSchema(COMPLEX_HOLDER)));
    // Tycho and PDE read the manifest before anything is generated, so it is edited in place.
    Path manifest = bundle.resolve("META-INF/MANIFEST.MF");
    write(
        manifest,
        Files.readString(manifest)
            .replaceFirst(
                "(?m)(^ org\\.armature\\.model\\.(arm|mim)\\.\\w+,\\R)+",
                join(all, each -> " " + each.javaPackage() + ",\n")));
  }

  private static List<Subpackage> read(String schema, Path ecore) throws Exception {
    List<Subpackage> packages = new ArrayList<>();
    NodeList found =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(ecore.toFile())
            .getElementsByTagName("eSubpackages");
    for (int i = 0; i < found.getLength(); i++) {
      Element element = (Element) found.item(i);
      String name = element.getAttribute("name");
      // The XMI reader tells a file's schema by its namespaces.
      String namespace = "urn:armature:" + schema + ":" + name;
      if (!element.getAttribute("nsURI").equals(namespace)) {
        System.err.println(ecore + ": the nsURI of the package " + name + " must be " + namespace);
        System.exit(1);
      }
      packages.add(new Subpackage(schema, name, prefix(element), namespace));
    }
    return packages;
  }

  /** The detail {@code prefix} of the package's GenModel annotation, or else its own name. */
  private static String prefix(Element ePackage) {
    NodeList details = ePackage.getElementsByTagName("details");
    for (int i = 0; i < details.getLength(); i++) {
      Element detail = (Element) details.item(i);
      if (detail.getParentNode().getParentNode() == ePackage
          && detail.getAttribute("key").equals("prefix")) {
        return detail.getAttribute("value");
      }
    }
    return capitalised(ePackage.getAttribute("name"));
  }

  private static String capitalised(String name) {
    return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
  }

  private static String perSchema(String template) {
    return join(SCHEMAS, schema -> template.formatted(schema, capitalised(schema)));
  }

  private static <T> String join(List<T> items, Function<T, String> line) {
    return items.stream().map(line).collect(Collectors.joining());
  }

  private static void write(Path file, String text) throws IOException {
    if (!Files.exists(file) || !Files.readString(file).equals(text)) {
      Files.createDirectories(file.getParent());
      Files.writeString(file, text);
    }
  }
}
