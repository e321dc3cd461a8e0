/** Reads, binds, edits and writes nginx-style config files with Jackson. */
module io.confl {
  requires transitive com.fasterxml.jackson.core;
  requires transitive com.fasterxml.jackson.databind;
  requires static transitive org.jspecify;

  exports io.confl.dialect;
  exports io.confl.jackson;
  exports io.confl.resolve;
  exports io.confl.syntax;

  provides com.fasterxml.jackson.core.JsonFactory with
      io.confl.jackson.ConflFactory;
}
