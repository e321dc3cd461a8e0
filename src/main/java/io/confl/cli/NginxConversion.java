package io.confl.cli;

import com.fasterxml.jackson.core.JsonGenerationException;
import com.fasterxml.jackson.core.JsonGenerator;
import io.confl.dialect.Dialect;
import io.confl.dialect.internal.Dialects;
import io.confl.dialect.internal.nginx.order.SourceDirective;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflReadFeature;
import io.confl.stream.internal.DialectGenerator;
import io.confl.syntax.DuplicateKeys;
import io.confl.syntax.internal.ProblemSink;
import io.confl.syntax.internal.ReadOptions;
import io.confl.syntax.internal.input.Source;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.write.DirectiveEmitter;
import io.confl.syntax.internal.write.WriteCode;
import java.io.IOException;
import java.io.StringWriter;

/** Converts to nginx's text or to crossplane's JSON, and keeps the order of the directives. */
record NginxConversion(String file, ValueOptions options, Terminal terminal) {
  String to(OutputFormat to) throws IOException {
    InputOptions input = options.input;
    boolean ordered =
        input.from.dialect() == Dialect.NGINX
            && options.repeats().policy() == DuplicateKeys.COLLECT;
    if (to.equals(OutputFormat.CROSSPLANE)) {
      Node root =
          ordered
              ? options.readTree(file, terminal, ProblemSink.warningsTo(terminal::report), false)
              : parse(fromValue());
      return OutputFormat.json(out -> Crossplane.write(root, InputOptions.nameOf(file), out));
    } else if (!ordered) {
      return fromValue();
    } else if (!input.from.equals(InputFormat.CROSSPLANE)
        && !options.resolves()
        && options.duplicates == null) {
      // Only the document keeps the comments too.
      return input.document(file, terminal).format().toString().replaceFirst("^\uFEFF", "");
    }
    Node root = options.readTree(file, terminal, ProblemSink.warningsTo(terminal::report), true);
    StringWriter text = new StringWriter();
    JsonGenerator out = generator(text);
    try {
      write(root, out);
    } catch (JsonGenerationException e) {
      throw WriteCode.UNWRITABLE_VALUE.failure(root.location(), e.getOriginalMessage(), "");
    }
    out.close();
    return text.toString();
  }

  private String fromValue() throws IOException {
    StringWriter text = new StringWriter();
    JsonGenerator out = generator(text);
    OutputFormat.NGINX.write(options.read(file, terminal), out);
    out.close();
    return text.toString();
  }

  private JsonGenerator generator(StringWriter text) throws IOException {
    return ConflFactory.builder()
        .dialect(Dialect.NGINX)
        .configure(ConflReadFeature.NGINX_ESCAPES, options.input.nginxEscapes)
        .build()
        .createGenerator(text);
  }

  private Node parse(String text) throws IOException {
    ReadOptions read = ReadOptions.DEFAULT.withDecodedEscapes(options.input.nginxEscapes);
    return Dialects.of(Dialect.NGINX).read(new Window(Source.of(text), read), null);
  }

  private static void write(Node block, JsonGenerator out) throws IOException {
    DirectiveEmitter emitter = (DirectiveEmitter) ((DialectGenerator) out).emitter();
    out.writeStartObject();
    for (SourceDirective directive : SourceDirective.of(block)) {
      if (Crossplane.isComment(directive.member())) {
        emitter.comment(directive.member().text().replaceFirst("^ ", ""));
        continue;
      }
      emitter.arguments(directive.arguments());
      out.writeFieldName(directive.name());
      if (directive.block() == null) {
        out.writeBoolean(true);
      } else {
        write(directive.block(), out);
      }
    }
    out.writeEndObject();
  }
}
