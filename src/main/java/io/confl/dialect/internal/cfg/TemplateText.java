package io.confl.dialect.internal.cfg;

import io.confl.resolve.internal.eval.Renderer;
import io.confl.resolve.internal.eval.Site;
import io.confl.resolve.internal.value.Step;
import io.confl.resolve.internal.value.TextValue;
import io.confl.resolve.internal.value.Value;
import io.confl.syntax.ConflException;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.Repeats;
import io.confl.syntax.internal.tree.TreeCursor;

/** How any value reads inside a backtick template: {@code [a, b]} or <code>{k: v}</code>. */
final class TemplateText {
  private TemplateText() {}

  static Step<Value> of(Value value, Site site) throws ConflException {
    if (value instanceof TextValue) {
      return value;
    }
    return Renderer.snapshot(value, site).then(node -> TextValue.of(text(node), site.at()));
  }

  private static String text(Node node) throws ConflException {
    StringBuilder text = new StringBuilder();
    TreeCursor events = new TreeCursor(node, Repeats.LAST_WINS);
    boolean afterValue = false;
    for (Event event = events.next(); event != Event.END; event = events.next()) {
      boolean closes = event == Event.END_ARRAY || event == Event.END_BLOCK;
      text.append(afterValue && !closes ? ", " : "")
          .append(
              switch (event) {
                case START_ARRAY -> "[";
                case END_ARRAY -> "]";
                case START_BLOCK -> "{";
                case END_BLOCK -> "}";
                case KEY -> events.text() + ": ";
                default -> events.text();
              });
      afterValue = event != Event.START_ARRAY && event != Event.START_BLOCK && event != Event.KEY;
    }
    return text.toString();
  }
}
