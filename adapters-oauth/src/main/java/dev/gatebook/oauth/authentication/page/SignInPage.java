package dev.gatebook.oauth.authentication.page;

import dev.gatebook.domain.shared.value.Text;
import org.jspecify.annotations.Nullable;

public record SignInPage(
        PageForm form,
        Text application,
        boolean usernames,
        boolean passwordRequired,
        String identifier,
        @Nullable Text problem,
        String forgotUrl,
        @Nullable String signUpUrl,
        SignInExtras extras) {

    static final String NOWHERE = "#";

    public boolean isPreview() {
        return form.action().equals(NOWHERE);
    }
}
