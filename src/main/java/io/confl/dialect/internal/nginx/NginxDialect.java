package io.confl.dialect.internal.nginx;

import io.confl.dialect.internal.DirectiveDialect;
import io.confl.dialect.internal.Units;
import io.confl.dialect.internal.nginx.order.RuleOrder;
import io.confl.dialect.internal.nginx.write.LuaBlocks;
import io.confl.dialect.internal.nginx.write.NginxEmitter;
import io.confl.dialect.internal.nginx.write.NginxQuoting;
import io.confl.dialect.internal.scan.ScannedToken;
import io.confl.resolve.Resolver;
import io.confl.syntax.DuplicateKeys;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.SpanSource;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.tree.MemberRanks;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.write.Emitter;
import io.confl.syntax.internal.write.Output;
import io.confl.syntax.internal.write.Style;
import io.confl.syntax.internal.write.UnwritableException;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** nginx's own configuration files. */
public enum NginxDialect implements DirectiveDialect, Units {
  INSTANCE,

  /** Writes text so that nginx reads that text, backslashes and all. */
  ESCAPING;

  @Override
  public NginxDialect withDecodedEscapes(boolean decoded) {
    return decoded ? ESCAPING : INSTANCE;
  }

  private NginxQuoting quoting() {
    return new NginxQuoting(this == ESCAPING);
  }

  @Override
  public Node read(Window in, @Nullable Resolver resolver) throws IOException {
    return NginxReader.read(in, resolver);
  }

  @Override
  public DuplicateKeys defaultPolicy() {
    return DuplicateKeys.COLLECT;
  }

  @Override
  public List<Problem> lostOrder(Node root, MemberRanks ranks) {
    return RuleOrder.lostIn(root, ranks);
  }

  @Override
  public boolean prefersSnakeCase() {
    return true;
  }

  @Override
  public SpanSource scanner(Window in) {
    return new NginxScanner(in);
  }

  @Override
  public @Nullable List<ScannedToken> labelWords(SpanSource scanner) {
    return scanner instanceof NginxScanner nginx && nginx.opensBlock() ? nginx.arguments() : null;
  }

  @Override
  public Emitter emitter(Style style, Output out) {
    return new NginxEmitter(quoting(), style, out);
  }

  @Override
  public String word(String text, Quote preferred) throws UnwritableException {
    return preferred == Quote.BLOCK ? LuaBlocks.enclose(text) : quoting().word(text, preferred);
  }

  @Override
  public boolean takesCode(String name) {
    return LuaBlock.isTakenBy(name);
  }

  @Override
  public String indent() {
    return "    ";
  }

  @Override
  public Units units() {
    return this;
  }

  @Override
  public List<String> sizeUnits() {
    return List.of("", "k", "m");
  }

  @Override
  public boolean countsSeconds(BigDecimal number, boolean isFloat) {
    return true;
  }
}
