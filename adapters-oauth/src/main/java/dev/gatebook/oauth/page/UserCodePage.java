package dev.gatebook.oauth.page;

import org.jspecify.annotations.Nullable;

public record UserCodePage(
        PageForm form, String userCode, @Nullable String problem) {}
