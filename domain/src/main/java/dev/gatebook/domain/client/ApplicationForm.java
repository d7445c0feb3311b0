package dev.gatebook.domain.client;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.domain.access.BuiltInScopes;
import dev.gatebook.domain.access.Scope;
import dev.gatebook.domain.shared.Choice;
import dev.gatebook.domain.shared.Input;
import dev.gatebook.domain.shared.RedirectUri;
import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.domain.shared.WebOrigin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An application's configuration as a caller sent it. What is absent takes its default. */
public record ApplicationForm(
        @Nullable String name,
        @Nullable String description,
        @Nullable String type,
        @Nullable List<String> redirectUris,
        @Nullable List<String> postLogoutRedirectUris,
        @Nullable List<String> allowedOrigins,
        @Nullable List<String> allowedScopes,
        @Nullable List<String> grantTypes,
        @Nullable String audience,
        @Nullable Boolean firstParty,
        @Nullable Integer accessTokenTtlS,
        @Nullable Integer idTokenTtlS,
        @Nullable Integer refreshTokenTtlS,
        @Nullable Integer refreshReuseGraceS,
        @Nullable List<String> tags) {
    private static final int DAY = 86_400;

    public ApplicationConfig check() {
        String checkedName = Input.line("name", name, 200);
        ApplicationType kind = Choice.parse(ApplicationType.class, "type", type);
        return new ApplicationConfig(
                checkedName,
                Input.optionalLine("description", description, 1000),
                kind,
                uris("redirect_uris", redirectUris, kind),
                uris("post_logout_redirect_uris", postLogoutRedirectUris, kind),
                Input.each("allowed_origins", allowedOrigins, 100, text -> WebOrigin.parse("allowed_origins", text)),
                scopes(kind),
                grants(kind),
                Input.optionalLine("audience", audience, 500),
                requireNonNullElse(firstParty, true),
                Input.between("access_token_ttl_s", requireNonNullElse(accessTokenTtlS, 3600), 1, 30 * DAY),
                Input.between("id_token_ttl_s", requireNonNullElse(idTokenTtlS, 3600), 1, 30 * DAY),
                Input.between("refresh_token_ttl_s", requireNonNullElse(refreshTokenTtlS, 14 * DAY), 1, 3650 * DAY),
                Input.between("refresh_reuse_grace_s", requireNonNullElse(refreshReuseGraceS, 0), 0, 60),
                Input.each("tags", tags, 50, text -> Input.line("tags", text, 100)));
    }

    private static List<RedirectUri> uris(String field, @Nullable List<String> texts, ApplicationType kind) {
        return Input.each(field, texts, 100, text -> RedirectUri.parse(field, text, kind == ApplicationType.NATIVE));
    }

    private List<Scope> scopes(ApplicationType kind) {
        if (allowedScopes == null) {
            return kind == ApplicationType.M2M ? List.of() : BuiltInScopes.OPENID_CONNECT;
        }
        return Input.each("allowed_scopes", allowedScopes, 500, text -> Scope.parse("allowed_scopes", text));
    }

    private List<GrantType> grants(ApplicationType kind) {
        if (grantTypes == null) {
            return kind.usualGrants();
        }
        List<GrantType> grants =
                Input.each("grant_types", grantTypes, 20, text -> Choice.parse(GrantType.class, "grant_types", text));
        if (grants.contains(GrantType.CLIENT_CREDENTIALS) && !kind.isConfidential()) {
            throw Refusal.invalid("grant_types", "may include client_credentials only for the types server and m2m");
        }
        return grants;
    }
}
