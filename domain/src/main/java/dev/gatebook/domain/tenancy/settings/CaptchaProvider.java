package dev.gatebook.domain.tenancy.settings;

import dev.gatebook.domain.shared.value.Choice;

public enum CaptchaProvider implements Choice {
    TURNSTILE,
    HCAPTCHA,
    RECAPTCHA
}
