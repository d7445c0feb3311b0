package dev.gatebook.application.directory.message;

import reactor.core.publisher.Mono;

/** Hands mail on. A failure's message holds nothing personal. */
public interface MailTransport {
    /** Completes once the mail is accepted, or refused for good. It fails if a later try could succeed. */
    Mono<Void> send(Mail mail);
}
