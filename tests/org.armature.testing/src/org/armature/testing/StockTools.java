package org.armature.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.eclipse.ocl.OCLInput;
import org.eclipse.ocl.ParserException;
import org.eclipse.ocl.ecore.Constraint;
import org.eclipse.ocl.ecore.EcoreEnvironmentFactory;
import org.eclipse.ocl.ecore.OCL;

/** Loads an export with EMF and Eclipse OCL alone, so it also runs with none of our bundles. */
public final class StockTools {
  private StockTools() {}

  /** Takes the {@code .ecore} and the {@code .ocl}, and prints how many invariants there are. */
  public static void main(String[] arguments) throws IOException, ParserException {
    OCL ocl = OCL.newInstance(new EcoreEnvironmentFactory(registry(load(Path.of(arguments[0])))));
    System.out.println(invariants(ocl, Path.of(arguments[1])).size());
  }

  public static EPackage load(Path ecore) throws IOException {
    Resource resource =
        new EcoreResourceFactoryImpl().createResource(URI.createFileURI(ecore.toString()));
    new ResourceSetImpl().getResources().add(resource);
    resource.load(Map.of());
    return (EPackage) resource.getContents().get(0);
  }

  public static List<String> errors(EPackage ePackage) {
    return Diagnostician.INSTANCE.validate(ePackage).getChildren().stream()
        .filter(problem -> problem.getSeverity() >= Diagnostic.ERROR)
        .map(Diagnostic::getMessage)
        .toList();
  }

  public static EPackage.Registry registry(EPackage ePackage) {
    EPackage.Registry registry = new ResourceSetImpl().getPackageRegistry();
    registry.put(ePackage.getNsURI(), ePackage);
    return registry;
  }

  public static List<Constraint> invariants(OCL ocl, Path document)
      throws IOException, ParserException {
    return ocl.parse(new OCLInput(Files.readString(document))).stream()
        .filter(constraint -> "invariant".equals(constraint.getStereotype()))
        .toList();
  }
}
