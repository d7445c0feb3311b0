package dev.gatebook.application.outbound;

import dev.gatebook.domain.shared.HttpUrl;
import reactor.core.publisher.Mono;

/**
 * The one client for such calls. It connects only where the {@link AddressPolicy} allows, follows no redirect, and
 * limits time and size. Each of those, and any status outside 2xx, is a {@link Failure}.
 */
public interface Outbound {
    /** The body of the answer. */
    Mono<String> get(HttpUrl url);

    Mono<String> post(HttpUrl url, String contentType, String body);

    /** Its message names the cause, and holds no part of the URL, the request or the answer. */
    final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Failure(String message) {
            super(message, null, false, false);
        }
    }
}
