package org.armature.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathNodes;
import org.armature.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;

/** No build depends on Eclipse's project files, so nothing else would notice them going stale. */
class EclipseProjectsTest {
  static List<Path> plugins() throws IOException {
    try (Stream<Path> folders = Files.walk(Project.ROOT, 2)) {
      return folders
          .map(Project.ROOT::relativize)
          .filter(folder -> folder.startsWith("bundles") || folder.startsWith("tests"))
          .map(Project.ROOT::resolve)
          .filter(folder -> Files.exists(folder.resolve("META-INF/MANIFEST.MF")))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("plugins")
  void aProjectIsNamedAfterItsFolder(Path plugin) throws XPathExpressionException {
    assertEquals(
        List.of(plugin.getFileName().toString()), select(plugin.resolve(".project"), "/*/name"));
  }

  @ParameterizedTest
  @MethodSource("plugins")
  void eclipseCompilesTheFoldersThatTychoDoes(Path plugin)
      throws IOException, XPathExpressionException {
    Properties build = new Properties();
    try (Reader reader = Files.newBufferedReader(plugin.resolve("build.properties"))) {
      build.load(reader);
    }
    assertEquals(
        Arrays.asList(build.getProperty("source..").split("/(,\\s*|$)")),
        select(plugin.resolve(".classpath"), "//*[@kind='src']/@path"),
        plugin + "/.classpath");
  }

  @Test
  void eclipseAndTychoBothFindTheCoreTarget() throws XPathExpressionException {
    List<String> name = select(Project.ROOT.resolve(".project"), "/*/name");
    assertEquals(name, select(Project.ROOT.resolve("pom.xml"), "/*/*[name()='artifactId']"));
    assertEquals(
        List.of("file:${project_loc:" + name.get(0) + "}/releng/platform/core.target"),
        select(Project.ROOT.resolve("releng/platform/workbench.target"), "//location/@uri"));
  }

  private static List<String> select(Path file, String xpath) throws XPathExpressionException {
    assertTrue(Files.exists(file), file + " is missing");
    XPathNodes nodes =
        XPathFactory.newInstance()
            .newXPath()
            .evaluateExpression(xpath, new InputSource(file.toUri().toString()), XPathNodes.class);
    return StreamSupport.stream(nodes.spliterator(), false).map(Node::getTextContent).toList();
  }
}
