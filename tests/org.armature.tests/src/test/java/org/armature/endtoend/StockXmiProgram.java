package org.armature.endtoend;

import java.util.Map;
import java.util.TreeMap;
import org.armature.model.ComplexInstances;
import org.armature.model.arm.products.ProductsPackage;
import org.armature.model.mim.support.SupportPackage;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;

/**
 * A user's program. Each argument is a step: a way to register packages, an {@code .ecore} file to
 * register, or an XMI file. For that it prints the number of roots and the errors in them.
 */
final class StockXmiProgram {
  private final ResourceSet resources = new ResourceSetImpl();

  private StockXmiProgram() {}

  public static void main(String[] steps) throws Exception {
    StockXmiProgram program = new StockXmiProgram();
    Resource.Factory.Registry.INSTANCE
        .getExtensionToFactoryMap()
        .put("*", new XMIResourceFactoryImpl());
    for (String step : steps) {
      switch (step) {
        case "arm" -> ProductsPackage.eINSTANCE.eClass();
        case "mim" -> SupportPackage.eINSTANCE.eClass();
        case "complex" -> program.registerComplex();
        default -> program.open(step);
      }
    }
  }

  private void registerComplex() {
    register(
        ComplexInstances.packageFor(
            (EPackage) resources.getResources().get(0).getContents().get(0)));
  }

  private void register(EPackage ePackage) {
    resources.getPackageRegistry().put(ePackage.getNsURI(), ePackage);
  }

  private void open(String file) throws Exception {
    Resource resource = resources.createResource(URI.createFileURI(file));
    resource.load(null);
    if (resource.getContents().get(0) instanceof EPackage ePackage) {
      register(ePackage);
      return;
    }
    Map<String, Integer> errors = new TreeMap<>();
    for (EObject root : resource.getContents()) {
      Diagnostic found = Diagnostician.INSTANCE.validate(root);
      for (Diagnostic each : found.getChildren()) {
        if (each.getSeverity() == Diagnostic.ERROR) {
          errors.merge(describe(each), 1, Integer::sum);
        }
      }
    }
    System.out.println(resource.getContents().size() + " " + errors);
  }

  private static String describe(Diagnostic error) {
    return error.getData().size() > 1
            && error.getData().get(1) instanceof EStructuralFeature feature
        ? feature.getEContainingClass().getName() + "." + feature.getName()
        : error.getMessage();
  }
}
