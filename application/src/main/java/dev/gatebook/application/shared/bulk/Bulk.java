package dev.gatebook.application.shared.bulk;

import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** One operation on many ids. Each succeeds or fails by itself. */
public final class Bulk {
    public static final String SUCCEEDED = "succeeded";
    private static final int MAX_IDS = 500;
    private static final int AT_ONCE = 16;

    /** The status is {@code succeeded}, {@code error}, or a word for having had nothing to do. */
    public record Result(String id, String status, @Nullable Problem error) {}

    public record Problem(String code, String message) {}

    private Bulk() {}

    /** The operation answers with its status. Results come in the order of the ids. */
    public static Mono<List<Result>> each(
            String field, @Nullable List<String> ids, Function<String, Mono<String>> operation) {
        return Flux.fromIterable(
                        Input.each(field, Input.required(field, ids), MAX_IDS, id -> Input.line(field, id, 100)))
                .flatMapSequential(
                        id -> Mono.defer(() -> operation.apply(id))
                                .map(status -> new Result(id, status, null))
                                .onErrorResume(
                                        Refusal.class,
                                        refusal -> Mono.just(new Result(
                                                id, "error", new Problem(refusal.code(), refusal.getMessage())))),
                        AT_ONCE)
                .collectList();
    }
}
