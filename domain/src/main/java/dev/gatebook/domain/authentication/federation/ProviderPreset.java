package dev.gatebook.domain.authentication.federation;

import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Refusal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An OpenID provider whose issuer and peculiarities are known. */
public enum ProviderPreset implements Choice {
    GOOGLE,
    MICROSOFT;

    String issuer(@Nullable String directoryId) {
        if (this == GOOGLE) {
            return "https://accounts.google.com";
        }
        if (directoryId == null || !directoryId.matches("(?i)[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}")) {
            throw Refusal.invalid("directory_id", "must be the GUID of one Entra directory");
        }
        return "https://login.microsoftonline.com/" + directoryId.toLowerCase(Locale.ROOT) + "/v2.0";
    }
}
