package dev.gatebook.oauth.authentication.federation;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.shared.outbound.Outbound;
import dev.gatebook.domain.authentication.federation.ConnectionForm;
import dev.gatebook.domain.authentication.federation.ProviderMetadata;
import dev.gatebook.domain.shared.value.HttpUrl;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

/** GitHub has no ID token. Its API says who the user is, and which of their addresses it has verified. */
@Component
class GitHubUsers {
    private final Outbound outbound;

    GitHubUsers(Outbound outbound) {
        this.outbound = outbound;
    }

    /** Any other address is that of a GitHub Enterprise Server. */
    static ProviderMetadata at(HttpUrl base) {
        String api = base.value().equals(ConnectionForm.GITHUB) ? "https://api.github.com" : base.value() + "/api/v3";
        return new ProviderMetadata(
                base.value(),
                new HttpUrl(base.value() + "/login/oauth/authorize"),
                false,
                List.of(),
                new HttpUrl(base.value() + "/login/oauth/access_token"),
                true,
                new HttpUrl(api + "/user"),
                null,
                false);
    }

    /** The id is the subject, since a login can pass to someone else. */
    Mono<Map<String, Object>> claims(ProviderMetadata gitHub, Map<String, String> bearer) {
        HttpUrl user = requireNonNull(gitHub.userUrl());
        return Mono.zip(
                outbound.send(user, bearer, null).map(UpstreamJson::object),
                outbound.send(new HttpUrl(user.value() + "/emails?per_page=100"), bearer, null)
                        .map(UpstreamJson::array),
                (profile, addresses) -> {
                    Map<?, ?> primary = addresses.stream()
                            .filter(each ->
                                    each instanceof Map<?, ?> address && Boolean.TRUE.equals(address.get("primary")))
                            .<Map<?, ?>>map(Map.class::cast)
                            .findFirst()
                            .orElse(Map.of());
                    Map<String, Object> claims = new HashMap<>(profile);
                    claims.compute("sub", (name, absent) -> profile.get("id"));
                    claims.compute("picture", (name, absent) -> profile.get("avatar_url"));
                    claims.compute("email", (name, shown) -> primary.get("email"));
                    claims.compute("email_verified", (name, absent) -> primary.get("verified"));
                    return claims;
                });
    }
}
