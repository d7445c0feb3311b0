package dev.gatebook.bootstrap.support;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

public final class Parallel {
    private Parallel() {}

    /** Runs the action on that many threads, all let go at the same moment. */
    public static <T> List<T> times(int count, IntFunction<T> action) {
        ExecutorService threads = Executors.newFixedThreadPool(count);
        CyclicBarrier start = new CyclicBarrier(count);
        try {
            List<Future<T>> running = IntStream.range(0, count)
                    .mapToObj(index -> threads.submit(() -> {
                        start.await();
                        return action.apply(index);
                    }))
                    .toList();
            List<T> results = new ArrayList<>();
            for (Future<T> result : running) {
                results.add(result.get());
            }
            return results;
        } catch (ExecutionException | InterruptedException failure) {
            throw new AssertionError(failure);
        } finally {
            threads.shutdownNow();
        }
    }
}
