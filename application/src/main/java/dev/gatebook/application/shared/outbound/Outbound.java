package dev.gatebook.application.shared.outbound;

import static java.util.Objects.requireNonNull;

import dev.gatebook.domain.shared.value.HttpUrl;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/**
 * The one client for such calls. It connects only where the {@link AddressPolicy} allows, follows no redirect, and
 * limits time and size. Each of those, and any status outside 2xx, is a {@link Failure}.
 */
public interface Outbound {
    /** The body of the answer. */
    Mono<String> get(HttpUrl url);

    /** A GET with limits of its own. */
    Mono<byte[]> download(HttpUrl url, int maxBytes, Duration timeLimit);

    Mono<String> post(HttpUrl url, String contentType, String body);

    /** A GET, or with a body a POST. */
    Mono<String> send(HttpUrl url, Map<String, String> headers, @Nullable String body);

    /** Posts, and answers with the status. The answer's body is not read. */
    Mono<Integer> deliver(HttpUrl url, Map<String, String> headers, String body);

    /** Its message names the cause, and holds no part of the URL, the request or the answer. */
    final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final @Nullable Integer status;

        public Failure(String message) {
            this(message, null);
        }

        public Failure(String message, @Nullable Integer status) {
            super(message, null, false, false);
            this.status = status;
        }

        /** Null unless there was an answer. */
        public @Nullable Integer status() {
            return status;
        }

        @Override
        public String getMessage() {
            return requireNonNull(super.getMessage());
        }
    }
}
