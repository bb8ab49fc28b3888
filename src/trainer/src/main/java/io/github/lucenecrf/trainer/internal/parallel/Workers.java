package io.github.lucenecrf.trainer.internal.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** A fixed team of threads, the caller among them, that shares out numbered tasks. */
public final class Workers implements AutoCloseable {
  /** Vectors are split into blocks of this size whatever the team, so sums round alike. */
  private static final int BLOCK = 1 << 14;

  /** One of many tasks. */
  public interface Task {
    void run(int worker, int task);
  }

  /** Work on the range {@code [from, to)} of a vector, giving one term of a sum. */
  public interface Block {
    double run(int from, int to);
  }

  private final int count;
  private final ExecutorService helpers;

  public Workers(int count) {
    this.count = count;
    helpers =
        Executors.newFixedThreadPool(
            Math.max(1, count - 1),
            work -> {
              Thread thread = new Thread(work, "crf-trainer");
              thread.setDaemon(true);
              return thread;
            });
  }

  public int count() {
    return count;
  }

  /** Runs tasks 0 to {@code tasks - 1}, each on whichever worker is free, and waits for all. */
  public void forEach(int tasks, Task task) {
    AtomicInteger next = new AtomicInteger();
    IntConsumer drain =
        worker -> {
          for (int i = next.getAndIncrement(); i < tasks; i = next.getAndIncrement()) {
            task.run(worker, i);
          }
        };
    List<Future<?>> running = new ArrayList<>();
    for (int w = 1; w < Math.min(count, tasks); w++) {
      int worker = w;
      running.add(helpers.submit(() -> drain.accept(worker)));
    }
    try {
      drain.accept(0);
      for (Future<?> future : running) {
        future.get();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("training was interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      next.set(tasks);
    }
  }

  /** Runs many small tasks, a batch to a worker at a time. */
  public void forEach(int tasks, int batch, Task task) {
    forEach(
        (tasks + batch - 1) / batch,
        (worker, b) -> {
          for (int i = b * batch; i < Math.min(tasks, (b + 1) * batch); i++) {
            task.run(worker, i);
          }
        });
  }

  /** Runs over a vector block by block, and adds the results in order. */
  public double sum(int length, Block block) {
    double[] terms = new double[(length + BLOCK - 1) / BLOCK];
    forEach(
        terms.length,
        (worker, i) -> terms[i] = block.run(i * BLOCK, Math.min(length, (i + 1) * BLOCK)));
    double sum = 0;
    for (double term : terms) {
      sum += term;
    }
    return sum;
  }

  @Override
  public void close() {
    helpers.shutdownNow();
  }
}
