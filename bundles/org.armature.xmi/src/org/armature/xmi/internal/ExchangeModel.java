package org.armature.xmi.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.impl.EPackageImpl;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.jspecify.annotations.Nullable;

/** The package in {@code model/exchange.ecore}, used reflectively. */
public final class ExchangeModel {
  public static final String NAMESPACE = "urn:armature:exchange";
  public static final EPackage PACKAGE = load();

  private ExchangeModel() {}

  private static EPackage load() {
    synchronized (EPackage.Registry.INSTANCE) {
      EcorePackage.eINSTANCE.eClass();
      Resource resource = new XMIResourceImpl(URI.createURI(NAMESPACE));
      try (InputStream in = ExchangeModel.class.getResourceAsStream("/model/exchange.ecore")) {
        resource.load(in, Map.of());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      EcoreUtil.resolveAll(resource);
      EPackageImpl loaded = (EPackageImpl) resource.getContents().get(0);
      loaded.freeze();
      return loaded;
    }
  }

  static EObject create(String className) {
    return EcoreUtil.create((EClass) PACKAGE.getEClassifier(className));
  }

  static boolean is(EObject object, String className) {
    return object.eClass() == PACKAGE.getEClassifier(className);
  }

  static @Nullable Object get(EObject object, String feature) {
    return object.eGet(object.eClass().getEStructuralFeature(feature));
  }

  static String text(EObject object, String feature) {
    return Objects.toString(get(object, feature), "");
  }

  static EObject set(EObject object, String feature, Object value) {
    object.eSet(object.eClass().getEStructuralFeature(feature), value);
    return object;
  }

  @SuppressWarnings("unchecked")
  static InternalEList<EObject> list(EObject object, String feature) {
    return (InternalEList<EObject>) Objects.requireNonNull(get(object, feature));
  }
}
