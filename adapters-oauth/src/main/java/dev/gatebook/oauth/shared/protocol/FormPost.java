package dev.gatebook.oauth.shared.protocol;

import org.springframework.http.HttpHeaders;
import org.springframework.http.server.reactive.ServerHttpRequest;
import reactor.core.publisher.Mono;

/** What a protocol endpoint needs of an exchange, so that the express lane can call it without one. */
public record FormPost(ServerHttpRequest request, Mono<Parameters> form, HttpHeaders replyHeaders) {}
