package dev.gatebook.application.authentication.signin;

import dev.gatebook.domain.shared.access.BuiltInScopes;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.identity.ActingRole;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a sign-in on a JSON surface asks for. The device's name is only a label. */
public record SignInOptions(
        List<Scope> scopes,
        boolean code,
        @Nullable String codeChallenge,
        @Nullable String deviceName,
        boolean newUser,
        @Nullable PortalSignInOptions seat) {
    public static final SignInOptions USUAL =
            new SignInOptions(BuiltInScopes.HELD_BY_EVERY_USER, false, null, null, false, null);

    public static SignInOptions of(PortalSignInOptions seat) {
        return new SignInOptions(USUAL.scopes, false, null, seat.deviceId(), false, seat);
    }

    public SignInOptions ofNewUser() {
        return new SignInOptions(scopes, code, codeChallenge, deviceName, true, seat);
    }

    public @Nullable ActingRole persona() {
        return seat == null ? null : seat.persona();
    }
}
