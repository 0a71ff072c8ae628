package org.armature.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Plain Maven reads the poms, and Tycho the manifests and the target. They must agree. */
class PomsTest {
  private static final String BUNDLE = "<artifactId>(org\\.armature\\.\\w+)</artifactId><version>";
  private static final String LIBRARY = "<artifactId>([^<]+</artifactId><version>[^<]+)</version>";

  @Test
  void eachPomBringsTheBundlesThatItsManifestRequires() throws IOException {
    Set<String> bundles = find(BUNDLE, read("releng/runtime/pom.xml"));
    assertFalse(bundles.isEmpty());
    for (String bundle : bundles) {
      String manifest = read("bundles/" + bundle + "/META-INF/MANIFEST.MF").replaceAll("\\R ", "");
      Set<String> missing =
          find("(org\\.armature\\.\\w+)", find("Require-Bundle:(.*)", manifest).toString());
      missing.removeAll(brought(bundle));
      assertEquals(Set.of(), missing, "missing from the pom of " + bundle);
    }
  }

  private static Set<String> brought(String bundle) throws IOException {
    Set<String> all = new TreeSet<>();
    for (String direct : find(BUNDLE, read("bundles/" + bundle + "/pom.xml"))) {
      all.add(direct);
      all.addAll(brought(direct));
    }
    return all;
  }

  @Test
  void theLibrariesHaveTheTargetsVersions() throws IOException {
    String pom = read("pom.xml");
    String xtext = find("<xtext.version>([^<]+)", pom).iterator().next();
    String managed =
        pom.substring(
            pom.indexOf("<dependencyManagement>"), pom.indexOf("</dependencyManagement>"));
    Set<String> libraries = find(LIBRARY, managed.replace("${xtext.version}", xtext));
    assertFalse(libraries.isEmpty());
    libraries.removeAll(find(LIBRARY, read("releng/platform/core.target").replaceAll("\\s", "")));
    assertEquals(Set.of(), libraries, "not in core.target");
  }

  private static String read(String file) throws IOException {
    return Files.readString(Release.ROOT.resolve(Path.of(file)));
  }

  private static Set<String> find(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(found -> found.group(1))
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
