package dev.gatebook.oauth.page;

import dev.gatebook.application.authorization.Question;
import org.jspecify.annotations.Nullable;

/** Asks a person to allow an application. The code is a device's. */
public record GrantPage(
        PageForm form, Question question, @Nullable String userCode) {}
