package io.confl.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import io.confl.dialect.internal.nginx.order.SourceDirective;
import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Limits;
import io.confl.syntax.internal.SyntaxCode;
import io.confl.syntax.internal.tree.Node;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** crossplane's JSON, in which nginx tools exchange a config as ordered lists of directives. */
final class Crossplane {
  /** Includes can multiply what a small payload holds. */
  private static final int MOST_DIRECTIVES = 1_000_000;

  private static final Object COMMENT_MARK = new Object();

  private final List<Node> files;
  private final boolean keepsComments;
  private final Set<Node> openFiles = new HashSet<>();
  private int count;

  private Crossplane(List<Node> files, boolean keepsComments) {
    this.files = files;
    this.keepsComments = keepsComments;
  }

  /**
   * The tree that nginx's own text would give, with included files in their places. It takes a
   * whole payload, or just a list of directives.
   *
   * @param keepsComments whether each comment becomes a member that {@link #isComment}
   */
  static Node read(Node json, boolean keepsComments) throws ConflException {
    List<Node> members = new ArrayList<>();
    if (json.isArray()) {
      new Crossplane(List.of(), keepsComments).addAll(json, members, 0);
      return json.asBlock(members);
    }
    Node status = find(json, "status");
    List<Node> files = array(json, "config").children();
    if (status != null && !status.text().equals("ok")) {
      throw failure(
          status,
          "crossplane failed, and has left out what it could not parse",
          "fix the errors that it lists");
    } else if (files.isEmpty()) {
      throw failure(json, "the payload has no file", "");
    }
    new Crossplane(files, keepsComments).addFile(files.get(0), json, members, 0);
    return json.asBlock(members);
  }

  static boolean isComment(Node member) {
    return COMMENT_MARK.equals(member.payload());
  }

  private void addFile(Node file, Node include, List<Node> members, int depth)
      throws ConflException {
    if (!openFiles.add(file)) {
      throw failure(include, "this file includes itself", "remove the include");
    }
    addAll(array(file, "parsed"), members, depth + 1);
    openFiles.remove(file);
  }

  private void addAll(Node directives, List<Node> members, int depth) throws ConflException {
    if (depth > Limits.DEFAULT.depth()) {
      throw Limits.DEFAULT.tooDeep(directives.location());
    }
    for (Node directive : directives.children()) {
      Node name = find(directive, "directive");
      Node comment = find(directive, "comment");
      if (name == null || name.type() != Event.STRING) {
        throw failure(directive, "expected a directive", "give its name under \"directive\"");
      } else if (++count > MOST_DIRECTIVES) {
        throw failure(
            directive, "the includes give more than " + MOST_DIRECTIVES + " directives", "");
      } else if (comment != null && name.text().equals("#")) {
        members.addAll(keepsComments ? List.of(comment.withPayload(COMMENT_MARK)) : List.of());
      } else if (find(directive, "includes") != null && !files.isEmpty()) {
        for (Node index : array(directive, "includes").children()) {
          if (index.smallInteger() < 0 || index.smallInteger() >= files.size()) {
            throw failure(index, "expected the position of a file in \"config\"", "");
          }
          addFile(files.get((int) index.smallInteger()), index, members, depth);
        }
      } else {
        members.add(member(directive, name, depth));
      }
    }
  }

  private Node member(Node directive, Node name, int depth) throws ConflException {
    List<Node> words = new ArrayList<>();
    if (find(directive, "args") != null) {
      for (Node word : array(directive, "args").children()) {
        if (!word.isScalar() || word.type() == Event.NULL) {
          throw failure(word, "expected a string", "");
        }
        words.add(word.asScalar(Event.STRING, word.text()));
      }
    }
    Node body = null;
    if (find(directive, "block") != null) {
      List<Node> members = new ArrayList<>();
      addAll(array(directive, "block"), members, depth + 1);
      body = directive.asBlock(members);
    }
    return SourceDirective.member(name, words, body);
  }

  private static @Nullable Node find(Node object, String key) {
    Node found = null;
    for (Node member : object.isBlock() ? object.children() : List.<Node>of()) {
      found = member.key().equals(key) && member.type() != Event.NULL ? member : found;
    }
    return found;
  }

  private static Node array(Node object, String key) throws ConflException {
    Node array = find(object, key);
    if (array == null || !array.isArray()) {
      throw failure(
          array == null ? object : array,
          "expected an array under \"" + key + "\"",
          "give the output of 'crossplane parse'");
    }
    return array;
  }

  private static ConflException failure(Node at, String cause, String hint) {
    return SyntaxCode.OTHER_FORMAT.failure(at.location(), at.end(), cause, hint);
  }

  /** Writes one file, in which a directive that was included names its own. */
  static void write(Node root, String file, JsonGenerator out) throws IOException {
    out.writeStartObject();
    writeStatus(out);
    out.writeArrayFieldStart("config");
    out.writeStartObject();
    out.writeStringField("file", file);
    writeStatus(out);
    writeDirectives("parsed", root, file, out);
    out.writeEndObject();
    out.writeEndArray();
    out.writeEndObject();
  }

  private static void writeStatus(JsonGenerator out) throws IOException {
    out.writeStringField("status", "ok");
    out.writeArrayFieldStart("errors");
    out.writeEndArray();
  }

  private static void writeDirectives(String key, Node block, String file, JsonGenerator out)
      throws IOException {
    out.writeArrayFieldStart(key);
    for (SourceDirective directive : SourceDirective.of(block)) {
      Location at = directive.member().keyLocation();
      out.writeStartObject();
      out.writeStringField("directive", directive.name());
      if (at.file() != null && !at.file().equals(file)) {
        out.writeStringField("file", at.file());
      }
      out.writeNumberField("line", at.line());
      out.writeFieldName("args");
      out.writeArray(directive.arguments().toArray(String[]::new), 0, directive.arguments().size());
      if (directive.block() != null) {
        writeDirectives("block", directive.block(), file, out);
      }
      out.writeEndObject();
    }
    out.writeEndArray();
  }
}
