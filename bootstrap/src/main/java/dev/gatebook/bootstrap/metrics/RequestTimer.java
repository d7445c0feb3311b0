package dev.gatebook.bootstrap.metrics;

import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.Timer;
import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPromise;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpResponse;
import io.netty.handler.codec.http.HttpStatusClass;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.TimeUnit;

/** Times one connection's requests up to the head of each reply. A label is from a fixed list, so no client can add one. */
final class RequestTimer extends ChannelDuplexHandler {
    private static final List<String> ROUTES = List.of(
            "/oauth2/token",
            "/oauth2/introspect",
            "/oauth2/userinfo",
            "/oauth2/authorize",
            "/resources/check",
            "/health/",
            "/console",
            "/api/v1/",
            "/v1/");

    private record Running(String route, long since) {}

    private final Meter.MeterProvider<Timer> timers;

    RequestTimer(Meter.MeterProvider<Timer> timers) {
        this.timers = timers;
    }

    private final Queue<Running> open = new ArrayDeque<>(2);

    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
        if (message instanceof HttpRequest head) {
            String path = head.uri().split("\\?", 2)[0];
            open.add(new Running(
                    ROUTES.stream().filter(path::contains).findFirst().orElse("other"), System.nanoTime()));
        }
        context.fireChannelRead(message);
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // The promise reports to whoever wrote.
    public void write(ChannelHandlerContext context, Object message, ChannelPromise promise) {
        if (message instanceof HttpResponse reply && reply.status().codeClass() != HttpStatusClass.INFORMATIONAL) {
            Running request = open.poll();
            if (request != null) {
                timers.withTags(
                                "route",
                                request.route(),
                                "status",
                                reply.status().codeAsText().toString())
                        .record(System.nanoTime() - request.since(), TimeUnit.NANOSECONDS);
            }
        }
        context.write(message, promise);
    }
}
