package dev.gatebook.oauth.authorization;

import static java.util.Objects.requireNonNullElse;

import com.nimbusds.oauth2.sdk.AuthorizationRequest;
import com.nimbusds.oauth2.sdk.pkce.CodeChallenge;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import dev.gatebook.application.authorization.CodeRequest;
import dev.gatebook.application.authorization.Destination;
import dev.gatebook.application.authorization.Prompt;
import dev.gatebook.domain.access.Scope;
import dev.gatebook.domain.shared.Choice;
import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.oauth.protocol.Messages;
import dev.gatebook.oauth.protocol.Parameters;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads an authorization request whose destination is already known to be safe. */
final class CodeRequestReader {
    private CodeRequestReader() {}

    static CodeRequest read(Destination destination, Parameters parameters) {
        parameters.withoutRepeats();
        for (String unsupported : List.of("request", "request_uri", "registration")) {
            if (parameters.first(unsupported) != null) {
                throw Refusal.malformed(
                        unsupported + "_not_supported", "The parameter " + unsupported + " is not supported.");
            }
        }
        if (!parameters.required("response_type").equals("code")) {
            throw Refusal.malformed("unsupported_response_type", "The response_type must be code.");
        }
        if (!requireNonNullElse(parameters.first("response_mode"), "query").equals("query")) {
            throw Parameters.invalid("The response_mode must be query.");
        }
        List<Scope> scopes = parameters.scopes();
        if (scopes.isEmpty()) {
            throw Refusal.malformed("invalid_scope", "The parameter scope is required.");
        }
        AuthorizationRequest request = Messages.parse(() -> scopes.contains(Scope.OPENID)
                ? AuthenticationRequest.parse(parameters.values())
                : AuthorizationRequest.parse(parameters.values()));
        CodeChallenge challenge = request.getCodeChallenge();
        if (challenge != null && !CodeChallengeMethod.S256.equals(request.getCodeChallengeMethod())) {
            throw Parameters.invalid("The code_challenge_method must be S256.");
        }
        if (challenge == null && request.getState() == null) {
            throw Parameters.invalid("The request needs a code_challenge or a state.");
        }
        int maxAge = request instanceof AuthenticationRequest openId ? openId.getMaxAge() : -1;
        return new CodeRequest(
                destination,
                scopes,
                challenge == null ? null : challenge.getValue(),
                parameters.first("nonce"),
                prompts(request),
                maxAge < 0 ? null : Duration.ofSeconds(maxAge));
    }

    private static Set<Prompt> prompts(AuthorizationRequest request) {
        return request.getPrompt() == null
                ? Set.of()
                : request.getPrompt().toStringList().stream()
                        .map(name -> Choice.parse(Prompt.class, "prompt", name))
                        .collect(Collectors.toUnmodifiableSet());
    }
}
