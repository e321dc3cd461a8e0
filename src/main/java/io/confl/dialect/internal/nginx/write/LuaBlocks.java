package io.confl.dialect.internal.nginx.write;

import io.confl.dialect.internal.nginx.LuaBlock;
import io.confl.dialect.internal.nginx.NginxReader;
import io.confl.syntax.internal.ReadOptions;
import io.confl.syntax.internal.input.Source;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.write.UnwritableException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** The directives whose last argument is Lua code in braces. */
public final class LuaBlocks {
  private LuaBlocks() {}

  public static boolean holdsLua(String name) {
    return LuaBlock.isTakenBy(name);
  }

  static boolean takesArguments(String name) {
    return name.equals("set_by_lua_block");
  }

  /** The code in its braces. There is no quoting, so code that would not stay inside is refused. */
  public static String enclose(String code) throws UnwritableException {
    NginxQuoting.checkCharacters(code);
    String block = "{" + code + "}";
    if (!readsAs(block, code)) {
      throw new UnwritableException(
          "the Lua code would not end at its block's closing brace",
          "close its braces and strings," + " and put a line end after a last comment");
    }
    return block;
  }

  private static boolean readsAs(String block, String code) {
    byte[] bytes = ("content_by_lua_block " + block).getBytes(StandardCharsets.UTF_8);
    Window in = new Window(Source.of(bytes, 0, bytes.length), ReadOptions.DEFAULT);
    try {
      Node read = NginxReader.read(in, null).children().get(0);
      return read.isScalar() && read.text().equals(code);
    } catch (IOException e) {
      return false;
    }
  }
}
