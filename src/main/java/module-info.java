/** Reads, binds, edits and writes nginx-style config files with Jackson. */
module io.confl {
  requires transitive com.fasterxml.jackson.core;
  requires transitive com.fasterxml.jackson.databind;
  requires com.fasterxml.jackson.datatype.jdk8;
  requires com.fasterxml.jackson.datatype.jsr310;

  // Not transitive: javac would then demand these of every module that requires this one.
  requires static info.picocli;
  requires static io.github.javadiffutils;
  requires static org.jspecify;
  requires static org.tomlj;
  requires static org.yaml.snakeyaml;
  requires static spring.beans;
  requires static spring.boot;
  requires static spring.context;
  requires static spring.core;
  requires static typesafe.config;

  exports io.confl.dialect;
  exports io.confl.document;
  exports io.confl.jackson;
  exports io.confl.jackson.bind;
  exports io.confl.resolve;
  exports io.confl.spring;
  exports io.confl.syntax;

  opens io.confl.cli to
      info.picocli;

  provides com.fasterxml.jackson.core.JsonFactory with
      io.confl.jackson.ConflFactory;
}
