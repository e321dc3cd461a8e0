package io.confl.jackson3;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Compiles tests that were written for Jackson 2 against Jackson 3.
 *
 * <p>After the renaming, a setter of a mapper becomes a call of its builder. What still does not
 * compile uses what Jackson 3 lacks, and the tests that need it are skipped.
 */
final class TranslatedTests {
  private record Edit(int from, int to, String text) {}

  private static final int MOST_ROUNDS = 12;

  private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
  private final Map<String, String> leftOut = new TreeMap<>();
  private final List<Path> sources = new ArrayList<>();
  private final List<String> options;

  TranslatedTests(List<Path> originals, String classPath, Path folder) throws IOException {
    for (Path original : originals) {
      Path copy = folder.resolve(original);
      Files.createDirectories(copy.getParent());
      sources.add(Files.writeString(copy, Jackson3Names.translate(Files.readString(original))));
    }
    options =
        List.of(
            "-proc:none",
            "-parameters",
            "-nowarn",
            "-g",
            "-Xmaxerrs",
            "9999",
            "-cp",
            classPath,
            "-d",
            folder.toString());
  }

  /** Compiles the tests, and returns the compiler's reason for each method that was left out. */
  Map<String, String> compile() throws IOException {
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
      for (int round = 0; round < MOST_ROUNDS; round++) {
        if (compileOrFix(files)) {
          return leftOut;
        }
      }
    }
    throw new AssertionError("the translated tests do not come to compile");
  }

  private boolean compileOrFix(StandardJavaFileManager files) throws IOException {
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    JavacTask task =
        (JavacTask)
            compiler.getTask(
                null, files, found, options, null, files.getJavaFileObjectsFromPaths(sources));
    Map<JavaFileObject, CompilationUnitTree> units = new HashMap<>();
    task.parse().forEach(unit -> units.put(unit.getSourceFile(), unit));
    SourcePositions positions = Trees.instance(task).getSourcePositions();
    task.analyze();
    Map<CompilationUnitTree, List<Edit>> edits = new HashMap<>();
    for (Diagnostic<? extends JavaFileObject> error : found.getDiagnostics()) {
      if (error.getKind() == Diagnostic.Kind.ERROR) {
        CompilationUnitTree unit = units.get(error.getSource());
        edits
            .computeIfAbsent(unit, unused -> new ArrayList<>())
            .addAll(fix(unit, positions, error));
      }
    }
    if (edits.isEmpty()) {
      task.generate();
    }
    for (Map.Entry<CompilationUnitTree, List<Edit>> file : edits.entrySet()) {
      apply(Path.of(file.getKey().getSourceFile().toUri()), file.getValue());
    }
    return edits.isEmpty();
  }

  private List<Edit> fix(CompilationUnitTree unit, SourcePositions positions, Diagnostic<?> error)
      throws IOException {
    TreePath at = innermost(unit, positions, error.getPosition());
    String reason = error.getMessage(Locale.ROOT).replaceAll("\\s+", " ");
    if (at.getLeaf() instanceof MemberSelectTree setter
        && at.getParentPath().getLeaf() instanceof MethodInvocationTree call
        && !(at.getParentPath().getParentPath().getLeaf() instanceof ExpressionStatementTree)
        && reason.matches("cannot find symbol .*Mapper")) {
      String name = setter.getIdentifier().toString();
      String builderMethod = Jackson3Names.BUILDER_METHODS.get(name);
      int end = (int) positions.getEndPosition(unit, setter);
      int callEnd = (int) positions.getEndPosition(unit, call);
      if (builderMethod != null || name.equals("copy")) {
        String rebuilt = builderMethod == null ? "rebuild" : "rebuild()." + builderMethod;
        return List.of(
            new Edit(end - name.length(), end, rebuilt), new Edit(callEnd, callEnd, ".build()"));
      }
    }
    if (at.getLeaf() instanceof CatchTree
        && at.getParentPath().getLeaf() instanceof TryTree tried) {
      int inside = (int) positions.getStartPosition(unit, tried.getBlock()) + 1;
      return List.of(new Edit(inside, inside, PlainMappers.class.getName() + ".mayThrow();"));
    }
    while (!isRemovable(at) && !isBody(at)) {
      at = at.getParentPath();
      if (at == null) {
        throw new AssertionError(error.toString());
      }
    }
    int from = (int) positions.getStartPosition(unit, at.getLeaf());
    int to = (int) positions.getEndPosition(unit, at.getLeaf());
    TreePath member = isBody(at) ? at.getParentPath() : at;
    String standIn = "";
    if (member.getLeaf() instanceof MethodTree method) {
      Object owner = ((ClassTree) member.getParentPath().getLeaf()).getSimpleName();
      String name = owner + "." + method.getName();
      leftOut.putIfAbsent(name, reason);
      standIn =
          isBody(at)
              ? "{ throw %s.lacks(\"%s\"); }".formatted(PlainMappers.class.getName(), name)
              : "";
    }
    String text = unit.getSourceFile().getCharContent(true).subSequence(from, to).toString();
    return List.of(new Edit(from, to, standIn + text.replaceAll("[^\n]", "")));
  }

  private static boolean isBody(TreePath at) {
    return at.getParentPath() != null
        && at.getParentPath().getLeaf() instanceof MethodTree method
        && method.getReturnType() != null
        && at.getLeaf().equals(method.getBody());
  }

  /** An import, or a whole member of a file's class. */
  private static boolean isRemovable(TreePath at) {
    TreePath parent = at.getParentPath();
    return at.getLeaf() instanceof ImportTree
        || (parent != null
            && parent.getLeaf() instanceof ClassTree type
            && type.getMembers().contains(at.getLeaf())
            && parent.getParentPath().getParentPath() == null);
  }

  private static TreePath innermost(CompilationUnitTree unit, SourcePositions positions, long at) {
    TreePath[] found = {new TreePath(unit)};
    new TreePathScanner<Void, Void>() {
      @Override
      public Void scan(Tree tree, Void unused) {
        if (tree != null
            && positions.getStartPosition(unit, tree) <= at
            && at < positions.getEndPosition(unit, tree)) {
          found[0] = new TreePath(getCurrentPath(), tree);
          super.scan(tree, null);
        }
        return null;
      }
    }.scan(found[0], null);
    return found[0];
  }

  private static void apply(Path file, List<Edit> edits) throws IOException {
    String old = Files.readString(file);
    StringBuilder text = new StringBuilder();
    int done = 0;
    Comparator<Edit> outerFirst =
        Comparator.comparingInt(Edit::from).thenComparing(Edit::to, Comparator.reverseOrder());
    for (Edit edit : edits.stream().distinct().sorted(outerFirst).toList()) {
      if (edit.from() >= done) {
        text.append(old, done, edit.from()).append(edit.text());
        done = edit.to();
      }
    }
    Files.writeString(file, text.append(old, done, old.length()));
  }
}
