package dev.gatebook.oauth.oauth.authorization;

import static java.util.Objects.requireNonNullElse;

import com.nimbusds.oauth2.sdk.AuthorizationRequest;
import com.nimbusds.oauth2.sdk.pkce.CodeChallenge;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import dev.gatebook.application.oauth.authorization.CodeRequest;
import dev.gatebook.application.oauth.authorization.Prompt;
import dev.gatebook.application.oauth.authorization.RedirectTarget;
import dev.gatebook.application.oauth.token.IssuedTokenReader;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.access.Thumbprint;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Surface;
import dev.gatebook.domain.shared.value.Text;
import dev.gatebook.oauth.shared.protocol.NimbusParsing;
import dev.gatebook.oauth.shared.protocol.Parameters;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reads an authorization request whose destination is already known to be safe. */
@Component
class CodeRequestReader {
    private final IssuedTokenReader tokens;

    CodeRequestReader(IssuedTokenReader tokens) {
        this.tokens = tokens;
    }

    CodeRequest read(TenantContext tenant, RedirectTarget target, Parameters parameters, @Nullable Secret pushedAs) {
        requireSupported(parameters.withoutRepeats());
        List<Scope> scopes = parameters.scopes();
        if (scopes.isEmpty()) {
            throw Refusal.malformed("invalid_scope", "The parameter scope is required.")
                    .shownAs(Text.of("refusal.required").with("field", "The parameter scope"));
        }
        List<String> resources = parameters.resources();
        AuthorizationRequest request = NimbusParsing.parse(() -> scopes.contains(Scope.OPENID)
                ? AuthenticationRequest.parse(parameters.values())
                : AuthorizationRequest.parse(parameters.values()));
        int maxAge = request instanceof AuthenticationRequest openId ? openId.getMaxAge() : -1;
        String hint = parameters.first("id_token_hint");
        String key = parameters.first("dpop_jkt");
        List<String> levels =
                List.of(requireNonNullElse(parameters.first("acr_values"), "").split(" ", 0));
        return new CodeRequest(
                        Surface.OAUTH,
                        target,
                        scopes,
                        resources,
                        challenge(request),
                        parameters.first("state"),
                        parameters.first("nonce"),
                        prompts(request),
                        maxAge < 0 ? null : Duration.ofSeconds(maxAge),
                        levels.contains(Authentication.Level.AAL2.value())
                                && !levels.contains(Authentication.Level.AAL1.value()),
                        hint == null
                                ? null
                                : tokens.hint(tenant, new Secret(hint)).userId(),
                        key == null ? null : new Thumbprint(key),
                        pushedAs)
                .checked();
    }

    private static void requireSupported(Parameters parameters) {
        for (String unsupported : List.of("request", "request_uri", "registration")) {
            if (parameters.first(unsupported) != null) {
                throw Refusal.malformed(
                        unsupported + "_not_supported",
                        "The parameter " + unsupported + " is not supported in this form.");
            }
        }
        if (!parameters.required("response_type").equals("code")) {
            throw Refusal.malformed("unsupported_response_type", "The response_type must be code.");
        }
        if (!List.of("query", "form_post").contains(requireNonNullElse(parameters.first("response_mode"), "query"))) {
            throw Parameters.invalid("The response_mode must be query or form_post.");
        }
    }

    private static @Nullable String challenge(AuthorizationRequest request) {
        CodeChallenge challenge = request.getCodeChallenge();
        if (challenge != null && !CodeChallengeMethod.S256.equals(request.getCodeChallengeMethod())) {
            throw Parameters.invalid("The code_challenge_method must be S256.");
        }
        if (challenge == null && request.getState() == null) {
            throw Parameters.invalid("The request needs a code_challenge or a state.");
        }
        return challenge == null ? null : challenge.getValue();
    }

    private static Set<Prompt> prompts(AuthorizationRequest request) {
        return request.getPrompt() == null
                ? Set.of()
                : request.getPrompt().toStringList().stream()
                        .map(name -> Choice.parse(Prompt.class, "prompt", name))
                        .collect(Collectors.toUnmodifiableSet());
    }
}
