package dev.gatebook.rest.inbound.accounts.factor;

import dev.gatebook.application.authentication.mfa.PasskeySignIn;
import dev.gatebook.application.tenancy.access.GivesTokens;
import dev.gatebook.application.tenancy.access.PublishableKey;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.rest.inbound.accounts.embedded.EmbeddedReplies;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

/** A passkey as the first factor, for an app that draws its own screens. */
@RestController
class PasskeyController {
    record PasskeyOptions(Map<String, Object> options) {}

    record Assertion(@Nullable Map<String, Object> credential) {}

    private final PasskeySignIn passkeys;
    private final EmbeddedReplies replies;

    PasskeyController(PasskeySignIn passkeys, EmbeddedReplies replies) {
        this.passkeys = passkeys;
        this.replies = replies;
    }

    @PublishableKey
    @GivesTokens
    @PostMapping("/v1/auth/passkey")
    PasskeyOptions beginPasskey(RequestContext context) {
        return new PasskeyOptions(passkeys.options(context.tenant()));
    }

    @PublishableKey
    @GivesTokens
    @PostMapping("/v1/auth/passkey/verify")
    Mono<EmbeddedReplies.Entered> verifyPasskey(RequestContext context, @RequestBody Assertion body) {
        return replies.enter(
                context,
                signInContext -> passkeys.attempt(
                        signInContext,
                        FactorResponses.of(null, body.credential()).credential()));
    }
}
