package org.armature.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The archive, unpacked outside the checkout and run on a Java that has no compiler. */
@DisabledOnOs(OS.WINDOWS)
class DistributionTest {
  /** Those that docs/install.md names. */
  private static final String MODULES =
      "java.base,java.desktop,java.logging,java.xml,jdk.charsets,jdk.unsupported";

  private static final String NAME = "armature-" + Release.VERSION;
  private static final Path ARCHIVE = Release.ROOT.resolve("releng/distribution/target/" + NAME);

  @TempDir static Path scratch;
  private static Path home;

  @BeforeAll
  static void unpack() throws Exception {
    Path folder = Files.createDirectory(scratch.resolve("with space"));
    Outcome.of(new ProcessBuilder("tar", "-xzf", ARCHIVE + ".tar.gz").directory(folder.toFile()))
        .expect(0);
    home = folder.resolve(NAME);
    Files.createSymbolicLink(scratch.resolve("armature"), home.resolve("bin/armature"));
    String jlink = System.getProperty("java.home") + "/bin/jlink";
    Outcome.of(new ProcessBuilder(jlink, "--add-modules", MODULES, "--output", scratch + "/jre"))
        .expect(0);
    assertFalse(Files.exists(scratch.resolve("jre/bin/javac")));
  }

  private static Outcome armature(String... arguments) throws Exception {
    return armatureWith(Map.of(), arguments);
  }

  private static Outcome armatureWith(Map<String, String> variables, String... arguments)
      throws Exception {
    List<String> command = new ArrayList<>(List.of(scratch + "/armature"));
    command.addAll(List.of(arguments));
    ProcessBuilder run = new ProcessBuilder(command).directory(home.toFile());
    run.environment().keySet().retainAll(Set.of("PATH"));
    run.environment().put("JAVA_HOME", scratch + "/jre");
    run.environment().put("HOME", scratch + "/user");
    run.environment().putAll(variables);
    return Outcome.of(run);
  }

  @Test
  void tellsItsVersion() throws Exception {
    String version = Release.VERSION.replace("-SNAPSHOT", "");
    assertEquals("armature " + version + "\n", armature("--version").expect(0).output());
  }

  @ParameterizedTest
  @ValueSource(strings = {"ARMATURE_OPTS", "JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"})
  void aMistypedOptionForJavaIsNoVerdict(String variable) throws Exception {
    armatureWith(Map.of(variable, "-Xmx8gb"), "check", "examples/bike-rack.stp")
        .expect(2)
        .says("armature: Java cannot start", "-Xmx8gb");
    armatureWith(Map.of(variable, "-Xmx200m"), "check", "examples/door-stop-broken.stp").expect(1);
  }

  /** To this Java, classes of a far later version are what ours are to Java 11. */
  @Test
  void aJavaThatIsTooOldIsNoVerdict() throws Exception {
    Path later = scratch.resolve("later");
    Files.createDirectories(later.resolve("lib"));
    Files.createDirectories(later.resolve("bin"));
    Files.copy(home.resolve("bin/armature"), later.resolve("bin/armature"));
    try (ZipOutputStream jar =
        new ZipOutputStream(Files.newOutputStream(later.resolve("lib/armature.jar")))) {
      jar.putNextEntry(new ZipEntry("org/armature/cli/Main.class"));
      jar.write(HexFormat.of().parseHex("cafebabe000003e8"));
    }
    ProcessBuilder run = new ProcessBuilder("sh", later + "/bin/armature", "--version");
    run.environment().put("XDG_CACHE_HOME", later.toString());
    Outcome.of(run).expect(2).says("Java 17 or later is needed").neverSays("Error");
  }

  /** With -Xshare:on, Java refuses to start unless it can use the archive. */
  @Test
  void theClassArchiveFitsAMachineWithMuchMemory() throws Exception {
    // Java 17 archives no class from a folder with a space in its path.
    Path plain = scratch.resolve("plain");
    Outcome.of(new ProcessBuilder("cp", "-R", home.toString(), plain.toString())).expect(0);
    ProcessBuilder run = new ProcessBuilder(plain + "/bin/armature", "--version");
    run.environment().keySet().retainAll(Set.of("PATH"));
    run.environment().put("JAVA_HOME", System.getProperty("java.home"));
    run.environment().put("HOME", scratch + "/user");
    run.environment().put("ARMATURE_OPTS", "-XX:MaxRAM=64g -Xshare:on -Xlog:class+load");
    Outcome.of(run).expect(0).says("org.armature.cli.Main source: shared objects file");
  }

  @Test
  void aTerminalGetsItsOwnEncodingAndAProgramGetsUtf8() throws Exception {
    String part = "Part p { id: \"P-1\", name: \"Tap ⌀ 8\" }\n";
    String file = Release.write(scratch.resolve("tap.arm"), part).toString();
    String latin = "-Dstdout.encoding=ISO-8859-1 -Darmature.terminal.out=";
    armatureWith(Map.of("ARMATURE_OPTS", latin + true), "show", file).says("Tap \\u2300 8");
    armatureWith(Map.of("ARMATURE_OPTS", latin + false), "show", file).says("Tap ⌀ 8");
  }

  @Test
  void validatesConvertsAndDrawsItsExamples() throws Exception {
    String step = scratch + "/rack.stp";
    armature("convert", "examples/bike-rack.arm", step).expect(0);
    armature("convert", step, scratch + "/rack.xmi").expect(0);
    armature("validate", "examples/bike-rack.arm", step, scratch + "/rack.xmi").expect(0);
    armature("validate", "examples/bike-rack-broken.arm").expect(1).says(": error: ");
    armature("diagram", step, "--out", scratch + "/rack.svg").expect(0);
    assertTrue(Files.readString(scratch.resolve("rack.svg")).contains("Rear rack"));
  }

