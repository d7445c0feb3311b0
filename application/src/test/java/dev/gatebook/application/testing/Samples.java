package dev.gatebook.application.testing;

import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.domain.clients.client.ApplicationConfig;
import dev.gatebook.domain.clients.client.ApplicationForm;
import dev.gatebook.domain.directory.factor.Factor;
import dev.gatebook.domain.directory.factor.FactorId;
import dev.gatebook.domain.directory.factor.FactorKind;
import dev.gatebook.domain.directory.user.Profile;
import dev.gatebook.domain.directory.user.ProfileForm;
import dev.gatebook.domain.shared.access.Authority;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.value.VaultRef;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** Valid values whose details do not matter to a test. */
public final class Samples {
    public static final String CALLBACK = "https://notes.example/callback";
    public static final Authority EVERY_SCOPE = new Authority(List.of(Scope.EVERYTHING));

    private static final IdGenerator IDS = new IdGenerator(Clock.systemUTC());

    private Samples() {}

    public static String id(String prefix) {
        return IDS.next(prefix);
    }

    public static Profile profile(String email, String phone, String username) {
        return new ProfileForm(email, phone, username, Map.of(), null, null).check(true);
    }

    public static Factor authenticatorApp(VaultRef seed) {
        return new Factor(new FactorId(id(FactorId.PREFIX)), FactorKind.TOTP, "Phone", Instant.EPOCH, seed, null, null);
    }

    public static ApplicationConfig application(String... scopes) {
        return new ApplicationForm(
                        "Notes",
                        null,
                        "spa",
                        List.of(CALLBACK),
                        null,
                        null,
                        null,
                        null,
                        scopes.length == 0 ? null : List.of(scopes),
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null)
                .check();
    }
}
