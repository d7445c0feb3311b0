package dev.gatebook.bootstrap.web;

import dev.gatebook.domain.shared.value.Refusal;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.concurrent.atomic.AtomicBoolean;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpRequestDecorator;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** A request whose body is cut off at its limit, and summed up as it is read. */
final class CountedBody extends ServerHttpRequestDecorator {
    private final MessageDigest digest = sha256();
    private final AtomicBoolean taken = new AtomicBoolean();
    private final long limit;
    private final Refusal tooLarge;
    private long count;

    CountedBody(ServerHttpRequest request, long limit, Refusal tooLarge) {
        super(request);
        this.limit = limit;
        this.tooLarge = tooLarge;
    }

    @Override
    public Flux<DataBuffer> getBody() {
        return super.getBody().doOnSubscribe(subscription -> taken.set(true)).handle((buffer, sink) -> {
            count += buffer.readableByteCount();
            if (count > limit) {
                DataBufferUtils.release(buffer);
                sink.error(tooLarge);
                return;
            }
            try (DataBuffer.ByteBufferIterator parts = buffer.readableByteBuffers()) {
                parts.forEachRemaining(digest::update);
            }
            sink.next(buffer);
        });
    }

    /** Reads the body itself if nobody has. */
    Mono<String> digest() {
        return Mono.defer(() -> taken.get()
                        ? Mono.empty()
                        : getBody().doOnNext(DataBufferUtils::release).then())
                .then(Mono.fromSupplier(() -> HexFormat.of().formatHex(digest.digest())));
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
