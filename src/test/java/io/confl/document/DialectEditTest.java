package io.confl.document;

import static io.confl.document.Edit.nginx;
import static io.confl.document.Edit.ucl;
import static org.assertj.core.api.Assertions.assertThat;

import io.confl.dialect.Dialect;
import io.confl.testing.Nginx;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class DialectEditTest {
  @TestFactory
  List<DynamicTest> editsNginxArguments() {
    return List.of(
        nginx("root  /a; # c", d -> d.set("root", "/b; x"), "root  \"/b; x\"; # c"),
        nginx("a 'x';", d -> d.set("a", 1), "a '1';"),
        nginx("gzip on;", d -> d.set("gzip", false), "gzip off;"),
        nginx("a x;", d -> d.set("a", true), "a;"),
        nginx("'a' x;", d -> d.set("a", "y z"), "'a' \"y z\";"),
        nginx("'a' x 'y' z;", d -> d.remove("a[0]"), "'a' 'y' z;"),
        nginx("a w x y 'z';", d -> d.set("a", List.of("w", "z")), "a w 'z';"),
        nginx("a x;", d -> d.set("a", Collections.nCopies(300, "y")), "a" + " y".repeat(300) + ";"),
        nginx(
            "set_by_lua_block $a { f() }",
            d -> d.set("set_by_lua_block[1]", " g() "),
            "set_by_lua_block $a { g() }"),
        nginx("a{ }", d -> d.set("a", 1), "a 1;"),
        nginx("a;", d -> d.set("a", List.of("x", "y")), "a x y;"),
        nginx("a 'x' y \"z\";", d -> d.set("a", List.of("x", "z")), "a 'x' \"z\";"),
        nginx("a x y;", d -> d.set("a[1]", ""), "a x \"\";"),
        nginx("a x y;", d -> d.insertBefore("a[0]", "w"), "a w x y;"),
        nginx("a 1;\na 2;\n", d -> d.insertBefore("a[1]", List.of(3, 4)), "a 1;\na 3 4;\na 2;\n"),
        nginx("a x y;", d -> d.remove("a[1]"), "a x;"),
        nginx("a x\n  y;", d -> d.remove("a[1]"), "a x;"),
        nginx("a x\n  y;", d -> d.append("a", "z"), "a x\n  y\n  z;"),
        nginx("server_name a;", d -> d.append("server_name", "b"), "server_name a b;"),
        nginx("a x;", d -> d.setSource("a", "y  'z'"), "a y  'z';"),
        nginx("", d -> d.setSource("s.listen", "443 ssl;"), "s {\n    listen 443 ssl;\n}\n"),
        nginx(
            "x_by_lua_block { a() }",
            d -> d.set("x_by_lua_block", " b('}') "),
            "x_by_lua_block { b('}') }"));
  }

  @TestFactory
  List<DynamicTest> editsNginxDirectives() {
    return List.of(
        nginx(
            "allow a;\ndeny all;\n",
            d -> d.append("allow", "b"),
            "allow a;\nallow b;\ndeny all;\n"),
        nginx(
            "listen 80;\n",
            d -> d.add("listen", List.of(443, "ssl")),
            "listen 80;\nlisten 443 ssl;\n"),
        nginx("a 1;\na 2;\n", d -> d.set("a[1]", List.of(3, 4)), "a 1;\na 3 4;\n"),
        nginx("a 1;\na 2;\n", d -> d.set("a", 3), "a 3;\n"),
        nginx("s { a 1; }", d -> d.set("s.gzip", true), "s { a 1; gzip on; }"),
        nginx("a 1;", d -> d.set("a", Map.of("b", 2)), "a {\n    b 2;\n}"),
        nginx("a { b 2; }", d -> d.set("a", 1), "a 1;"),
        nginx(
            "s {\n\ta 1;\n}\n",
            d -> d.set("s.location.'= /x'.root", "/y"),
            "s {\n\ta 1;\n\tlocation = /x {\n\t\troot /y;\n\t}\n}\n"),
        nginx(
            "if ($a = \"b\") { c 1; }", d -> d.set("if.'$a = b'.c", 2), "if ($a = \"b\") { c 2; }"),
        nginx(
            "# a\na 1;\nb 2;\n",
            d -> d.insert("", 0, "z", 0).insert("", 2, "c", Map.of()),
            "z 0;\n# a\na 1;\nc {}\nb 2;\n"),
        nginx("s { a 1; b {} }", d -> d.remove("s.b"), "s { a 1; }"));
  }

  @TestFactory
  List<DynamicTest> editsUcl() {
    return List.of(
        ucl("a = yes;\n", d -> d.set("a", false).set("b", 1), "a = no;\nb = 1;\n"),
        ucl("a = x;", d -> d.set("a", "on"), "a = \"on\";"),
        ucl("a = \"x\";", d -> d.set("a", "$HOME's"), "a = '$HOME\\'s';"),
        ucl("a = $X\\", d -> d.set("b", 1), "a = \"$X\\\\\"\nb = 1"),
        ucl("a # c\n'x'", d -> d.set("a", 1), "a = # c\n1"),
        ucl("a = 1;\n;\nb = 2;", d -> d.remove("a"), "b = 2;"),
        ucl("a = 1\n; ;", d -> d.remove("a"), ""),
        ucl("a = 1k;", d -> d.set("a", 1000), "a = 1k;"),
        ucl("a = 1;", d -> d.setSource("a", "5min"), "a = 5min;"),
        ucl("a = <<EOD\nx\nEOD\n", d -> d.set("a", "y\nz"), "a = <<EOD\ny\nz\nEOD\n"),
        ucl("a = 1;\n", d -> d.append("a", 2), "a = 1;\na = 2;\n"),
        ucl(
            "s \"a\" { x = 1; }\ns \"b\" { x = 2; }",
            d -> d.set("s[1].b.x", 3),
            "s \"a\" { x = 1; }\ns \"b\" { x = 3; }"),
        ucl(".include \"x\"\na = 1;\n", d -> d.remove("a"), ".include \"x\"\n"));
  }

  @Test
  void listsDirectivesInOrder() throws IOException {
    ConflDocument document =
        Documents.parse(
            Dialect.NGINX, "s { allow a; location ~ \"x y\" { r 1; } deny all; allow b c; }");

    assertThat(document.directives("s"))
        .containsExactly(
            new Directive("allow", List.of("a"), false, "s.allow[0]"),
            new Directive("location", List.of("~", "x y"), true, "s.location.\"~ x y\""),
            new Directive("deny", List.of("all"), false, "s.deny"),
            new Directive("allow", List.of("b", "c"), false, "s.allow[1]"));
    assertThat(document.directives(document.directives("s").get(1).path())).hasSize(1);
  }

  @Test
  void nginxAcceptsItsEditedStockConfiguration(@TempDir Path folder) throws Exception {
    Path file = Nginx.copyStock(folder);
    List<String> comments =
        Files.readAllLines(file).stream().filter(line -> line.strip().startsWith("#")).toList();
    ConflDocument document = ConflDocument.builder().dialect(Dialect.NGINX).parse(file);

    document.set("events.worker_connections", 2048).set("http.gzip", false);
    document.set("http.server.listen", "127.0.0.1:18080");
    document.set(
        "http.server.location.'~ ^/a{2} b$'.return", List.of(200, "it's \"on\"; {really}"));
    document
        .append("http.server.server_name", "a.example")
        .append("http.server.server_name", "b.example");
    document.insert("http", 0, "client_max_body_size", "8m").setComment("http.server", "Added.");
    document.save(file);

    Nginx.assertAccepts(file);
    assertThat(Files.readAllLines(file))
        .containsSubsequence(comments)
        .contains("\tgzip off;", "\t\tserver_name a.example b.example;");
    document.format().save(file);
    Nginx.assertAccepts(file);
  }
}
