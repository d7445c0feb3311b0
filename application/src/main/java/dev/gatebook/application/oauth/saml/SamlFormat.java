package dev.gatebook.application.oauth.saml;

import dev.gatebook.application.clients.client.SamlProvider;
import dev.gatebook.domain.clients.client.SamlConfig;
import dev.gatebook.domain.oauth.saml.RequestedContext;
import dev.gatebook.domain.shared.value.Secret;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a service provider's requests, and writes an identity provider's messages. */
public interface SamlFormat {
    record AuthnRequest(
            String id,
            @Nullable String issuer,
            @Nullable String acsUrl,
            @Nullable String destination,
            boolean force,
            boolean passive,
            RequestedContext context) {}

    /** Who signs, for whom, and in answer to what. */
    record Envelope(
            SamlProvider from,
            Secret privateKey,
            SamlConfig to,
            @Nullable String inResponseTo) {}

    record Statement(
            String nameId,
            String sessionIndex,
            Instant authenticatedAt,
            String contextClass,
            Map<String, List<String>> attributes) {}

    /** Takes the parameter SAMLRequest of either binding. */
    AuthnRequest readRequest(String encoded);

    String metadata(SamlProvider provider, SamlConfig config);

    /** The parameter SAMLResponse. */
    String success(Envelope envelope, Statement statement);

    /** The status is a second-level one, by the last part of its name, such as NoPassive. */
    String failure(Envelope envelope, String status);
}
