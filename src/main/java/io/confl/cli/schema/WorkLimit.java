package io.confl.cli.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Error;
import com.networknt.schema.ExecutionContext;
import com.networknt.schema.Schema;
import com.networknt.schema.regex.RegularExpression;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Ends the work on a schema whose references or patterns take exponential time. */
final class WorkLimit {
  private static final long STEPS = 1_000_000;
  private static final long STEPS_PER_VALUE = 500;
  private static final int SECONDS = 20;

  /** Enough for the deepest config that a reader accepts. */
  private static final long STACK = 16 << 20;

  /** The thread of a task that was given up. Until it ends, the schema is not safe to use. */
  private @Nullable Thread abandoned;

  private static UnusableSchemaException exceeded() {
    return new UnusableSchemaException(
        "it takes too long", "simplify its patterns or its references");
  }

  /** Runs a task on a thread that can be left behind, as not all work can be counted. */
  <T> T run(Callable<T> work) {
    if (abandoned != null && abandoned.isAlive()) {
      throw exceeded();
    }
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(null, task, "confl-schema", STACK);
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get(SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      throw UnusableSchemaException.of(e.getCause());
    } catch (TimeoutException | InterruptedException e) {
      thread.interrupt();
      abandoned = thread;
      throw exceeded();
    }
  }

  static void stopIfAbandoned() {
    if (Thread.currentThread().isInterrupted()) {
      throw exceeded();
    }
  }

  private static final class Steps {
    private long left;

    Steps(int values) {
      left = STEPS + STEPS_PER_VALUE * values;
    }

    void take() {
      stopIfAbandoned();
      if (--left < 0) {
        throw exceeded();
      }
    }
  }

  /** Validates a document that has about so many values. */
  List<Error> validate(Schema schema, JsonNode document, int values) {
    Steps steps = new Steps(values);
    ExecutionContext context =
        new ExecutionContext(schema.createExecutionContext().getExecutionConfig()) {
          @Override
          public void evaluationPathAddLast(String keyword) {
            steps.take();
            super.evaluationPathAddLast(keyword);
          }
        };
    schema.validate(context, document);
    return context.getErrors();
  }

  static RegularExpression pattern(String regex) {
    Pattern pattern = Pattern.compile(regex);
    return text -> pattern.matcher(new CountedText(text, new Steps(text.length()))).find();
  }

  private record CountedText(String text, Steps steps) implements CharSequence {
    @Override
    public char charAt(int index) {
      steps.take();
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
