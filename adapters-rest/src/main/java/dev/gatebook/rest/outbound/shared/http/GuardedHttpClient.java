package dev.gatebook.rest.outbound.shared.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatebook.application.shared.outbound.AddressPolicy;
import dev.gatebook.application.shared.outbound.Outbound;
import dev.gatebook.domain.shared.value.HttpUrl;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelOption;
import io.netty.handler.ssl.SslContext;
import io.netty.resolver.NoopAddressResolverGroup;
import java.io.ByteArrayOutputStream;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.BiFunction;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLParameters;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Scheduler;
import reactor.core.scheduler.Schedulers;
import reactor.netty.ByteBufFlux;
import reactor.netty.http.client.HttpClient;
import reactor.netty.http.client.HttpClientResponse;
import reactor.netty.resources.LoopResources;

/** Resolves a host once, and connects to the very address that passed the policy, so a name cannot change between the two. */
public final class GuardedHttpClient implements Outbound, AutoCloseable {
    public static final Duration TIME_LIMIT = Duration.ofSeconds(5);
    public static final int MAX_BYTES = 256 * 1024;

    private static final int CONNECT_MILLIS = 2000;

    private final LoopResources loop = LoopResources.create("outbound", 1, true);
    private final Scheduler lookUps = Schedulers.newBoundedElastic(32, 256, "outbound-dns", 60, true);
    private final Map<String, Mono<List<InetAddress>>> resolving = new ConcurrentHashMap<>();
    private final AddressPolicy policy;
    private final HostResolver resolver;
    private final HttpClient plain;
    private final HttpClient secure;

    /** The context says whose certificates to trust. The host's name is always checked. */
    public GuardedHttpClient(AddressPolicy policy, HostResolver resolver, SslContext tls) {
        this.policy = policy;
        this.resolver = resolver;
        this.plain = HttpClient.newConnection()
                .runOn(loop)
                .resolver(NoopAddressResolverGroup.INSTANCE)
                .option(ChannelOption.CONNECT_TIMEOUT_MILLIS, CONNECT_MILLIS)
                .followRedirect(false)
                .disableRetry(true);
        this.secure = plain.secure(spec -> spec.sslContext(tls).handlerConfigurator(handler -> {
            SSLParameters parameters = handler.engine().getSSLParameters();
            parameters.setEndpointIdentificationAlgorithm("HTTPS");
            handler.engine().setSSLParameters(parameters);
        }));
    }

    @Override
    public Mono<String> get(HttpUrl url) {
        return call(url, (client, target) -> client.get().uri(target), GuardedHttpClient::read);
    }

    @Override
    public Mono<byte[]> download(HttpUrl url, int maxBytes, Duration timeLimit) {
        return call(
                url,
                (client, target) -> client.get().uri(target),
                (response, body) -> read(response, body, maxBytes).map(ByteArrayOutputStream::toByteArray),
                timeLimit);
    }

    @Override
    public Mono<String> post(HttpUrl url, String contentType, String body) {
        return call(url, posting(Map.of("Content-Type", contentType), body), GuardedHttpClient::read);
    }

    @Override
    public Mono<String> send(HttpUrl url, Map<String, String> headers, @Nullable String body) {
        return call(
                url,
                body == null
                        ? (client, target) -> client.headers(all -> headers.forEach(all::set))
                                .get()
                                .uri(target)
                        : posting(headers, body),
                GuardedHttpClient::read);
    }

    @Override
    public Mono<Integer> deliver(HttpUrl url, Map<String, String> headers, String body) {
        return call(url, posting(headers, body), (response, unread) -> Mono.fromSupplier(() -> statusOf(response)));
    }

    @Override
    public void close() {
        lookUps.dispose();
        loop.disposeLater(Duration.ZERO, TIME_LIMIT).subscribe();
    }

    private static BiFunction<HttpClient, String, HttpClient.ResponseReceiver<?>> posting(
            Map<String, String> headers, String body) {
        return (client, target) -> client.headers(all -> headers.forEach(all::set))
                .post()
                .uri(target)
                .send(Mono.fromSupplier(() -> Unpooled.wrappedBuffer(body.getBytes(UTF_8))));
    }

    private <T> Mono<T> call(
            HttpUrl url,
            BiFunction<HttpClient, String, HttpClient.ResponseReceiver<?>> request,
            BiFunction<HttpClientResponse, ByteBufFlux, Mono<T>> reader) {
        return call(url, request, reader, TIME_LIMIT);
    }

