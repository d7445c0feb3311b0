package dev.gatebook.rest.outbound.directory.message;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatebook.application.directory.message.Sms;
import dev.gatebook.application.directory.message.SmsTransport;
import dev.gatebook.application.shared.outbound.AddressPolicy;
import dev.gatebook.application.shared.outbound.Outbound;
import dev.gatebook.rest.outbound.shared.http.GuardedHttpClient;
import dev.gatebook.rest.outbound.shared.http.HostResolver;
import io.netty.handler.ssl.SslContextBuilder;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import javax.net.ssl.SSLException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import reactor.core.publisher.Mono;
import tools.jackson.databind.json.JsonMapper;

/** The operator has chosen this address, so it may be a private one. */
public final class HttpSmsTransport implements SmsTransport, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(HttpSmsTransport.class);
    private static final JsonMapper JSON = JsonMapper.builder().build();
    // These are about the message itself. Others, such as a refused credential, are the operator's to mend.
    private static final Set<Integer> FINAL = Set.of(400, 422);

    private record Message(
            String channel, String to, String templateName, Map<String, String> templateParams, String text) {}

    private final SmsService service;
    private final GuardedHttpClient client;

    public HttpSmsTransport(SmsService service) throws SSLException {
        this.service = service;
        this.client = new GuardedHttpClient(
                new AddressPolicy(any -> true),
                HostResolver.SYSTEM,
                SslContextBuilder.forClient().build());
    }

    @Override
    public Mono<Void> send(Sms sms) {
        String sender = service.twilioSender();
        Map<String, String> headers = new HashMap<>();
        headers.put("Content-Type", sender == null ? "application/json" : "application/x-www-form-urlencoded");
        headers.put("Idempotency-Key", sms.id());
        if (service.authorization() != null) {
            headers.put("Authorization", service.authorization().value());
        }
        String body = sender == null
                ? JSON.writeValueAsString(new Message(
                        "sms",
                        sms.to().value(),
                        sms.templateName(),
                        sms.templateParams(),
                        sms.text().value()))
                : "To=" + encode(sms.to().value())
                        + (sender.matches("MG\\p{XDigit}{32}") ? "&MessagingServiceSid=" : "&From=") + encode(sender)
                        + "&Body=" + encode(sms.text().value());
        return client.deliver(service.url(), headers, body).then().onErrorResume(Outbound.Failure.class, failure -> {
            if (failure.status() == null || !FINAL.contains(failure.status())) {
                return Mono.error(new Outbound.Failure(
                        "The SMS service did not take the text " + sms.id() + ". " + failure.getMessage()));
            }
            LOG.warn(
                    "The text {} is dropped: the SMS service refused it with the status {}.",
                    sms.id(),
                    failure.status());
            return Mono.empty();
        });
    }

    @Override
    public void close() {
        client.close();
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, UTF_8);
    }
}
