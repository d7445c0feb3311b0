package dev.gatebook.application.authentication.signin;

import dev.gatebook.domain.shared.access.BuiltInScopes;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.identity.ActingRole;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a sign-in on a JSON surface asks for. The device's name is only a label. */
public record SignInOptions(
        @StoredAs("scopes") List<Scope> scopes,
        @StoredAs("code") boolean code,
        @StoredAs("code_challenge") @Nullable String codeChallenge,
        @StoredAs("device_name") @Nullable String deviceName,
        @StoredAs("new_user") boolean newUser,
        @StoredAs("seat") @Nullable PortalSignInOptions portal) {
    public static final SignInOptions USUAL =
            new SignInOptions(BuiltInScopes.HELD_BY_EVERY_USER, false, null, null, false, null);

    public static SignInOptions of(PortalSignInOptions portal) {
        return new SignInOptions(USUAL.scopes, false, null, portal.deviceId(), false, portal);
    }

    public SignInOptions ofNewUser() {
        return new SignInOptions(scopes, code, codeChallenge, deviceName, true, portal);
    }

    public @Nullable ActingRole actingRole() {
        return portal == null ? null : portal.actingRole();
    }
}
