package dev.gatebook.oauth.authentication.page;

import org.jspecify.annotations.Nullable;

public record SignInPage(
        PageForm form,
        String application,
        boolean usernames,
        boolean passwordRequired,
        String identifier,
        @Nullable String problem,
        String forgotUrl,
        @Nullable String signUpUrl,
        SignInExtras extras) {

    static final String NOWHERE = "#";

    public boolean isPreview() {
        return form.action().equals(NOWHERE);
    }
}
