package dev.gatebook.rest.outbound.directory.user;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatebook.application.directory.user.BreachedPasswords;
import dev.gatebook.application.shared.outbound.AddressPolicy;
import dev.gatebook.application.shared.outbound.Outbound;
import dev.gatebook.domain.shared.value.HttpUrl;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.rest.outbound.shared.http.GuardedHttpClient;
import dev.gatebook.rest.outbound.shared.http.HostResolver;
import io.netty.handler.ssl.SslContextBuilder;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Pattern;
import javax.net.ssl.SSLException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import reactor.core.publisher.Mono;

/** A k-anonymity range service: it is sent five hex digits of a password's SHA-1, and lists the rest of each hash that starts so. The operator has chosen its address, so that may be a private one. */
public final class PasswordRanges implements BreachedPasswords, AutoCloseable {

    private static final Logger LOG = LoggerFactory.getLogger(PasswordRanges.class);
    private static final Duration TIME_LIMIT = Duration.ofSeconds(2);
    private static final int PREFIX = 5;

    private final String base;
    private final GuardedHttpClient client;

    public PasswordRanges(HttpUrl url) throws SSLException {
        this.base = url.value().endsWith("/") ? url.value() : url.value() + "/";
        this.client = new GuardedHttpClient(
                new AddressPolicy(any -> true),
                HostResolver.SYSTEM,
                SslContextBuilder.forClient().build());
    }

    @Override
    public Mono<Boolean> contain(Secret password) {
        return Mono.fromCallable(() -> HexFormat.of()
                        .withUpperCase()
                        .formatHex(MessageDigest.getInstance("SHA-1")
                                .digest(password.value().getBytes(UTF_8))))
                // Padding hides the prefix from whoever sees the answer's size. Its lines have the count 0.
                .flatMap(hash -> client.send(
                                new HttpUrl(base + hash.substring(0, PREFIX)), Map.of("Add-Padding", "true"), null)
                        .map(Pattern.compile(hash.substring(PREFIX) + ":0*[1-9]", Pattern.CASE_INSENSITIVE)
                                .asPredicate()::test))
                .timeout(
                        TIME_LIMIT,
                        Mono.error(() -> new Outbound.Failure("There was no whole answer within 2 seconds.")))
                .doOnError(
                        Outbound.Failure.class,
                        failure -> LOG.warn("A password was not checked for breaches: {}", failure.getMessage()))
                .onErrorReturn(Outbound.Failure.class, false);
    }

    @Override
    public void close() {
        client.close();
    }
}
