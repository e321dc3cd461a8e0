package io.confl.document;

import static io.confl.document.Edit.confl;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class RemoveAndCommentTest {
  @TestFactory
  List<DynamicTest> removesAMemberWithItsOwnComments() {
    return List.of(
        confl(
            "# top\n\n# own\n/* too */\na = 1 # behind\n# next\nb = 2\n",
            d -> d.remove("a"),
            "# top\n\n# next\nb = 2\n"),
        confl("a = 1 # of a\nb = 2\n", d -> d.remove("b"), "a = 1 # of a\n"),
        confl("a {}\n\nb {}\n\nc {}\n", d -> d.remove("b"), "a {}\n\nc {}\n"),
        confl("a {}\n\nb {}\n", d -> d.set("c.x", 1).remove("c"), "a {}\n\nb {}\n"),
        confl("a = 1\r\nb = 2", d -> d.remove("b"), "a = 1"),
        confl("s {\n  /* own */ a = 1;\n  b = 2;\n}", d -> d.remove("s.a"), "s {\n  b = 2;\n}"),
        confl("\uFEFFa = 1\nb = 2\n", d -> d.remove("a"), "\uFEFFb = 2\n"),
        confl("a = 1\nb = 2\na = 3\n", d -> d.remove("a"), "b = 2\n"),
        confl("a { }\na { x 1 }\n", d -> d.remove("a[0]"), "a { x 1 }\n"),
        confl("l a { }\nx 1\nl b { }\n", d -> d.remove("l.a"), "x 1\nl b { }\n"),
        confl("l a { }\nx 1\nl b { }\n", d -> d.remove("l"), "x 1\n"),
        confl("l 1\nl a { }\n", d -> d.remove("l.a"), "l 1\nl {\n}\n"));
  }

  @TestFactory
  List<DynamicTest> leavesNoStraySeparator() {
    return List.of(
        confl("a = [1, 2, 3]", d -> d.remove("a[0]"), "a = [2, 3]"),
        confl("a = [1, 2, 3]", d -> d.remove("a[1]"), "a = [1, 3]"),
        confl("a = [1, 2, 3]", d -> d.remove("a[2]"), "a = [1, 2]"),
        confl("a = [ 1, 2 ]", d -> d.remove("a[1]"), "a = [ 1 ]"),
        confl("a = [1]", d -> d.remove("a[0]"), "a = []"),
        confl("s { a = 1 }", d -> d.remove("s.a"), "s { }"),
        confl("a = [ 1\n, 2\n]", d -> d.remove("a[1]"), "a = [ 1\n]"),
        confl("{\n  \"a\": 1, # a\n  \"b\": 2\n}", d -> d.remove("b"), "{\n  \"a\": 1 # a\n}"),
        confl("a = 1; b = 2 # both", d -> d.remove("b"), "a = 1 # both"),
        confl("a = x, b = 1, c: 2", d -> d.remove("b"), "a = x; c: 2"));
  }

  @Test
  void tellsWhetherThereWasAValue() throws IOException {
    ConflDocument document = ConflDocument.parse("a = 1");

    assertThat(document.remove("a.b")).isFalse();
    assertThat(document.remove("b")).isFalse();
    assertThat(document.remove("a")).isTrue();
  }

  @Test
  void readsComments() throws IOException {
    ConflDocument document =
        ConflDocument.parse(
            "# top\n\n# one\n//   two\na = 1 # other\nb = 2 # behind\n/*\n * x\n * y\n */\nc = 3\nd = 4");

    assertThat(document.comment("a")).contains("one\n  two");
    assertThat(document.comment("b")).contains("behind");
    assertThat(document.comment("c")).contains("x\ny");
    assertThat(document.comment("d")).isEmpty();
    assertThat(document.comment("e")).isEmpty();
  }

  @TestFactory
  List<DynamicTest> setsComments() {
    return List.of(
        confl(
            "s {\r\n  a = 1\r\n}",
            d -> d.setComment("s.a", "x\n\nb = 2"),
            "s {\r\n  # x\r\n  #\r\n  # b = 2\r\n  a = 1\r\n}"),
        confl("// old\n// older\na = 1", d -> d.setComment("a", "new"), "// new\na = 1"),
        confl("a = 1   # old\n", d -> d.setComment("a", "new"), "a = 1   # new\n"),
        confl("a = 1 /* old */;\n", d -> d.setComment("a", "new"), "a = 1; # new\n"),
        confl("a = 1 # old\n", d -> d.setComment("a", "x\ny"), "# x\n# y\na = 1\n"),
        confl("# x\na = 1 # y\n", d -> d.setComment("a", null), "a = 1\n"),
        confl("s { # old\n} # end", d -> d.setComment("s", "new"), "s { # new\n} # end"),
        confl("s { a = 1 }", d -> d.setComment("s.a", "x"), "s {\n  # x\n  a = 1 }"),
        confl("a = [\n  1,\n]", d -> d.setComment("a[0]", "x"), "a = [\n  # x\n  1,\n]"));
  }

  @Test
  void aValueThatIsACommentMarkKeepsItsSemicolon() throws IOException {
    for (String mark : new String[] {"#", "//"}) {
      ConflDocument document = ConflDocument.parse("a=" + mark + ";b 0");
      document.remove("b");
      assertThat(document).hasToString("a=" + mark + ";");
    }
  }
}
