/** Reads, binds, edits and writes nginx-style config files with Jackson. */
module io.confl {
  requires transitive com.fasterxml.jackson.core;
  requires transitive com.fasterxml.jackson.databind;
  requires com.fasterxml.jackson.datatype.jdk8;
  requires com.fasterxml.jackson.datatype.jsr310;

  // Not transitive: javac would then demand these of every module that requires this one.
  requires static com.networknt.schema;
  requires static info.picocli;
  requires static io.github.javadiffutils;
  requires static jakarta.validation;
  requires static org.eclipse.lsp4j;
  requires static org.eclipse.lsp4j.jsonrpc;
  requires static org.jspecify;
  requires static org.tomlj;
  requires static org.yaml.snakeyaml;
  requires static spring.beans;
  requires static spring.boot;
  requires static spring.context;
  requires static spring.core;
  requires static tools.jackson.core;
  requires static tools.jackson.databind;
  requires static typesafe.config;

  exports io.confl.dialect;
  exports io.confl.document;
  exports io.confl.jackson;
  exports io.confl.jackson.bind;
  exports io.confl.jackson3;
  exports io.confl.resolve;
  exports io.confl.spring;
  exports io.confl.syntax;
  exports io.confl.jackson.bind.internal.tree to
      com.fasterxml.jackson.databind;
  exports io.confl.jackson3.internal.bind to
      tools.jackson.databind;

  opens io.confl.cli to
      info.picocli;

  // Not the factory for Jackson 3: a service of an optional module would make that one required.
  provides com.fasterxml.jackson.core.JsonFactory with
      io.confl.jackson.ConflFactory;
}
