package dev.gatebook.bootstrap.web;

import java.net.InetSocketAddress;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DefaultDataBufferFactory;
import org.springframework.http.HttpCookie;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.server.reactive.AbstractServerHttpRequest;
import org.springframework.http.server.reactive.SslInfo;
import org.springframework.util.MultiValueMap;
import reactor.core.publisher.Flux;

/** A request that WebFlux does not carry, as the filters and the reader of forms see it. */
final class RequestHead extends AbstractServerHttpRequest {
    private final byte[] body;
    private final @Nullable InetSocketAddress peer;

    RequestHead(HttpMethod method, URI uri, HttpHeaders headers, byte[] body, @Nullable InetSocketAddress peer) {
        super(method, uri, null, headers);
        this.body = body;
        this.peer = peer;
    }

    @Override
    public @Nullable InetSocketAddress getRemoteAddress() {
        return peer;
    }

    @Override
    public Flux<DataBuffer> getBody() {
        return Flux.just(DefaultDataBufferFactory.sharedInstance.wrap(body));
    }

    @Override
    @SuppressWarnings("TypeParameterUnusedInFormals") // Spring declares it so.
    public <T> T getNativeRequest() {
        throw leftToWebFlux();
    }

    @Override
    protected MultiValueMap<String, HttpCookie> initCookies() {
        throw leftToWebFlux();
    }

    @Override
    protected @Nullable SslInfo initSslInfo() {
        return null;
    }

    private static UnsupportedOperationException leftToWebFlux() {
        return new UnsupportedOperationException("This request has only a URL, headers and a body");
    }
}
