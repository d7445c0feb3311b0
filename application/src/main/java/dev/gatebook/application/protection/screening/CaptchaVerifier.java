package dev.gatebook.application.protection.screening;

import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.settings.CaptchaPolicy;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Asks a captcha's provider. */
public interface CaptchaVerifier {

    /** Empty if the token is good, else the provider's word for what is wrong. No usable answer is an {@link Outbound.Failure}. */
    Mono<String> objection(CaptchaPolicy policy, Secret secret, Secret token, @Nullable String ip);
}
