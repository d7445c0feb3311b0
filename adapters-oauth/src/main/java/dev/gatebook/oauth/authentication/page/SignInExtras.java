package dev.gatebook.oauth.authentication.page;

import dev.gatebook.application.directory.factor.AuthenticatorApps;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a step of a sign-in shows beside its fields. A choice is a button that submits the form unchecked. */
public record SignInExtras(
        List<SignInExtras.Choice> choices,
        AuthenticatorApps.@Nullable Setup totp,
        List<Secret> codes,
        @Nullable PasskeyCeremony ceremony,
        @Nullable CaptchaWidget captcha) {

    public SignInExtras(
            List<SignInExtras.Choice> choices,
            AuthenticatorApps.@Nullable Setup totp,
            List<Secret> codes,
            @Nullable PasskeyCeremony ceremony) {
        this(choices, totp, codes, ceremony, null);
    }

    /** For a form that starts an attempt. */
    public SignInExtras withCaptcha(RequestContext context) {
        return new SignInExtras(choices, totp, codes, ceremony, CaptchaWidget.of(context));
    }

    public static final String CHOICE = "choice";
    public static final SignInExtras NONE = new SignInExtras(List.of(), null, List.of(), null);

    public record Choice(String value, Text label) {}

    public static SignInExtras of(List<Choice> choices) {
        return new SignInExtras(choices, null, List.of(), null);
    }
}
