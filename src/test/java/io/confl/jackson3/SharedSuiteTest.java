package io.confl.jackson3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.opentest4j.TestAbortedException;

/**
 * Runs the tests of the Jackson 2 classes on their Jackson 3 twins, with no Jackson 2 in sight.
 *
 * <p>{@code -Dconfl.shared=REGEX} picks test classes. {@code target/jackson3-left-out.txt} lists
 * what did not compile, and why.
 */
@DisabledIfSystemProperty(named = "confl.snapshots", matches = "write")
@Tag("jackson3")
class SharedSuiteTest {
  private static final Path TESTS = Path.of("src/test/java");
  private static final Pattern SHARED =
      Pattern.compile("io/confl/(jackson|resolve|dialect|testing)/.*(?<!IT)\\.java");

  /** Of the layers below Jackson, a test of each way in is enough. */
  private static final String USUAL = "confl.jackson.|Reading|Binding|Includes|References|Forge";

  private static final Pattern JACKSON_2 =
      Pattern.compile(".*/com/fasterxml/jackson/(?!core/jackson-annotations/).*");

  @TestFactory
  Stream<DynamicTest> onJackson3(@TempDir Path folder) throws Exception {
    Pattern wanted = Pattern.compile(System.getProperty("confl.shared", USUAL));
    List<Path> sources;
    try (Stream<Path> all = Files.walk(TESTS)) {
      sources =
          all.filter(file -> SHARED.matcher(slashed(TESTS.relativize(file))).matches())
              .filter(file -> !isTest(file) || wanted.matcher(file.toString()).find())
              .sorted()
              .toList();
    }
    List<String> classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> !JACKSON_2.matcher(slashed(entry)).matches())
            .toList();
    Map<String, String> leftOut =
        new TranslatedTests(sources, String.join(File.pathSeparator, classPath), folder).compile();

    List<DynamicTest> results = new ArrayList<>();
    // The loader stays open, as a failure loads classes when it is printed.
    run(
        loader(folder, classPath),
        sources.stream().filter(SharedSuiteTest::isTest).toList(),
        results);
    Files.write(
        Path.of("target/jackson3-left-out.txt"),
        leftOut.entrySet().stream().map(Object::toString).toList());
    if (System.getProperty("confl.shared") == null) {
      results.add(
          dynamicTest(
              "few methods are left out",
              () -> assertThat(leftOut).hasSizeLessThan(results.size() / 15)));
    }
    return results.stream();
  }

  private static boolean isTest(Path file) {
    return file.toString().endsWith("Test.java");
  }

  private static String slashed(Object path) {
    return path.toString().replace(File.separatorChar, '/');
  }

  /** Shares only the test frameworks with this class's loader. */
  private static URLClassLoader loader(Path folder, List<String> classPath) throws IOException {
    List<URL> urls = new ArrayList<>(List.of(folder.toUri().toURL()));
    for (String entry : classPath) {
      urls.add(Path.of(entry).toUri().toURL());
    }
    ClassLoader frameworks =
        new ClassLoader(ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            if (!name.matches("(org\\.junit|org\\.opentest4j|net\\.jqwik)\\..*")) {
              throw new ClassNotFoundException(name);
            }
            return Class.forName(name);
          }
        };
    return new URLClassLoader(urls.toArray(URL[]::new), frameworks);
  }

  private static void run(ClassLoader loader, List<Path> tests, List<DynamicTest> results)
      throws ClassNotFoundException {
    LauncherDiscoveryRequestBuilder request = LauncherDiscoveryRequestBuilder.request();
    for (Path test : tests) {
      String name = slashed(TESTS.relativize(test)).replace(".java", "").replace('/', '.');
      request.selectors(DiscoverySelectors.selectClass(loader.loadClass(name)));
    }
    Launcher launcher =
        LauncherFactory.create(
            LauncherConfig.builder().enableTestExecutionListenerAutoRegistration(false).build());
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    try {
      launcher.execute(
          request.build(),
          new TestExecutionListener() {
            @Override
            public void executionFinished(TestIdentifier test, TestExecutionResult result) {
              if (test.isTest() || result.getThrowable().isPresent()) {
                results.add(replay(test, result));
              }
            }
          });
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  private static DynamicTest replay(TestIdentifier test, TestExecutionResult result) {
    Object source = test.getSource().orElse(null);
    String name =
        source instanceof MethodSource method
            ? method.getClassName().replaceFirst(".*\\.", "") + "." + method.getMethodName()
            : source instanceof ClassSource type ? type.getClassName() : "";
    String lack = System.clearProperty(PlainMappers.LACKS);
    return dynamicTest(
        name + " " + test.getDisplayName(),
        () -> {
          if (result.getThrowable().isPresent()) {
            String difference = lack != null ? lack : Jackson3Differences.of(name);
            throw difference == null
                ? result.getThrowable().get()
                : new TestAbortedException(difference);
          }
        });
  }
}
