package dev.gatebook.oauth.oauth.authorization;

import dev.gatebook.application.oauth.authorization.ConsentPrompt;
import dev.gatebook.oauth.authentication.page.PageForm;
import org.jspecify.annotations.Nullable;

/** Asks a person to allow an application. The code is a device's. */
public record GrantPage(
        PageForm form,
        ConsentPrompt consentPrompt,
        @Nullable String userCode) {}