  @Test
  void evaluatesTheRulesOfANewSchema() throws Exception {
    Path schema =
        Release.write(
            scratch.resolve("shop.exp"),
            "SCHEMA shop; ENTITY bolt; size : REAL; WHERE WR1: size > 0; END_ENTITY; END_SCHEMA;");
    Path data = Release.write(scratch.resolve("shop.arm"), "schema shop\nbolt b { size: -1.0 }\n");
    armature("validate", "--schema", schema.toString(), data.toString())
        .expect(1)
        .says("[bolt.WR1]");
  }

  @Test
  void aFileThatKeepsTheModulesRulesNeedsNeitherEclipseOclNorEcore() throws Exception {
    armatureWith(
            Map.of("ARMATURE_OPTS", "-Xlog:class+load"), "check", "examples/door-stop-broken.stp")
        .expect(1)
        .says("org.armature.ocl.internal.PlainEvaluation ")
        .neverSays("OCLStandardLibraryImpl")
        .neverSays("EcorePackageImpl");
  }

  @Test
  void theClassesThatTheBuildHasLinkedPassVerification() throws Exception {
    int lambdas = 0;
    try (URLClassLoader loader =
        new URLClassLoader(
            new URL[] {home.resolve("lib/armature.jar").toUri().toURL()},
            ClassLoader.getPlatformClassLoader())) {
      for (String name : jars()) {
        try (JarFile jar = new JarFile(home.resolve("lib").resolve(name).toFile())) {
          String entries = jar.stream().map(ZipEntry::getName).collect(Collectors.joining("\n"));
          for (String lambda :
              matches("(?m)^(org/armature/.*\\$linked\\$\\d+)\\.class$", entries)) {
            // Asking for its methods has Java verify a class.
            for (String each : List.of(lambda, lambda.substring(0, lambda.indexOf("$$linked")))) {
              loader.loadClass(each.replace('/', '.')).getDeclaredMethods();
            }
            lambdas++;
          }
        }
      }
    }
    assertTrue(lambdas > 1000, lambdas + " lambdas");
  }

  @Test
  void pathsComeFromStandardInput() throws Exception {
    String script = "ls examples/*.stp | bin/armature check --format jsonl --files-from - | wc -l";
    ProcessBuilder run = new ProcessBuilder("sh", "-c", script).directory(home.toFile());
    run.environment()
        .putAll(Map.of("JAVA_HOME", scratch + "/jre", "XDG_CACHE_HOME", scratch + "/user/.cache"));
    assertEquals("2", Outcome.of(run).expect(0).output().strip());
  }

  @Test
  void bashCompletesCommandsOptionsAndValues() throws Exception {
    assumeTrue(Files.exists(Path.of("/bin/bash")));
    String script =
        """
        source completion/armature.bash
        try() {
          COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE="$*" COMPREPLY=()
          _complete_armature 2>/dev/null
          echo "${COMPREPLY[*]}"
        }
        try armature val
        try armature validate --fail
        try armature validate --format sa
        try armature schema co
        """;
    Outcome bash =
        Outcome.of(new ProcessBuilder("/bin/bash", "-c", script).directory(home.toFile()));
    assertEquals("validate\n--fail-on\nsarif\ncompile\n", bash.output());
  }

  @Test
  void theZipHoldsTheSameFiles() throws IOException {
    try (ZipFile zip = new ZipFile(ARCHIVE + ".zip");
        Stream<Path> files = Files.walk(home)) {
      assertEquals(
          files
              .filter(Files::isRegularFile)
              .map(file -> NAME + "/" + home.relativize(file))
              .sorted()
              .toList(),
          zip.stream()
              .filter(entry -> !entry.isDirectory())
              .map(ZipEntry::getName)
              .sorted()
              .toList());
    }
    assertTrue(Files.readString(home.resolve("bin/armature.cmd")).startsWith("@echo off\r\n"));
  }

  @Test
  void theClassPathNamesEveryJar() throws IOException {
    try (JarFile main = new JarFile(home.resolve("lib/armature.jar").toFile())) {
      String classPath = main.getManifest().getMainAttributes().getValue("Class-Path");
      assertEquals(jars(), new TreeSet<>(List.of((classPath + " armature.jar").split(" "))));
    }
  }

  @Test
  void noJarIsSigned() throws IOException {
    for (String name : jars()) {
      try (JarFile jar = new JarFile(home.resolve("lib").resolve(name).toFile())) {
        assertFalse(jar.stream().anyMatch(entry -> entry.getName().endsWith(".SF")), name);
      }
    }
  }

  @Test
  void everyJarHasALicence() throws IOException {
    String table = Files.readString(home.resolve("licenses/README.md"));
    Set<String> unlisted = jars();
    for (String glob : matches("`([\\w.*-]+)`(?=,| \\|)", table)) {
      assertTrue(
          unlisted.removeIf(jar -> jar.matches(glob.replace("*", ".*"))), glob + " is not in lib");
    }
    assertEquals(Set.of(), unlisted);
    for (String link : matches("\\]\\(([^)]+)\\)", table)) {
      assertTrue(Files.size(home.resolve("licenses").resolve(link)) > 1000, link);
    }
  }

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(found -> found.group(1)).toList();
  }

  private static Set<String> jars() throws IOException {
    try (Stream<Path> files = Files.list(home.resolve("lib"))) {
      return files
          .map(jar -> jar.getFileName().toString())
          .collect(Collectors.toCollection(TreeSet::new));
    }
  }
}
