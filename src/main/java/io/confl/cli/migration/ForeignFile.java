package io.confl.cli.migration;

import java.io.IOException;
import java.util.List;

/** A file of another format that has been read. */
interface ForeignFile {
  /** At least one; only YAML and properties can have more. */
  List<Setting> documents();

  /** Fails unless the text of a document has the value that the format's own library gives. */
  void verify(int document, String confl) throws IOException;
}
