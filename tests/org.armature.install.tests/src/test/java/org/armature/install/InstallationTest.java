package org.armature.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.wiring.FrameworkWiring;

/** Starts the platform into which the build has had the p2 director install the feature. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class InstallationTest {
  private static final Path INSTALLATION = Path.of(System.getProperty("armature.installation"));

  private static BundleContext framework;

  @BeforeAll
  static void start() throws Exception {
    EclipseStarter.setInitialProperties(
        Map.of(
            "osgi.install.area", INSTALLATION.toUri().toString(),
            "osgi.configuration.area", INSTALLATION.resolve("configuration").toUri().toString(),
            "osgi.syspath", INSTALLATION.resolve("plugins").toString(),
            "osgi.instance.area", "@none",
            "osgi.compatibility.bootdelegation", "false",
            "osgi.os", "linux",
            "osgi.ws", "gtk",
            "osgi.arch", "x86_64"));
    framework = EclipseStarter.startup(new String[0], null);
    framework.getBundle().adapt(FrameworkWiring.class).resolveBundles(null);
  }

  @AfterAll
  static void stop() throws Exception {
    EclipseStarter.shutdown();
  }

  /** First, while EMF knows of Armature through its extension points alone. */
  @Test
  @Order(1)
  void stockXmiOpensAFileThatBeginsWithAComplexInstance(@TempDir Path folder) throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("inch.xmi"),
            """
            <?xml version="1.0" encoding="UTF-8"?>
            <c:ConversionBasedUnit-LengthUnit xmlns:c="urn:armature:arm:complex" name="inch"/>
            """);
    Bundle emf = bundle("org.eclipse.emf.ecore");
    Class<?> uri = emf.loadClass("org.eclipse.emf.common.util.URI");
    Class<?> set = emf.loadClass("org.eclipse.emf.ecore.resource.impl.ResourceSetImpl");
    Object address = uri.getMethod("createURI", String.class).invoke(null, file.toUri() + "#/");
    Object inch =
        set.getMethod("getEObject", uri, boolean.class)
            .invoke(set.getConstructor().newInstance(), address, true);
    assertEquals("inch", inch.getClass().getMethod("getName").invoke(inch));
  }

  @Test
  void everyBundleResolves() {
    assertEquals(
        List.of(),
        Arrays.stream(framework.getBundles())
            .filter(bundle -> bundle.getState() == Bundle.INSTALLED)
            .map(Bundle::getSymbolicName)
            .toList());
    assertTrue(bundle("org.armature.ui").getState() >= Bundle.RESOLVED);
  }

  @Test
  void thePlatformKeepsItsOwnEmf() {
    assertEquals(38, bundle("org.eclipse.emf.ecore").getVersion().getMinor());
  }

  @Test
  void theInstalledBundlesEvaluateARule(@TempDir Path folder) throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("loop.arm"),
            "Part p { id: \"P\" }\n"
                + "Part_version v { id: \"A\", of_product: p }\n"
                + "Product_version_relationship r { relating_version: v, related_version: v }\n");
    Bundle core = bundle("org.armature.core");
    Class<?> api = core.loadClass("org.armature.core.Armature");
    Object report =
        api.getMethod("validate", Path.class).invoke(api.getMethod("create").invoke(null), file);
    String findings =
        core.loadClass("org.armature.validation.FileReport")
            .getMethod("findings")
            .invoke(report)
            .toString();
    assertTrue(findings.contains("[Product_version_relationship.WR1]"), findings);
  }

  private static Bundle bundle(String name) {
    return Arrays.stream(framework.getBundles())
        .filter(bundle -> name.equals(bundle.getSymbolicName()))
        .findFirst()
        .orElseThrow(() -> new AssertionError(name + " is not installed"));
  }
}
