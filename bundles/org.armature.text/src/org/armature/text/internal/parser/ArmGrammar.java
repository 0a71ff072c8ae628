package org.armature.text.internal.parser;

import org.armature.text.services.ArmGrammarAccess;
import org.armature.text.syntax.SyntaxPackage;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;

/** The grammar, loaded on first use. Reading needs no injector, which would slow every start. */
public final class ArmGrammar {
  private static final ArmGrammarAccess ACCESS;

  static {
    // The generated packages enter themselves in EMF's global registry, which is a plain map.
    synchronized (EPackage.Registry.INSTANCE) {
      ACCESS = load();
    }
  }

  private ArmGrammar() {}

  public static ArmGrammarAccess access() {
    return ACCESS;
  }

  private static ArmGrammarAccess load() {
    XtextResourceSet resources = new XtextResourceSet();
    resources.getPackageRegistry().put(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
    resources.getPackageRegistry().put(SyntaxPackage.eNS_URI, SyntaxPackage.eINSTANCE);
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
    GrammarProvider provider = new GrammarProvider("org.armature.text.Arm", () -> resources);
    provider.setClassLoader(ArmGrammar.class.getClassLoader());
    return new ArmGrammarAccess(provider);
  }
}
