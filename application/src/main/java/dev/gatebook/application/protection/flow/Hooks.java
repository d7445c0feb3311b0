package dev.gatebook.application.protection.flow;

import dev.gatebook.application.directory.user.NewUser;
import dev.gatebook.domain.shared.value.HttpUrl;
import dev.gatebook.domain.shared.value.Secret;
import java.util.Map;
import reactor.core.publisher.Mono;

/** Calls to a tenant's own server. */
public interface Hooks {

    /** Posts the body as a webhook is posted, and answers with the reply's JSON. No reply is an empty map. Anything else is an {@link Outbound.Failure}. */
    Mono<Object> ask(HttpUrl url, String messageId, Object body, Secret signingSecret);

    /** Reads the user in an answer as the API would. */
    NewUser userOf(Map<String, Object> fields);
}
