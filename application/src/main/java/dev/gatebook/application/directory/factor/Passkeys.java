package dev.gatebook.application.directory.factor;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.directory.factor.Passkey;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.settings.Setting;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** WebAuthn's two ceremonies. Options and credentials have the JSON forms of its Level 3. */
public interface Passkeys {
    /** Whose passkeys these are, and the pages and apps that may use them. */
    record RelyingParty(String id, String name, List<String> origins) {
        public static RelyingParty of(TenantContext tenant) {
            URI issuer = URI.create(tenant.issuer());
            return new RelyingParty(
                    requireNonNullElse(tenant.settings().text(Setting.PASSKEY_RP_ID), issuer.getHost()),
                    tenant.name(),
                    Stream.concat(
                                    Stream.of(issuer.getScheme() + "://" + issuer.getAuthority()),
                                    tenant.settings().texts(Setting.PASSKEY_ORIGINS).stream())
                            .toList());
        }
    }

    record Registered(Passkey passkey, long count) {}

    /** What an assertion says of itself, before anything is verified. */
    record Claimed(String credentialId, @Nullable String user, String challenge) {}

    Map<String, Object> creationOptions(
            RelyingParty party, String challenge, UserId user, String name, List<Passkey> known);

    /** With no passkey named, the authenticator chooses one and must verify its user. */
    Map<String, Object> requestOptions(RelyingParty party, String challenge, List<Passkey> allowed);

    /** Refuses a credential that does not verify, naming the cause. */
    Registered register(RelyingParty party, String challenge, Secret credential);

    /** Refuses what is no assertion at all. */
    Claimed read(Secret credential);

    /** The signature count, or null unless the assertion verifies. */
    @Nullable
    Long verify(RelyingParty party, String challenge, Secret credential, Passkey passkey, boolean verifiedUser);
}
