package org.armature.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.armature.testing.Project;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.codegen.merge.java.JControlModel;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Runs EMF's generator on a {@code .genmodel}, and then the Java compiler. */
final class GeneratedJava {
  private GeneratedJava() {}

  /** Returns the sources, which have compiled. */
  static List<Path> compile(Path genModelFile, Path folder) throws IOException {
    ResourceSet resources = new ResourceSetImpl();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    resources.getPackageRegistry().put(GenModelPackage.eNS_URI, GenModelPackage.eINSTANCE);
    GenModel model =
        (GenModel)
            resources
                .getResource(URI.createFileURI(genModelFile.toString()), true)
                .getContents()
                .get(0);
    model.reconcile();
    model.setCanGenerate(true);
    EcorePlugin.getPlatformResourceMap()
        .put(model.getModelPluginID(), URI.createFileURI(folder + "/"));
    Generator generator =
        new Generator() {
          /** There is no older code to merge with, which would need the Java tools of Eclipse. */
          @Override
          public JControlModel getJControlModel() {
            return new JControlModel();
          }
        };
    generator
        .getAdapterFactoryDescriptorRegistry()
        .addDescriptor(GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
    generator.setInput(model);
    Diagnostic outcome =
        generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor());
    assertEquals(Diagnostic.OK, outcome.getSeverity(), outcome::toString);
    List<Path> sources = Project.files(folder, ".java");
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-nowarn",
                "-encoding",
                "UTF-8",
                "-cp",
                stockClassPath(),
                "-d",
                folder.resolve("bin").toString()));
    sources.forEach(source -> arguments.add(source.toString()));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, arguments.toArray(String[]::new)),
        errors::toString);
    return sources;
  }

  /** The libraries, without our bundles. */
  static String stockClassPath() {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(
            entry ->
                entry.endsWith(".jar")
                    && !Path.of(entry).getFileName().toString().contains("armature"))
        .collect(Collectors.joining(File.pathSeparator));
  }
}
