package dev.gatebook.application.directory.message;

import reactor.core.publisher.Mono;

/** Hands text messages on. A failure's message holds nothing personal. */
@FunctionalInterface
public interface SmsTransport {
    /** Completes once the message is accepted, or refused for good. It fails if a later try could succeed. */
    Mono<Void> send(Sms sms);
}
