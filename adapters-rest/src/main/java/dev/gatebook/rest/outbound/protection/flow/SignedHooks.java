package dev.gatebook.rest.outbound.protection.flow;

import static java.util.Objects.requireNonNullElse;

import com.standardwebhooks.Webhook;
import dev.gatebook.application.directory.user.NewUser;
import dev.gatebook.application.protection.flow.Hooks;
import dev.gatebook.application.shared.outbound.Outbound;
import dev.gatebook.domain.shared.value.HttpUrl;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

@Component
public class SignedHooks implements Hooks {

    private final Outbound outbound;
    private final JsonMapper json;
    private final Clock clock;

    SignedHooks(Outbound outbound, JsonMapper json, Clock clock) {
        this.outbound = outbound;
        this.json = json;
        this.clock = clock;
    }

    /** As Standard Webhooks specifies. */
    public static Mono<Map<String, String>> headers(String messageId, Clock clock, String body, Secret signingSecret) {
        long now = clock.instant().getEpochSecond();
        return Mono.fromCallable(() -> new HashMap<>(Map.of(
                "Content-Type",
                "application/json",
                "webhook-id",
                messageId,
                "webhook-timestamp",
                Long.toString(now),
                "webhook-signature",
                new Webhook(signingSecret.value()).sign(messageId, now, body))));
    }

    @Override
    public Mono<Object> ask(HttpUrl url, String messageId, Object body, Secret signingSecret) {
        String text = json.writeValueAsString(body);
        return headers(messageId, clock, text, signingSecret)
                .flatMap(headers -> outbound.send(url, headers, text))
                .map(answer ->
                        answer.isBlank() ? Map.of() : requireNonNullElse(json.readValue(answer, Object.class), "null"))
                .onErrorMap(JacksonException.class, malformed -> new Outbound.Failure("The answer is not JSON."));
    }

    @Override
    public NewUser userOf(Map<String, Object> fields) {
        try {
            return json.convertValue(fields, NewUser.class);
        } catch (JacksonException unfit) {
            throw Refusal.invalid(
                    unfit.getPath().isEmpty()
                            ? "user"
                            : String.valueOf(unfit.getPath().get(0).getPropertyName()),
                    "is unknown or of the wrong type");
        }
    }
}