    private <T> Mono<T> call(
            HttpUrl url,
            BiFunction<HttpClient, String, HttpClient.ResponseReceiver<?>> request,
            BiFunction<HttpClientResponse, ByteBufFlux, Mono<T>> reader,
            Duration timeLimit) {
        URI uri = URI.create(url.value());
        String target = (uri.getRawPath().isEmpty() ? "/" : uri.getRawPath())
                + (uri.getRawQuery() == null ? "" : "?" + uri.getRawQuery());
        return Mono.defer(() -> lookUp(uri.getHost()))
                .flatMapIterable(addresses -> addresses)
                // Only a failure to connect moves on to the next address, so no request is sent twice.
                .concatMap(address -> request.apply(client(uri, address), target)
                        .response(reader)
                        .onErrorComplete(ConnectException.class))
                .next()
                .switchIfEmpty(Mono.error(() -> new Failure("No connection could be made.")))
                .timeout(
                        timeLimit,
                        Mono.error(() ->
                                new Failure("There was no whole answer within " + timeLimit.toSeconds() + " seconds.")))
                .onErrorMap(GuardedHttpClient::explain);
    }

    /** Calls to one host share a look-up, so a name that hangs holds one thread. */
    private Mono<List<InetAddress>> lookUp(String host) {
        return resolving.computeIfAbsent(
                host,
                name -> Mono.fromCallable(() -> {
                            try {
                                return permitted(name);
                            } finally {
                                resolving.remove(name);
                            }
                        })
                        .subscribeOn(lookUps)
                        .doOnError(RejectedExecutionException.class, full -> resolving.remove(name))
                        .cache());
    }

    /** Each keeps the host's name, for TLS. */
    private List<InetAddress> permitted(String host) throws UnknownHostException {
        List<InetAddress> permitted = new ArrayList<>();
        for (InetAddress address : resolver.resolve(host)) {
            if (policy.permits(address)) {
                permitted.add(InetAddress.getByAddress(host, address.getAddress()));
            }
        }
        if (permitted.isEmpty()) {
            throw new Failure("The host's address is not public, and GATEBOOK_OUTBOUND_ALLOW does not list it.");
        }
        return permitted;
    }

    private HttpClient client(URI uri, InetAddress address) {
        boolean tls = uri.getScheme().equals("https");
        int port = uri.getPort() >= 0 ? uri.getPort() : tls ? 443 : 80;
        return (tls ? secure : plain)
                .remoteAddress(() -> new InetSocketAddress(address, port))
                .headers(headers -> headers.set("Host", uri.getRawAuthority()).set("User-Agent", "Gatebook"));
    }

    /** UTF-8, unless a byte order mark says UTF-16. */
    public static String textOf(byte[] body) {
        boolean wide = body.length >= 2 && (body[0] & 0xFE) == 0xFE && (body[1] & 0xFE) == 0xFE;
        return new String(body, wide ? StandardCharsets.UTF_16 : UTF_8);
    }

    private static int statusOf(HttpClientResponse response) {
        int status = response.status().code();
        if (status / 100 != 2) {
            throw new Failure("The answer has the status " + status + ".", status);
        }
        return status;
    }

    private static Mono<String> read(HttpClientResponse response, ByteBufFlux body) {
        return read(response, body, MAX_BYTES).map(all -> textOf(all.toByteArray()));
    }

    private static Mono<ByteArrayOutputStream> read(HttpClientResponse response, ByteBufFlux body, int maxBytes) {
        return Mono.fromSupplier(() -> statusOf(response))
                .thenMany(body.asByteArray())
                .collect(ByteArrayOutputStream::new, (all, part) -> {
                    if (all.size() + part.length > maxBytes) {
                        throw new Failure("The answer is over " + maxBytes / 1024 + " KiB.");
                    }
                    all.writeBytes(part);
                });
    }

    private static Failure explain(Throwable failure) {
        if (failure instanceof Failure known) {
            return known;
        }

        if (failure instanceof UnknownHostException) {
            return new Failure("The host is unknown.");
        }
        return new Failure(
                failure instanceof SSLException || failure.getCause() instanceof SSLException
                        ? "The TLS handshake failed."
                        : "The connection failed.");
    }
}
