package dev.gatebook.domain.clients.client;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.domain.shared.access.BuiltInScopes;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.HttpUrl;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.domain.shared.value.RedirectUri;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Value;
import dev.gatebook.domain.shared.value.WebOrigin;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An application's configuration as a caller sent it. What is absent takes its default. */
public record ApplicationForm(
        @Nullable String name,
        @Nullable String description,
        @Nullable String type,
        @Nullable List<String> redirectUris,
        @Nullable List<String> postLogoutRedirectUris,
        @Nullable String backchannelLogoutUri,
        @Nullable String loginUrl,
        @Nullable List<String> allowedOrigins,
        @Nullable List<String> allowedScopes,
        @Nullable List<String> grantTypes,
        @Nullable String audience,
        @Nullable List<String> resources,
        @Nullable Boolean firstParty,
        @Nullable Boolean requirePushedAuthorizationRequests,
        @Nullable Boolean dpopBoundAccessTokens,
        @Nullable String tokenEndpointAuthMethod,
        @Nullable Map<String, Object> jwks,
        @Nullable String jwksUri,
        ExchangePolicy.@Nullable Form tokenExchange,
        @Nullable Integer accessTokenTtlS,
        @Nullable Integer idTokenTtlS,
        @Nullable Integer refreshTokenTtlS,
        @Nullable Integer refreshReuseGraceS,
        @Nullable List<String> tags,
        SamlConfig.@Nullable SamlForm saml) {

    public ApplicationConfig check() {
        String checkedName = Input.line("name", name, 200);
        ApplicationType kind = Choice.parse(ApplicationType.class, "type", type);
        return new ApplicationConfig(
                checkedName,
                Input.optionalLine("description", description, 1000),
                kind,
                uris("redirect_uris", redirectUris, kind),
                uris("post_logout_redirect_uris", postLogoutRedirectUris, kind),
                HttpUrl.parseOptional("backchannel_logout_uri", backchannelLogoutUri),
                loginUrl == null ? null : RedirectUri.parse("login_url", loginUrl, false),
                Input.each("allowed_origins", allowedOrigins, 100, text -> WebOrigin.parse("allowed_origins", text)),
                allowedScopes == null && kind != ApplicationType.M2M && kind != ApplicationType.SAML
                        ? BuiltInScopes.OPENID_CONNECT
                        : Scope.parseAll("allowed_scopes", allowedScopes),
                grants(kind),
                Input.optionalLine("audience", audience, 500),
                Input.each("resources", resources, 100, text -> Input.line("resources", text, 500)),
                requireNonNullElse(firstParty, true),
                Boolean.TRUE.equals(requirePushedAuthorizationRequests),
                Boolean.TRUE.equals(dpopBoundAccessTokens),
                ClientAuthentication.parse(kind, tokenEndpointAuthMethod, jwks, jwksUri),
                tokenExchange == null ? ExchangePolicy.NONE : tokenExchange.check(),
                TokenLifetimes.parse(this),
                Input.each("tags", tags, 50, text -> Input.line("tags", text, 100)),
                samlFor(kind));
    }

    /** The form that an edit makes of a configuration. */
    static ApplicationForm of(ApplicationConfig old, Patch<ApplicationForm> patch) {
        if (!old.type()
                .value()
                .equals(patch.pick("type", ApplicationForm::type, old.type().value()))) {
            throw Refusal.invalid("type", "cannot be changed");
        }
        ClientAuthentication authentication = old.authentication();
        TokenLifetimes lifetimes = old.lifetimes();
        return new ApplicationForm(
                patch.pick("name", ApplicationForm::name, old.name()),
                patch.pick("description", ApplicationForm::description, old.description()),
                old.type().value(),
                patch.pickList("redirect_uris", ApplicationForm::redirectUris, old.redirectUris()),
                patch.pickList(
                        "post_logout_redirect_uris",
                        ApplicationForm::postLogoutRedirectUris,
                        old.postLogoutRedirectUris()),
                patch.pick(
                        "backchannel_logout_uri",
                        ApplicationForm::backchannelLogoutUri,
                        Value.textOf(old.backchannelLogoutUri())),
                patch.pick("login_url", ApplicationForm::loginUrl, Value.textOf(old.loginUrl())),
                patch.pickList("allowed_origins", ApplicationForm::allowedOrigins, old.allowedOrigins()),
                patch.pickList("allowed_scopes", ApplicationForm::allowedScopes, old.allowedScopes()),
                patch.pickList("grant_types", ApplicationForm::grantTypes, old.grantTypes()),
                patch.pick("audience", ApplicationForm::audience, old.audience()),
                patch.pick("resources", ApplicationForm::resources, old.resources()),
                patch.pick("first_party", ApplicationForm::firstParty, old.firstParty()),
                patch.pick(
                        "require_pushed_authorization_requests",
                        ApplicationForm::requirePushedAuthorizationRequests,
                        old.requirePar()),
                patch.pick("dpop_bound_access_tokens", ApplicationForm::dpopBoundAccessTokens, old.requireDpop()),
                patch.pick(
                        "token_endpoint_auth_method",
                        ApplicationForm::tokenEndpointAuthMethod,
                        authentication.method().value()),
                patch.pick("jwks", ApplicationForm::jwks, authentication.jwks()),
                patch.pick("jwks_uri", ApplicationForm::jwksUri, Value.textOf(authentication.jwksUri())),
                patch.pick(
                        "token_exchange",
                        ApplicationForm::tokenExchange,
                        old.tokenExchange().form()),
                patch.pick("access_token_ttl_s", ApplicationForm::accessTokenTtlS, lifetimes.accessToken()),
                patch.pick("id_token_ttl_s", ApplicationForm::idTokenTtlS, lifetimes.idToken()),
                patch.pick("refresh_token_ttl_s", ApplicationForm::refreshTokenTtlS, lifetimes.refreshToken()),
                patch.pick("refresh_reuse_grace_s", ApplicationForm::refreshReuseGraceS, lifetimes.reuseGrace()),
                patch.pick("tags", ApplicationForm::tags, old.tags()),
                old.saml() == null
                        ? patch.values().saml()
                        : old.saml().editedBy(patch.values().saml()));
    }

    private @Nullable SamlConfig samlFor(ApplicationType kind) {
        if (kind != ApplicationType.SAML && saml != null) {
            throw Refusal.invalid("saml", "is only for the type saml");
        }
        return kind == ApplicationType.SAML ? Input.required("saml", saml).check() : null;
    }

    private static List<RedirectUri> uris(String field, @Nullable List<String> texts, ApplicationType kind) {
        return Input.each(field, texts, 100, text -> RedirectUri.parse(field, text, kind == ApplicationType.NATIVE));
    }

    private List<GrantType> grants(ApplicationType kind) {
        if (grantTypes == null) {
            return kind.usualGrants();
        }
        List<GrantType> grants =
                Input.each("grant_types", grantTypes, 20, text -> Choice.parse(GrantType.class, "grant_types", text));
        if (kind == ApplicationType.SAML && !grants.isEmpty()) {
            throw Refusal.invalid("grant_types", "must be empty for the type saml");
        }
        for (GrantType grant : GrantType.values()) {
            if (grant.whyNotListable() != null && grants.contains(grant)) {
                throw Refusal.invalid("grant_types", "cannot include " + grant.value() + ": " + grant.whyNotListable());
            }
        }
        if (!kind.isConfidential()
                && (grants.contains(GrantType.CLIENT_CREDENTIALS) || grants.contains(GrantType.TOKEN_EXCHANGE))) {
            throw Refusal.invalid(
                    "grant_types",
                    "may include client credentials and token exchange only for the types server and m2m");
        }
        return grants;
    }
}
