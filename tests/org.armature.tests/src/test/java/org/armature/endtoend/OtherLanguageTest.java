package org.armature.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import com.google.common.collect.Streams;
import com.google.inject.Injector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.armature.core.Armature;
import org.armature.endtoend.orders.OrdersStandaloneSetup;
import org.armature.endtoend.orders.orders.Order;
import org.armature.model.arm.products.Part;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.build.BuildRequest;
import org.eclipse.xtext.build.IncrementalBuilder;
import org.eclipse.xtext.resource.IResourceDescriptions;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.ResourceServiceProviderServiceLoader;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.ResourceDescriptionsData;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A second Xtext language, with stock scoping and linking, refers to instances in an .arm file. */
class OtherLanguageTest {
  private static final Injector ORDERS =
      new OrdersStandaloneSetup().createInjectorAndDoEMFRegistration();

  @TempDir Path folder;
  private URI stock;
  private URI order;

  @BeforeEach
  void writeFiles() throws IOException {
    write("bolts.arm", "Part bolt { id: \"M8\" }");
    stock =
        write(
            "stock.arm",
            """
        import "bolts.arm"
        Part bracket { id: "BR-100", name: "Bracket" }
        Part_version bracket_a { id: "A", of_product: bracket }
        """);
    order = write("spares.orders", "order 2 bracket\norder 1 bracket_a\norder 8 bolt");
  }

  private URI write(String name, String text) throws IOException {
    return URI.createFileURI(Files.writeString(folder.resolve(name), text).toString());
  }

  @Test
  void aReferenceResolvesToTheGeneratedObject() {
    XtextResourceSet resources = ORDERS.getInstance(XtextResourceSet.class);
    Armature.create().register(resources);
    Resource parts = resources.getResource(stock, true);
    Resource spares = resources.getResource(order, true);

    Part part = ((Order) spares.getContents().get(0)).getLines().get(0).getPart();

    assertEquals("BR-100", part.getId());
    assertSame(parts.getEObject("bracket"), part);
    EcoreUtil.resolveAll(spares);
    // A version is no part, and the bolt's file is not in the resource set.
    assertEquals(
        List.of(2, 3), spares.getErrors().stream().map(Resource.Diagnostic::getLine).toList());
  }

  /** The builder and the registry are those of Xtext's language server. */
  @Test
  void theBuilderIndexesTheFilesAndLinksAgainWhenOneChanges() throws IOException {
    IResourceServiceProvider.Registry languages = new ResourceServiceProviderServiceLoader().get();
    languages
        .getExtensionToFactoryMap()
        .put("orders", ORDERS.getInstance(IResourceServiceProvider.class));
    List<Integer> faultyLines = new ArrayList<>();
    BuildRequest request = new BuildRequest();
    request.setBaseDir(URI.createFileURI(folder + "/"));
    request.setResourceSet(ORDERS.getInstance(XtextResourceSet.class));
    ResourceDescriptionsData.ResourceSetAdapter.installResourceDescriptionsData(
        request.getResourceSet(), request.getState().getResourceDescriptions());
    request.setAfterValidate(
        (uri, issues) -> {
          issues.forEach(issue -> faultyLines.add(issue.getLineNumber()));
          return false;
        });
    IncrementalBuilder builder = ORDERS.getInstance(IncrementalBuilder.class);

    request.setDirtyFiles(List.of(order, stock, stock.trimSegments(1).appendSegment("bolts.arm")));
    IResourceDescriptions index =
        builder
            .build(request, languages::getResourceServiceProvider)
            .getIndexState()
            .getResourceDescriptions();

    assertEquals(List.of(2), faultyLines);
    assertEquals(
        List.of("bracket Part #bracket", "bracket_a PartVersion #bracket_a"),
        Streams.stream(index.getResourceDescription(stock).getExportedObjects())
            .map(
                each ->
                    each.getName()
                        + " "
                        + each.getEClass().getName()
                        + " #"
                        + each.getEObjectURI().fragment())
            .toList());

    faultyLines.clear();
    request.setDirtyFiles(List.of(write("bolts.arm", "Part screw { id: \"M8\" }")));
    builder.build(request, languages::getResourceServiceProvider);

    assertEquals(List.of(2, 3), faultyLines);
  }
}
