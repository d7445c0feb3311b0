package dev.gatebook.application.oauth.guest;

import dev.gatebook.domain.shared.value.Secret;
import org.jspecify.annotations.Nullable;

/** Opens a guest identifier that an app has encrypted. */
public interface GuestCipher {
    /** Null unless it gives text. */
    @Nullable
    String open(Secret key, String sealed);
}
